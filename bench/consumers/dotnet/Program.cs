// Usage: Consumer REFERENCES OLD.dll NEW.dll
// Prints as JSON how many probes work with the old assembly, and which of them fail with the new.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var framework = Directory.GetFiles(args[0], "*.dll").Select(path => MetadataReference.CreateFromFile(path)).ToArray();
Console.WriteLine(JsonSerializer.Serialize(new Trial(framework, args[1], args[2]).Run(), JsonSerializerOptions.Web));

/// <param name="Reaches">The types through which the probe reaches its symbol, and those in the symbol's signature.</param>
/// <param name="Ancestors">The symbol's type, with its base classes and interfaces.</param>
record Failure(string Id, string Use, string Kind, string Message, string[] Reaches, string[] Ancestors);
record Outcome(int Probes, Failure[] Failures);

class Trial(PortableExecutableReference[] framework, string oldPath, string newPath)
{
    const int ProbesPerFile = 200;
    CSharpCompilationOptions options = new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, warningLevel: 0, concurrentBuild: false);

    public Outcome Run()
    {
        var (old, next) = (Empty(oldPath), Empty(newPath));
        var assembly = old.SourceModule.ReferencedAssemblySymbols.Single(each => each.Name == Path.GetFileNameWithoutExtension(oldPath));
        var probes = Probes.Of(assembly).ToArray();

        // Keep the probes that compile against the old assembly. The consumer opts in to what is [Experimental] there.
        using var image = new MemoryStream();
        for (var isClean = false; !isClean;)
        {
            var errors = Errors(With(old, probes).GetDiagnostics()).ToLookup(error => error.Id.StartsWith("CS"));
            options = options.WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.SetItems(
                errors[false].Select(error => KeyValuePair.Create(error.Id, ReportDiagnostic.Suppress))));
            var invalid = errors[true].Select(error => PlaceOf(error).Index).ToHashSet();
            probes = [.. probes.Where((_, index) => !invalid.Contains(index))];
            isClean = With(old, probes).Emit(image).Success;
            if (!isClean && invalid.Count == 0) throw new InvalidOperationException($"The consumer of {oldPath} does not compile.");
        }

        var source = Errors(With(next, probes).GetDiagnostics()).Where(error => !PlaceOf(error).InConstructor)
            .GroupBy(error => PlaceOf(error).Index, error => $"{error.Id} {error.GetMessage()}")
            .Select(group => Describe(probes[group.Key], probes[group.Key].Use == "value" ? "value" : "source", string.Join("\n", group)));
        var (before, after) = (Bind(oldPath, image), Bind(newPath, image));
        var binary = after.Where(failure => !before.ContainsKey(failure.Key))
            .Select(failure => Describe(probes[int.Parse(failure.Key[1..])], "binary", failure.Value));
        return new(probes.Length, [.. source, .. binary]);
    }

    static Dictionary<string, string> Bind(string path, MemoryStream image) => new Binder(Path.GetDirectoryName(path)).Failures(image.ToArray());

    CSharpCompilation Empty(string path)
    {
        var inFramework = framework.Select(reference => Path.GetFileName(reference.FilePath)).ToHashSet();
        var own = Directory.GetFiles(Path.GetDirectoryName(path), "*.dll").Where(file => !inFramework.Contains(Path.GetFileName(file)));
        return CSharpCompilation.Create("Consumer", [], [.. framework, .. own.Select(file => MetadataReference.CreateFromFile(file))], options);
    }

    /// <summary>Each file is named by the index of its first probe. Its first line imports the namespace of the extension methods.</summary>
    CSharpCompilation With(CSharpCompilation compilation, Probe[] probes)
    {
        var files = new List<SyntaxTree>();
        for (var start = 0; start < probes.Length;)
        {
            var scope = probes[start].Symbol.ContainingNamespace;
            var texts = probes.Skip(start).Take(ProbesPerFile)
                .TakeWhile(probe => SymbolEqualityComparer.Default.Equals(probe.Symbol.ContainingNamespace, scope))
                .Select((probe, offset) => Probes.Text(probe, $"P{start + offset}")).ToArray();
            var import = scope.IsGlobalNamespace ? "" : $"using {scope.ToDisplayString()};";
            files.Add(CSharpSyntaxTree.ParseText($"{import}\n{string.Join("\n", texts)}", path: $"{start}"));
            start += texts.Length;
        }
        return compilation.WithOptions(options).AddSyntaxTrees(files);
    }

    static IEnumerable<Diagnostic> Errors(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error && each.Location.IsInSource && LineOf(each) >= 0);

    static int LineOf(Diagnostic error) => error.Location.GetLineSpan().StartLinePosition.Line - 1;

    static (int Index, bool InConstructor) PlaceOf(Diagnostic error) =>
        (int.Parse(error.Location.SourceTree.FilePath) + LineOf(error) / 2, LineOf(error) % 2 == 1);

    static Failure Describe(Probe probe, string kind, string message)
    {
        var type = probe.Symbol as INamedTypeSymbol ?? probe.Symbol.ContainingType;
        INamedTypeSymbol[] ancestors = [type, .. Probes.BasesOf(type), .. type.AllInterfaces];
        var members = probe.Use is "derive" or "implement" ? ancestors.SelectMany(each => each.GetMembers()).Where(each => each.IsAbstract) : [probe.Symbol];
        var reaches = members.SelectMany(SignatureOf).Append(type).SelectMany(PartsOf);
        string[] IdsOf(IEnumerable<INamedTypeSymbol> types) => [.. types.Select(each => each.OriginalDefinition.GetDocumentationCommentId()).Distinct()];
        return new(probe.Symbol.GetDocumentationCommentId(), probe.Use, kind, message, IdsOf(reaches), IdsOf(ancestors));
    }

    static IEnumerable<ITypeSymbol> SignatureOf(ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => [method.ReturnType, .. method.Parameters.Select(each => each.Type), .. method.TypeParameters.SelectMany(each => each.ConstraintTypes)],
        IPropertySymbol property => [property.Type, .. property.Parameters.Select(each => each.Type)],
        IFieldSymbol field => [field.Type],
        IEventSymbol raised => [raised.Type],
        INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => SignatureOf(invoke),
        _ => [],
    };

    static IEnumerable<INamedTypeSymbol> PartsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => PartsOf(array.ElementType),
        INamedTypeSymbol named => [named, .. PartsOf(named.ContainingType), .. named.TypeArguments.SelectMany(PartsOf)],
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.OfType<INamedTypeSymbol>(),
        _ => [],
    };
}
