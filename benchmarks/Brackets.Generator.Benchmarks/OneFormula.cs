using BenchmarkDotNet.Attributes;
using Brackets.Generator.Declarations;

namespace Brackets.Generator.Benchmarks;

/// <summary>What a keystroke inside a formula costs: parsing, the rules, and writing the file.</summary>
[MemoryDiagnoser]
public class OneFormula
{
    private readonly MethodFrame frame =
        new("F.cs", "F", ["partial class C"], "static partial double F(double a, double b, double z)", ["a", "b", "z"], "");

    [Benchmark]
    public string MellinBarnes() => Compile(FormulaKind.MellinBarnes, "Gamma(-s) * Gamma(a + s)^2 / Gamma(b + s) * z^s");

    [Benchmark]
    public string Integral() => Compile(FormulaKind.Integral, "x^(a - 1) * exp(-x) * BesselK(b, z*x)");

    [Benchmark]
    public string MeijerG() => Compile(FormulaKind.Formula, "MeijerG({{1}, {}}, {{a, b}, {0}}, a*b*z) / (Gamma(a) * Gamma(b))");

    private string Compile(FormulaKind kind, string text)
    {
        var declaration = new FormulaDeclaration("F", kind, text, [new("a"), new("b"), new("z")]);
        var compiled = CompiledMethod.From(new AnnotatedMethod(frame, declaration, ShapeProblem: null), CancellationToken.None);
        return compiled.Problems is [var problem, ..]
            ? throw new InvalidOperationException(problem.Message)
            : compiled.File!.Text;
    }
}
