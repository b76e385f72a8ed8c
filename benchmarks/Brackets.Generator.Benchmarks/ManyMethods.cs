using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Brackets.Generator.Benchmarks;

/// <summary>How the generator's cost grows with the number of annotated methods in one type, each with its own formula.</summary>
[MemoryDiagnoser]
public class ManyMethods
{
    private CSharpCompilation project = null!;
    private GeneratorDriver warmDriver = null!;

    [Params(100, 1000)]
    public int Methods { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var methods = Enumerable.Range(1, Methods).Select(index => $"""
            [Brackets.MellinBarnes("Gamma(s) * Gamma(s - nu) * (x/2)^(nu - 2*s) / {index}")]
            public static partial double F{index}(double nu, double x);
            """);
        string[] references =
        [
            typeof(object).Assembly.Location,
            Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll"),
            typeof(FormulaAttribute).Assembly.Location,
        ];
        project = CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText($"static partial class Special {{ {string.Concat(methods)} }}")],
            references.Select(path => MetadataReference.CreateFromFile(path)));
        warmDriver = FirstBuild();
        if (warmDriver.GetRunResult() is not { Diagnostics.IsEmpty: true } run || run.GeneratedTrees.Length != Methods)
        {
            throw new InvalidOperationException("The methods were not all implemented.");
        }
    }

    [Benchmark]
    public GeneratorDriver FirstBuild() => CSharpGeneratorDriver
        .Create([new FormulaGenerator().AsSourceGenerator()], optionsProvider: new BuildProperties(analyzerRuns: true))
        .RunGenerators(project.Clone());

    [Benchmark]
    public GeneratorDriver EditElsewhere() =>
        warmDriver.RunGenerators(project.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;")));
}
