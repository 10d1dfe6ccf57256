// Writes small consumers of an assembly's API, each one class that uses one symbol in one way.
using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <param name="Symbol">What the probe tests.</param>
/// <param name="Constructor">A subclass needs one, but errors in it say nothing about the symbol.</param>
record Probe(ISymbol Symbol, string Use, string Body, ITypeSymbol Base = null, string Constructor = "", bool IsAbstract = true);

static class Probes
{
    static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat;

    public static IEnumerable<Probe> Of(IAssemblySymbol assembly) =>
        TypesIn(assembly.GlobalNamespace).SelectMany(type => OfType(type).Concat(type.GetMembers().Where(IsApi).SelectMany(OfMember)));

    /// <summary>Two lines: the class, and its constructor.</summary>
    public static string Text(Probe probe, string name)
    {
        var own = probe.Symbol is IMethodSymbol method && probe.Use != "override" ? method.TypeParameters : [];
        var parameters = TypeParametersOf(probe.Symbol as INamedTypeSymbol ?? probe.Symbol.ContainingType).Concat(own).ToArray();
        var modifiers = probe.IsAbstract ? "abstract unsafe" : "unsafe";
        var bases = probe.Base is null ? "" : $" : {Name(probe.Base)}";
        var keyword = probe.Base is { IsRecord: true } ? "record" : "class";
        return $"{modifiers} {keyword} {name}{Brackets(parameters)}{bases} {Constraints(parameters)} {{ {probe.Body.Replace("public $(", $"public {name}(")}\n{probe.Constructor.Replace("$", name)} }}";
    }

    static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol inner => TypesIn(inner),
        INamedTypeSymbol type when IsVisible(type) && type.CanBeReferencedByName => TypesIn(type).Prepend(type),
        _ => [],
    });

