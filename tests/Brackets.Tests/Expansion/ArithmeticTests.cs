using System.Globalization;
using System.Numerics;

namespace Brackets.Tests.Expansion;

public partial class ArithmeticTests
{
    private static readonly Laurent<double> Pole = new(-1, 2, -1, 0, 4), Regular = new(0, 1, 3);

    [Fact]
    public void A_result_is_known_as_far_as_its_operands_determine_it()
    {
        Assert.Equal("2/eps + 3 eps + O(eps^2)", (Pole + Regular).ToString());
        Assert.Equal("2/eps + 5 + O(eps)", (Pole * Regular).ToString());
        Assert.Equal("0.5 eps + 1.75 eps^2 + O(eps^3)", (Regular / Pole).ToString());
        Assert.Equal("-2/eps + 2 - 4 eps^2 + O(eps^3)", (1 - Pole).ToString());
        Assert.Equal("1/eps^3 - 0.5/eps^2 + O(eps^-1)", (Pole.Truncate(0).Shift(-2) / 2).ToString());
        Assert.Equal("O(eps^3)", (Pole - Pole).ToString());
        Assert.Equal(4 - 1 + 1, Pole.Evaluate(0.5));
    }

    [Fact]
    public void Complex_coefficients_print_in_brackets()
    {
        var series = Regular.ToComplex() * Complex.ImaginaryOne + new Complex(-0.5, 0);
        Assert.Equal("(-0.5 + 1i) + 3i eps + O(eps^2)", series.ToString());
        Assert.StartsWith("(-0,5 + 1,0i)", series.ToString("F1", new NumberFormatInfo { NumberDecimalSeparator = "," }));
    }

    [Fact]
    public void Errors_are_carried_along()
    {
        // Γ(1 + ε) = ε Γ(ε), and the reflection formula.
        Assert.Equal(5, (GammaNear(1, 1) - GammaNear(0, 1).Shift(1)).LeadingPower);
        var sinc = 1 / (GammaNear(1, 1) * GammaNear(1, -1));
        double[] truth = [1, 0, -Math.PI * Math.PI / 6, 0, Math.Pow(Math.PI, 4) / 120];
        Assert.InRange(sinc.Error, double.Epsilon, 1e-9);
        Assert.All(truth.Index(), term => Assert.Equal(term.Item, sinc[term.Index], sinc.Error));
    }

    [Fact]
    public void What_has_no_value_spreads()
    {
        var none = GammaNear(double.NaN, 1);
        Laurent<double>[] all = [none + Pole, Pole * none, Pole / (Pole - Pole), Pole / 0, Pole * double.NaN, default, -none];
        Assert.All(all, series => Assert.Equal(EvaluationStatus.Undefined, series.Status));
        Assert.All(all, series => Assert.Equal((double.NaN, double.PositiveInfinity), (series[0], series.Error)));
    }

    [Formula("Gamma(a + b*eps)", Expand = "eps", Order = 4)]
    private static partial Laurent<double> GammaNear(double a, double b);
}
