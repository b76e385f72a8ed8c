using Brackets.Generator.Algebra;
using Brackets.Generator.Declarations;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Tests.Mathematics;

/// <summary>
/// The series that the paper derives, by its sections, with the corrections of docs/method.md. The values of all its examples
/// are in the reference suites whose names begin with "paper".
/// </summary>
public class PaperSeriesTests
{
    [Theory]
    [InlineData(false, "Gamma(-s) * Gamma(s + a) * Gamma(s + b) / Gamma(s + c) * (-x)^s", "s")]
    [InlineData(true, "(-x)^n1 / Gamma(n1 + c) * <a + n1 + n2> * <b + n1 + n3>", "n1, n2, n3")]
    public void Section_4_has_G1_inside_the_unit_circle_and_G2_and_G3_outside(bool isSeries, string text, string over)
    {
        var kind = isSeries ? FormulaKind.BracketSeries : FormulaKind.MellinBarnes;
        var plan = Plans.Of(kind, $"Gamma(c) / (Gamma(a) * Gamma(b)) * {text}", "a b c x", new() { Over = over });

        AssertSeries(plan, Where(plan, "|x| < 1"), ("1", "a, b", "c", "x"));
        AssertSeries(
            plan,
            Where(plan, "|x| > 1"),
            ("(-x)^(-a) * Gamma(c) * Gamma(b - a) / (Gamma(b) * Gamma(c - a))", "a, 1 - c + a", "1 - b + a", "1/x"),
            ("(-x)^(-b) * Gamma(c) * Gamma(a - b) / (Gamma(a) * Gamma(c - b))", "b, 1 - c + b", "1 - a + b", "1/x"));
    }

    [Theory]
    [InlineData("x^(alpha - 1) * BesselK(nu, x)", "2^(alpha - 2) * Gamma((alpha - nu)/2) * Gamma((alpha + nu)/2)")]
    [InlineData(
        "x^(2*alpha - 1) * BesselK(nu, x)^2",
        "2^(2*alpha - 3) * Gamma(alpha - nu) * Gamma(alpha)^2 * Gamma(alpha + nu) / Gamma(2*alpha)")]
    public void Section_6_has_Mellin_transforms_in_closed_form(string integrand, string value)
    {
        var plan = Plans.Of(FormulaKind.Integral, integrand, "alpha nu");

        // What is left of the quotient is powers of 2, written in more than one way.
        var quotient = Assert.Single(plan.Terms).Coefficient / plan.Read(value);
        Assert.Equal(1, quotient.Substitute(plan.Arguments[0], new Rational(7, 3)).Approximate(), 1e-14);
    }

    [Theory]
    [InlineData("BesselK(0, a*x)^2 * BesselK(0, b*x)")]
    [InlineData("BesselK(0, a*x)^3")]
    [InlineData("BesselK(0, a*x)^4")]
    public void Section_6_needs_one_contour_for_three_or_four_K(string integrand) =>
        Assert.Equal(1, Plans.Of(FormulaKind.Integral, integrand, "a b").Folds);

    [Fact]
    public void Section_7_sums_K_times_J_to_a_geometric_series()
    {
        var plan = Plans.Of(FormulaKind.Integral, "x * BesselK(nu, a*x) * BesselJ(nu, b*x)", "nu a b");

        var series = plan.Terms.SelectMany(term => term.Regions).SelectMany(region => region.Series)
            .SelectMany(Hypergeometric.From);
        Assert.Equal(
            ["1F0(1; ; -a^2/b^2)", "1F0(1; ; -b^2/a^2)"], series.Select(one => (one with { First = 1 }).ToString()).Order());
    }

    [Theory]
    [InlineData(false, "exp(-x) * BesselK(nu, b*x)", "x")]
    [InlineData(true, "(b/2)^(nu + 2*n2) * <-n2 - nu + n3> * <n1 + 2*n2 + nu + 1> / 2", "n1, n2, n3")]
    public void Section_8_has_T2_and_T3_below_1_and_T1_above(bool isSeries, string text, string over)
    {
        var plan = Plans.Of(isSeries ? FormulaKind.BracketSeries : FormulaKind.Integral, text, "nu b", new() { Over = over });

        AssertTerms(
            plan,
            Where(plan, "b^2 < 1"),
            "Gamma(-n - nu) * Gamma(1 + 2*n + nu) * (b/2)^(nu + 2*n) / 2",
            "Gamma(nu - n) * Gamma(1 + 2*n - nu) * (b/2)^(2*n - nu) / 2");
        AssertTerms(plan, Where(plan, "b^2 > 1"), "Gamma((1 - nu + n)/2) * Gamma((1 + nu + n)/2) * (b/2)^(-n - 1) / 4");
    }