    static bool IsVisible(ISymbol symbol) =>
        symbol?.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    static bool IsApi(ISymbol member) => IsVisible(member) && member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null });

    static IEnumerable<Probe> OfType(INamedTypeSymbol type)
    {
        var name = Name(type);
        yield return Using(type, "name", $"object M() => typeof({name});");
        yield return Using(type, "store", $"System.Collections.Generic.List<{name}> M() => null;");
        foreach (var ancestor in BasesOf(type).Concat(type.AllInterfaces).Where(IsVisible))
            yield return Using(type, $"convert to {ancestor.Name}", $"{Name(ancestor)} M({name} value) => value;");
        if (type.IsUnmanagedType) yield return Using(type, "unmanaged", $"void M() => N<{name}>(); void N<TValue>() where TValue : unmanaged {{ }}");
        if (type.IsReferenceType) yield return Using(type, "null", $"{name} M() => null;");
        if (type.EnumUnderlyingType is { } underlying) yield return Using(type, "value", Holds($"sizeof({name}) == sizeof({Name(underlying)})"));
        if (type.TypeKind == TypeKind.Struct)
        {
            var fields = type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic && IsVisible(field));
            yield return Using(type, "assign each field", $"{name} M() {{ {name} value; {string.Concat(fields.Select(field => $"value.@{field.Name} = default;"))} return value; }}");
        }
        if (type.DelegateInvokeMethod is { } invoke)
            yield return Using(type, "convert a method", $"{name} M() => N; {Result(invoke)} N({Declare(invoke.Parameters)}) => throw null;");
        if (type.TypeKind == TypeKind.Interface)
        {
            var members = type.AllInterfaces.Prepend(type).SelectMany(each => each.GetMembers()).Where(member => IsApi(member) && member.IsAbstract);
            yield return new(type, "implement", string.Concat(members.Select(Implementation)), type, IsAbstract: false);
        }
        else if (CanDerive(type))
        {
            var members = BasesOf(type).Prepend(type).SelectMany(each => each.GetMembers()).Where(IsApi).ToArray();
            var overridden = members.Select(OverriddenBy).ToHashSet(SymbolEqualityComparer.Default);
            var open = members.Where(member => member.IsAbstract && !overridden.Contains(member));
            yield return new(type, "derive", string.Concat(open.Select(Implementation)), type, AnyConstructor(type), IsAbstract: false);
        }
    }

    static IEnumerable<Probe> OfMember(ISymbol member)
    {
        var type = member.ContainingType;
        if (member is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
        {
            if (type.TypeKind == TypeKind.Delegate) yield break;
            foreach (var (use, arguments) in Calls(constructor.Parameters))
            {
                yield return Using(member, use, $"void M({Declare(constructor.Parameters)}) {{ _ = new {Name(type)}({arguments}){Initializer(type)}; {Exit(constructor.Parameters)} }}");
                if (CanDerive(type)) yield return new(member, $"{use} as base", $"public $({Declare(constructor.Parameters)}) : base({arguments}) => throw null;", type);
            }
            yield break;
        }
        if (CanDerive(type) && (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed)
            yield return new(member, "override", Implementation(member), type, AnyConstructor(type));

        var isPublic = member.DeclaredAccessibility == Accessibility.Public;
        var owner = member.IsStatic ? Name(type) : "self";
        foreach (var (use, parameters, statement) in Uses(member, owner))
        {
            var needsSubclass = !isPublic || use == "set" && ((IPropertySymbol)member).SetMethod.DeclaredAccessibility != Accessibility.Public;
            var self = member.IsStatic || needsSubclass ? "" : $"{Name(type)} self";
            var list = string.Join(", ", new[] { self, parameters }.Where(part => part != ""));
            var body = $"void M({list}) {{ {(needsSubclass && !member.IsStatic ? "var self = this;" : "")} {statement} }}";
            if (!needsSubclass) yield return Using(member, use, body);
            else if (CanDerive(type)) yield return new(member, use, body, type, AnyConstructor(type));
        }
        if (member is IFieldSymbol { HasConstantValue: true, ConstantValue: not (float or double) } constant && isPublic)
        {
            var literal = SymbolDisplay.FormatPrimitive(constant.ConstantValue, quoteStrings: true, useHexadecimalNumbers: false);
            yield return Using(member, "value", Holds($"{owner}.@{member.Name} == ({Name(constant.Type)})({literal})"));
        }
    }

    static IEnumerable<(string Use, string Parameters, string Statement)> Uses(ISymbol member, string owner)
    {
        var access = $"{owner}.@{member.Name}";
        switch (member)
        {
            case IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.DelegateInvoke } method:
                var (declared, result) = (Declare(method.Parameters), method.ReturnsVoid ? "" : $"{Name(method.ReturnType)} probed = ");
                var name = $"@{method.Name}{Brackets(method.TypeParameters)}";
                foreach (var (use, arguments) in Calls(method.Parameters))
                    yield return (use, declared, $"{result}{owner}.{name}({arguments}); {Exit(method.Parameters)}");
                if (method.IsGenericMethod) yield return ("infer", declared, $"{result}{access}({Pass(method.Parameters)}); {Exit(method.Parameters)}");
                if (method.IsExtensionMethod)
                    yield return ("extension", declared, $"{result}@{method.Parameters[0].Name}.{name}({Pass(method.Parameters.Skip(1))}); {Exit(method.Parameters)}");
                break;
            case IMethodSymbol { MethodKind: MethodKind.Conversion } conversion:
                var cast = conversion.Name == "op_Implicit" ? "" : $"({Name(conversion.ReturnType)})";
                yield return ("convert", Declare(conversion.Parameters), $"{Name(conversion.ReturnType)} probed = {cast}@{conversion.Parameters[0].Name};");
                break;
            case IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator, Parameters: var operands } op:
                var sign = SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(op.Name));
                var expression = operands.Length == 2 ? $"@{operands[0].Name} {sign} @{operands[1].Name}" : $"{sign}@{operands[0].Name}";
                yield return ("apply", Declare(operands), $"{Name(op.ReturnType)} probed = {expression};");
                break;
            case IPropertySymbol property:
                var indexes = Declare(property.Parameters);
                var withValue = string.Join(", ", new[] { indexes, $"{Name(property.Type)} assigned" }.Where(part => part != ""));
                var place = property.IsIndexer ? $"{owner}[{Pass(property.Parameters)}]" : access;
                if (IsVisible(property.GetMethod)) yield return ("get", indexes, $"{Name(property.Type)} probed = {place};");
                if (IsVisible(property.GetMethod) && property.IsIndexer)
                    yield return ("get by name", indexes, $"_ = {owner}[{Pass(property.Parameters, named: true)}];");
                if (property.SetMethod is { IsInitOnly: false } && IsVisible(property.SetMethod)) yield return ("set", withValue, $"{place} = assigned;");
                if (property.SetMethod is { IsInitOnly: true })
                {
                    yield return ("init", withValue, $"_ = self with {{ @{member.Name} = assigned }};");
                    yield return ("init new", withValue, $"_ = new {Name(member.ContainingType)} {{ @{member.Name} = assigned }};");
                }
                break;
            case IFieldSymbol field:
                yield return ("read", "", $"{(field.IsConst ? "const " : "")}{Name(field.Type)} probed = {access};");
                if (!field.IsConst && !field.IsReadOnly) yield return ("write", "", $"ref {Name(field.Type)} place = ref {access}; place = default;");
                break;
            case IEventSymbol raised:
                yield return ("subscribe", $"{Name(raised.Type)} handler", $"{access} += handler; {access} -= handler;");
                break;
        }
    }

    static IEnumerable<(string Use, string Arguments)> Calls(IReadOnlyList<IParameterSymbol> parameters)
    {
        yield return ("call", Pass(parameters));
        if (parameters.Count == 0) yield break;
        yield return ("call by name", Pass(parameters, named: true));
        for (var count = parameters.Count - 1; count >= 0 && (parameters[count].IsOptional || parameters[count].IsParams); count--)
            yield return ($"call with {count} arguments", Pass(parameters.Take(count)));
        if (parameters[^1] is { IsParams: true, Type: IArrayTypeSymbol } rest)
            yield return ("call with items", string.Join(", ", new[] { Pass(parameters.SkipLast(1)), $"@{rest.Name}[0]", $"@{rest.Name}[1]" }.Where(part => part != "")));
    }

    /// <summary>A protected nested type can be named only in a subclass of the type around it.</summary>
    static Probe Using(ISymbol symbol, string use, string body)
    {
        var type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        return type.DeclaredAccessibility != Accessibility.Public && CanDerive(type.ContainingType)
            ? new(symbol, use, body, type.ContainingType, AnyConstructor(type.ContainingType))
            : new(symbol, use, body);
    }

    /// <summary>An override, or an explicit implementation of an interface's member.</summary>
    static string Implementation(ISymbol member)
    {
        var isExplicit = member.ContainingType.TypeKind == TypeKind.Interface;
        string Access(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public ? "public" : "protected";
        var (start, owner) = isExplicit ? (member.IsStatic ? "static" : "", $"{Name(member.ContainingType)}.") : ($"{Access(member)} override", "");
        string Accessor(IMethodSymbol accessor, string keyword) =>
            IsVisible(accessor) ? $"{(Access(accessor) == Access(member) ? "" : "protected")} {(accessor.IsInitOnly ? "init" : keyword)} => throw null;" : "";
        return member switch
        {
            IMethodSymbol method => $"{start} {Result(method)} {owner}@{method.Name}{Brackets(method.TypeParameters)}({Declare(method.Parameters)}) => throw null; ",
            IPropertySymbol property => $"{start} {ByReference(property.RefKind)}{Name(property.Type)} {owner}{(property.IsIndexer ? $"this[{Declare(property.Parameters)}]" : $"@{property.Name}")} "
                + $"{{ {Accessor(property.GetMethod, "get")} {Accessor(property.SetMethod, "set")} }} ",
            IEventSymbol raised => $"{start} event {Name(raised.Type)} {owner}@{raised.Name} {{ add {{ }} remove {{ }} }} ",
            _ => "",
        };
    }

    static ISymbol OverriddenBy(ISymbol member) =>
        (member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty ?? (ISymbol)(member as IEventSymbol)?.OverriddenEvent;

    static bool CanDerive(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false } && type.InstanceConstructors.Any(IsVisible);

    static string AnyConstructor(INamedTypeSymbol type)
    {
        var parameters = type.InstanceConstructors.Where(IsVisible).OrderBy(each => each.GetAttributes().Length).First().Parameters;
        return $"private $({Declare(parameters)}) : base({Pass(parameters)}) => throw null;";
    }

    static string Initializer(INamedTypeSymbol type)
    {
        var required = BasesOf(type).Prepend(type).SelectMany(each => each.GetMembers())
            .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
        return $" {{ {string.Join(", ", required.Select(member => $"@{member.Name} = default").Distinct())} }}";
    }

    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type) =>
        type.BaseType is { } parent ? BasesOf(parent).Prepend(parent) : [];

    static IEnumerable<ITypeParameterSymbol> TypeParametersOf(INamedTypeSymbol type) =>
        type is null ? [] : TypeParametersOf(type.ContainingType).Concat(type.TypeParameters);

    static string Constraints(IEnumerable<ITypeParameterSymbol> parameters) => string.Concat(parameters.Select(parameter =>
    {
        string[] first = parameter.HasUnmanagedTypeConstraint ? ["unmanaged"] : parameter.HasValueTypeConstraint ? ["struct"] : parameter.HasReferenceTypeConstraint ? ["class"] : [];
        string[] last = parameter.HasConstructorConstraint && !parameter.HasValueTypeConstraint ? ["new()"] : [];
        string[] all = [.. first, .. parameter.ConstraintTypes.OrderBy(type => type.TypeKind != TypeKind.Class).Select(Name), .. last];
        return all.Length == 0 ? "" : $"where {Name(parameter)} : {string.Join(", ", all)} ";
    }));

    /// <summary>A constant that compiles only while the condition is true.</summary>
    static string Holds(string condition) => $"const byte C = {condition} ? 0 : -1;";

    /// <summary>The probe's own out parameters need no value if it never returns.</summary>
    static string Exit(IEnumerable<IParameterSymbol> parameters) => parameters.Any(each => each.RefKind == RefKind.Out) ? "throw null;" : "";

    static string Name(ITypeSymbol type) => type.ToDisplayString(Format);
    static string Result(IMethodSymbol method) => ByReference(method.RefKind) + Name(method.ReturnType);
    static string ByReference(RefKind kind) => kind == RefKind.None ? "" : kind == RefKind.Ref ? "ref " : "ref readonly ";
    static string Brackets(IReadOnlyCollection<ITypeParameterSymbol> parameters) => parameters.Count == 0 ? "" : $"<{string.Join(", ", parameters.Select(Name))}>";
    static string Keyword(RefKind kind) => kind switch { RefKind.None => "", RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "in " };
    static string Declare(IEnumerable<IParameterSymbol> parameters) =>
        string.Join(", ", parameters.Select(each => $"{Keyword(each.RefKind)}{Name(each.Type)} @{each.Name}"));
    static string Pass(IEnumerable<IParameterSymbol> parameters, bool named = false) =>
        string.Join(", ", parameters.Select(each => $"{(named ? $"@{each.Name}: " : "")}{Keyword(each.RefKind)}@{each.Name}"));
}
