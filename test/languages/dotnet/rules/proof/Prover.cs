// Builds each batch of fixtures as an old and a new library, then shows what the compiler and the runtime make of their
// consumers. It calls Roslyn directly, because csc reports no errors in bodies once a declaration has one.
using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

record Source(string Name, string Text);
record Side(string Folder, Source[] Dependency, string DependencyName, Source[] Library, bool Signed, bool WithVariants);
record Batch(Side Old, Side New, Source[] Consumers, bool Preview, bool Analyzed, bool HidesDependency);
record Job(string References, string Analyzers, string Usings, Batch[] Batches);

/// <param name="Name">The consumer's namespace.</param>
/// <param name="Stale">What the consumer built against the old library prints on the new one.</param>
/// <param name="Rebuilt">What it prints when built against the new one; null when it no longer compiles.</param>
record Outcome(string Name, string[] Errors, string[] Warnings, string Original, string Stale, string Rebuilt);

class Prover(Batch batch, Job job, MetadataReference[] framework)
{
    readonly CSharpParseOptions syntax = new(batch.Preview ? LanguageVersion.Preview : LanguageVersion.Latest);
    static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, optimizationLevel: OptimizationLevel.Release,
        nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999, deterministic: true);

    static int Main(string[] arguments)
    {
        var job = JsonSerializer.Deserialize<Job>(File.ReadAllText(arguments[0]), JsonSerializerOptions.Web);
        MetadataReference[] framework =
            [.. Directory.GetFiles(job.References, "*.dll").Select(path => MetadataReference.CreateFromFile(path))];
        var outcomes = job.Batches.SelectMany(batch => new Prover(batch, job, framework).Prove()).ToArray();
        Console.Write(JsonSerializer.Serialize(outcomes, JsonSerializerOptions.Web));
        return 0;
    }

    IEnumerable<Outcome> Prove()
    {
        var building = Task.Run(() => Build(batch.New));
        var (old, next) = (Build(batch.Old), building.Result);
        var consumers = batch.Consumers.Select(AsClass).ToArray();

        var original = Emit(Compile("Consumer", consumers, old), out var known);
        known = known.AddRange(Analyze(Compile("Consumer", consumers, old)));
        var compilation = Compile("Consumer", consumers, next);
        var diagnostics = compilation.GetDiagnostics().AddRange(Analyze(compilation));
        var errors = CodesByFile(diagnostics, DiagnosticSeverity.Error);
        var (oldWarnings, warnings) = (CodesByFile(known, DiagnosticSeverity.Warning), CodesByFile(diagnostics, DiagnosticSeverity.Warning));
        var rebuilt = Emit(Compile("Consumer", consumers.Where(tree => !errors.Contains(tree.FilePath)), next), out _);

        var (onOld, onNew, rebuiltOnNew) = (Load(original, batch.Old), Load(original, batch.New), Load(rebuilt, batch.New));
        return batch.Consumers.Select(consumer => consumer.Name).Select(name => new Outcome(
            name, [.. errors[name]], [.. warnings[name].Except(oldWarnings[name])],
            Run(onOld, name), Run(onNew, name), errors.Contains(name) ? null : Run(rebuiltOnNew, name)));
    }

    MetadataReference[] Build(Side side)
    {
        Directory.CreateDirectory(side.Folder);
        var dependency = Save(Compile(side.DependencyName, side.Dependency.Select(Parse), []), side);
        var library = Compile("Library", side.Library.Select(Parse), [dependency]);
        if (side.Signed)
        {
            var anyKey = typeof(Compilation).Assembly.GetName().GetPublicKey().ToImmutableArray();
            library = library.WithOptions(Options.WithCryptoPublicKey(anyKey).WithPublicSign(true));
        }
        if (side.WithVariants) SaveVariants(library, side);
        return batch.HidesDependency ? [Save(library, side)] : [dependency, Save(library, side)];
    }

    ImmutableArray<Diagnostic> Analyze(Compilation compilation)
    {
        if (!batch.Analyzed) return [];
        var type = Assembly.LoadFrom(job.Analyzers).GetType("Microsoft.NetCore.Analyzers.InteropServices.PlatformCompatibilityAnalyzer");
        return compilation.WithAnalyzers([(DiagnosticAnalyzer)Activator.CreateInstance(type)], new AnalyzerOptions([], new ProjectOptions()))
            .GetAnalyzerDiagnosticsAsync().Result;
    }

    static void SaveVariants(Compilation library, Side side)
    {
        using var debug = File.Create(Path.Join(side.Folder, "Library.debug"));
        using var reference = File.Create(Path.Join(side.Folder, "Library.reference"));
        library.WithOptions(Options.WithOptimizationLevel(OptimizationLevel.Debug))
            .Emit(debug, metadataPEStream: reference, options: new EmitOptions(includePrivateMembers: false));
    }

    static MetadataReference Save(Compilation compilation, Side side)
    {
        var image = Emit(compilation, out _);
        File.WriteAllBytes(Path.Join(side.Folder, $"{compilation.AssemblyName}.dll"), image);
        return MetadataReference.CreateFromImage(image);
    }

    SyntaxTree Parse(Source source) => CSharpSyntaxTree.ParseText(job.Usings + source.Text, syntax, source.Name);

    /// <summary>A consumer is written as a top-level program: statements, then types.</summary>
    SyntaxTree AsClass(Source consumer)
    {
        var members = SyntaxFactory.ParseCompilationUnit(consumer.Text, options: syntax).Members;
        var parts = members.ToLookup(member => member is GlobalStatementSyntax, member => member.ToFullString());
        return Parse(consumer with { Text = $$"""
            using static {{consumer.Name}}.Program;
            namespace {{consumer.Name}};
            public static unsafe class Program
            {
                static readonly List<string> printed = [];
                public static void Print(object? value) => printed.Add($"{value}");
                static void Use() { {{string.Concat(parts[true])}} }
                public static string Run() { Use(); return string.Join(" ", printed); }
            }
            {{string.Concat(parts[false])}}
            """ });
    }

    CSharpCompilation Compile(string name, IEnumerable<SyntaxTree> trees, MetadataReference[] references) =>
        CSharpCompilation.Create(name, trees, [.. framework, .. references], Options);

    static byte[] Emit(Compilation compilation, out ImmutableArray<Diagnostic> diagnostics)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        diagnostics = result.Diagnostics;
        if (result.Success) return image.ToArray();
        Console.Error.WriteLine(string.Join("\n", diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)));
        Environment.Exit(1);
        return null;
    }

    static ILookup<string, string> CodesByFile(IEnumerable<Diagnostic> diagnostics, DiagnosticSeverity severity) =>
        diagnostics.Where(each => each.Severity == severity)
            .Select(each => (File: each.Location.SourceTree?.FilePath, each.Id))
            .Distinct().Order().ToLookup(each => each.File, each => each.Id);

    static Assembly Load(byte[] consumer, Side side)
    {
        var context = new AssemblyLoadContext(side.Folder);
        foreach (var path in Directory.GetFiles(side.Folder, "*.dll")) context.LoadFromAssemblyPath(path);
        return context.LoadFromStream(new MemoryStream(consumer));
    }

    static string Run(Assembly consumer, string name)
    {
        try
        {
            return consumer.GetType($"{name}.Program", throwOnError: true).GetMethod("Run").CreateDelegate<Func<string>>()();
        }
        catch (Exception error)
        {
            return $"throws {error.GetType().Name}";
        }
    }
}

/// <summary>What MSBuild tells analyzers about a project for net10.0.</summary>
class ProjectOptions : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties();
    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;
    public override AnalyzerConfigOptions GetOptions(AdditionalText file) => GlobalOptions;

    class Properties : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => null != (value = key switch
        {
            "build_property.TargetFramework" => "net10.0",
            "build_property.TargetFrameworkIdentifier" => ".NETCoreApp",
            "build_property.TargetFrameworkVersion" => "v10.0",
            _ => null,
        });
    }
}
