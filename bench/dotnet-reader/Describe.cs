// Prints what the C# compiler, which reads through System.Reflection.Metadata, sees in assemblies:
// "assembly <tab> ID <tab> facts" for each type and member that a consumer can reach.
// Arguments: a folder of references, then the assemblies.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var paths = args.Skip(1).Concat(Directory.GetFiles(args[0], "*.dll")).DistinctBy(Path.GetFileName);
var references = paths.Select(path => MetadataReference.CreateFromFile(path)).ToList();
var compilation = CSharpCompilation.Create("Describe", references: references);
using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
foreach (var reference in references.Take(args.Length - 1))
{
    var assembly = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference)!;
    foreach (var symbol in Reachable(assembly.GlobalNamespace))
        output.WriteLine($"{assembly.Name}\t{symbol.GetDocumentationCommentId()}\t{Facts(symbol)}");
}

static IEnumerable<ISymbol> Reachable(INamespaceOrTypeSymbol container) =>
    container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol inner => Reachable(inner),
        _ when !IsReachable(member) => [],
        INamedTypeSymbol type => Reachable(type).Prepend(type),
        IMethodSymbol { AssociatedSymbol: not null } => [],
        _ => [member],
    });

static bool IsReachable(ISymbol? symbol) => symbol?.DeclaredAccessibility switch
{
    Accessibility.Public => true,
    Accessibility.Protected or Accessibility.ProtectedOrInternal => symbol.ContainingType is { IsSealed: false, IsStatic: false },
    _ => false,
};

static string Facts(ISymbol symbol) => Words(
    symbol.DeclaredAccessibility == Accessibility.Public ? "public" : "protected",
    symbol is INamedTypeSymbol type ? TypeFacts(type) : MemberFacts(symbol));

static string TypeFacts(INamedTypeSymbol type) => Words(
    type.TypeKind == TypeKind.Struct ? "struct" : type.TypeKind.ToString().ToLowerInvariant(),
    type.TypeKind == TypeKind.Class ? Words(If(type.IsStatic, "static"), If(type.IsAbstract, "abstract"), If(type.IsSealed, "sealed")) : "",
    If(type.IsReadOnly, "readonly"),
    If(type.IsRefLikeType, "ref"),
    type is { TypeKind: TypeKind.Class, BaseType.SpecialType: not SpecialType.System_Object } ? Spell(type.BaseType).TrimEnd('!', '~') : "");

static string MemberFacts(ISymbol member) => Words(
    If(member.IsStatic, "static"),
    If(member.IsAbstract, "abstract"),
    If(member.ContainingType.TypeKind != TypeKind.Delegate && (member.IsVirtual || member.IsAbstract || member is { IsOverride: true, IsSealed: false }), "virtual"),
    If(member.ContainingType.TypeKind != TypeKind.Delegate && member.IsOverride, "override"),
    member switch
    {
        IFieldSymbol field => Words(If(field.IsConst, "const"), If(field.IsReadOnly && !field.IsConst, "readonly"), Ref(field.RefKind, true), Spell(field.Type)),
        IEventSymbol @event => Spell(@event.Type),
        IPropertySymbol property => Words(
            If(IsReachable(property.GetMethod), "get"),
            If(IsReachable(property.SetMethod), property.SetMethod?.IsInitOnly == true ? "init" : "set"),
            Ref(property.RefKind, true), Spell(property.Type), Parameters(property.Parameters)),
        IMethodSymbol method => Words(Ref(method.RefKind, true), Spell(method.ReturnType), Parameters(method.Parameters)),
        _ => "",
    });

static string Parameters(IEnumerable<IParameterSymbol> parameters) => Words([.. parameters.Select(parameter =>
    Words(If(parameter.IsParams, "params"), Ref(parameter.RefKind, false), Spell(parameter.Type), parameter.Name, If(parameter.IsOptional, "optional")))]);

static string Ref(RefKind kind, bool isResult) => kind switch
{
    RefKind.Ref => "ref",
    RefKind.Out => "out",
    RefKind.In => isResult ? "ref readonly" : "in",
    RefKind.RefReadOnlyParameter => "ref readonly",
    _ => "",
};

// In the notation of a snapshot's types.
static string Spell(ITypeSymbol type) => type switch
{
    IDynamicTypeSymbol => "dynamic" + Mark(type),
    ITypeParameterSymbol { DeclaringMethod: not null } parameter => $"``{parameter.Ordinal}{Mark(type)}",
    ITypeParameterSymbol parameter => $"`{Arguments(parameter.ContainingType.ContainingType).Count() + parameter.Ordinal}{Mark(type)}",
    IArrayTypeSymbol array => $"{Spell(array.ElementType)}[{(array.IsSZArray ? 0 : array.Rank)}]{Mark(type)}",
    IPointerTypeSymbol pointer => Spell(pointer.PointedAtType) + "*",
    INamedTypeSymbol named => FullName(named) + ArgumentList(named) + Mark(type),
    _ => "function-pointer",
};

// The names of a long tuple go on into the tuple that holds its rest.
static string ArgumentList(INamedTypeSymbol type, IEnumerable<IFieldSymbol>? elements = null)
{
    elements ??= type.IsTupleType ? type.TupleElements : [];
    var texts = Arguments(type).Select((argument, index) => (index, elements.ElementAtOrDefault(index), argument) switch
    {
        (7, not null, INamedTypeSymbol rest) => FullName(rest) + ArgumentList(rest, elements.Skip(7)),
        (_, { IsExplicitlyNamedTupleElement: true } element, _) => $"{element.Name}:{Spell(argument)}",
        _ => Spell(argument),
    });
    return If(texts.Any(), $"<{string.Join(",", texts)}>");
}

static IEnumerable<ITypeSymbol> Arguments(INamedTypeSymbol? type) =>
    type is null ? [] : Arguments(type.ContainingType).Concat(type.TypeArguments);

static string FullName(INamedTypeSymbol type) =>
    type.ContainingType is not null ? $"{FullName(type.ContainingType)}+{type.MetadataName}"
    : type.ContainingNamespace.IsGlobalNamespace ? type.MetadataName
    : $"{type.ContainingNamespace.ToDisplayString().Replace("@", "")}.{type.MetadataName}";

static string Mark(ITypeSymbol type) => type.IsValueType || type.SpecialType == SpecialType.System_Void ? "" : type.NullableAnnotation switch
{
    NullableAnnotation.Annotated => "?",
    NullableAnnotation.NotAnnotated => "!",
    _ => "~",
};

static string If(bool condition, string text) => condition ? text : "";

static string Words(params string[] words) => string.Join(" ", words.Where(word => word != ""));