    [Theory]
    [InlineData("a^(2*n1) * b^(2*n2) * <1 + n2 + n3> * <2*n1 + 2*n3 + 1>")]
    [InlineData("a^(2*n1) * b^(2*n1) * <1/2 + n1 + n2> * <1/2 - n1 + n3> / (2*b)")]
    [InlineData("b^(2*n1) * a^(-2*n2 - 1) * <1 + n1 + n2> * <1/2 + n2 + n3> / 2")]
    [InlineData("a^(2*n1) * b^(-2*n2) * <1 + n2 + n3> * <2*n1 + 2*n2 + 1> / b^2")]
    public void Section_9_has_T1_and_T2_everywhere_and_discards_T3_by_each_method(string text)
    {
        var plan = Plans.Of(FormulaKind.BracketSeries, text, "a b", new() { Over = "n1, n2, n3" });
        var regions = plan.Terms[0].Regions.ToDictionary(region => region.Convergence);

        AssertSeries(
            plan, regions[Convergence.Everywhere], ("pi/(2*b)", "", "", "a^2*b^2"), ("-sqrt(pi)*a", "1", "3/2", "a^2*b^2"));
        AssertSeries(plan, regions[Convergence.Asymptotic], ("sqrt(pi)/(2*a*b^2)", "1, 1/2", "", "-1/(a^2*b^2)"));
    }

    [Fact]
    public void Section_10_has_T1_below_the_threshold_and_T2_to_T4_above()
    {
        const string Bubble = """
            (-z)^u * Gamma(-u) * Gamma(a + u) * Gamma(b + u) * Gamma(a + b - D/2 + u) / (Gamma(a) * Gamma(b) * Gamma(a + b + 2*u))
            """;
        var plan = Plans.Of(FormulaKind.MellinBarnes, Bubble, "a b D z", new() { Over = "u" });

        // z is p²/m².
        AssertSeries(
            plan,
            Where(plan, "|z| < 4"),
            ("Gamma(a + b - D/2) / Gamma(a + b)", "a, b, a + b - D/2", "(a + b)/2, (a + b + 1)/2", "z/4"));
        AssertSeries(
            plan,
            Where(plan, "|z| > 4"),
            ("(-z)^(-a) * Gamma(b - D/2) / Gamma(b)", "a, 1 + (a - b)/2, (1 + a - b)/2", "1 + a - b, 1 - b + D/2", "4/z"),
            ("(-z)^(-b) * Gamma(a - D/2) / Gamma(a)", "b, 1 + (b - a)/2, (1 + b - a)/2", "1 + b - a, 1 - a + D/2", "4/z"),
            (
                "(-z)^(D/2 - a - b) * Gamma(D/2 - a) * Gamma(D/2 - b) * Gamma(a + b - D/2)"
                    + " / (Gamma(a) * Gamma(b) * Gamma(D - a - b))",
                "a + b - D/2, 1 + (a + b - D)/2, (1 + a + b - D)/2",
                "1 + a - D/2, 1 + b - D/2",
                "4/z"));
    }

    private static Region Where(FormulaPlan plan, string condition) =>
        Assert.Single(Assert.Single(plan.Terms).Regions, region => region.Converges!.ToString() == condition);

    /// <summary>The series of a region are these multiples of hypergeometric functions.</summary>
    private static void AssertSeries(
        FormulaPlan plan, Region region, params (string First, string Upper, string Lower, string Argument)[] expected)
    {
        var derived = region.Series.SelectMany(Hypergeometric.From)
            .Select(series => Text(plan.Terms[0].Coefficient * series.First, series.Upper, series.Lower, series.Argument));
        var printed = expected.Select(
            series => Text(plan.Read(series.First), List(series.Upper), List(series.Lower), plan.Read(series.Argument)));
        Assert.Equal(printed.Order(), derived.Order());

        IEnumerable<Expr> List(string items) => items.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(plan.Read);

        static string Text(Expr first, IEnumerable<Expr> upper, IEnumerable<Expr> lower, Expr argument) =>
            $"{first} F({Sorted(upper)}; {Sorted(lower)}; {argument})";

        static string Sorted(IEnumerable<Expr> parameters) => string.Join(", ", parameters.OrderBy(parameter => parameter.Key));
    }

    /// <summary>The series of a region are Σ φ(n) times these.</summary>
    private static void AssertTerms(FormulaPlan plan, Region region, params string[] expected)
    {
        var withIndex = Plans.Of(FormulaKind.Formula, "n", $"{string.Join(' ', plan.Arguments)} n");
        var derived = region.Series.Select(series => plan.Terms[0].Coefficient * series.Coefficient
            * series.Summand.ToExpr().Substitute(series.Summand.Variables[0], withIndex.Arguments[^1]));
        Assert.Equal(
            expected.Select(text => withIndex.Read(text).ToString()).Order(), derived.Select(term => term.ToString()).Order());
    }
}
