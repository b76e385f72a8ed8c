using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Tests.Generation;

/// <summary>Formulas that are short to write and would take the compiler's stack, memory or time.</summary>
public class LimitTests
{
    /// <summary>Half of what a thread has on Windows, the least among the compiler's hosts.</summary>
    private const int SmallStack = 512 * 1024;

    [Theory]
    [InlineData("(s + x + Gamma(s) + x^s)^30")]
    [InlineData("Gamma(s)^1000000 * x^(-s)")]
    public void A_formula_that_would_grow_without_bound_is_refused(string text) =>
        AssertRefused(Declare("F", text, FormulaKind.MellinBarnes));

    [Fact]
    public void Chains_inside_chains_count_as_one() =>
        AssertRefused(Declare("F", Enumerable.Range(0, 9).Aggregate("x", (inner, _) => $"({inner}{Repeat("+x", 195)})")));

    [Theory]
    [InlineData("", "+x", 195)]
    [InlineData("sin(", ")", 45)]
    [InlineData("", "*NEXT(x + 1)*NEXT(x + 2)", 1)]
    public void Methods_that_each_keep_the_limits_may_pass_them_together(string before, string after, int count)
    {
        var text = $"{Repeat(before, count)}NEXT(x){Repeat(after, count)}";
        var methods = Enumerable.Range(0, 16)
            .Select(index => Declare($"F{index}", index < 15 ? text.Replace("NEXT", $"F{index + 1}") : "x"));
        AssertRefused(methods.First() with { Siblings = [.. methods.Skip(1)] });
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static FormulaDeclaration Declare(string name, string text, FormulaKind kind = FormulaKind.Formula) =>
        new(name, kind, text, [new("x")]);

    private static void AssertRefused(FormulaDeclaration declaration)
    {
        CompiledMethod? compiled = null;
        var thread = new Thread(() => compiled = new AnnotatedMethod(null, declaration, null).Compile(), SmallStack);
        thread.Start();
        thread.Join();
        Assert.Equal(ProblemKind.Limit, Assert.Single(compiled!.Problems).Kind);
    }
}
