using System.Numerics;

namespace Brackets.Tests.Usage.Formulas;

/// <summary>Integrals from the literature that call other methods, take complex arguments or need rearranging first.</summary>
internal static partial class Composed
{
    [Integral("x^(s-1) exp(-z x) besselj(0, x)")]
    [Gives(1.5, 2, 1, 0.5, Value = 0.12370924461470346, Imaginary = -0.22604849958446752)]
    public static partial Complex ComplexLaplaceOfJ(Complex s, Complex z);

    [Integral("exp(-t^2/4 + I z t)/sqrt(pi)", Over = "t")]
    [Gives(2, 1, Value = 0.14023958136627795, Imaginary = 0.2222134401798991)]
    [Gives(5, 0, Value = 1.3887943864964021e-11, Imaginary = 0.11524596183093659)]
    [Gives(-1, -0.5, Value = 0.15554114245433107, Imaginary = -1.1378372157816863)]
    public static partial Complex Faddeeva(Complex z);

    [Integral("exp(-x) BesselK(I*tau, x)")]
    [Gives(2, Value = 0.023467059305403784)]
    public static partial double ImaginaryOrder(double tau);

    [Formula("x^(m-1) exp(-x)/Gamma(m)")]
    public static partial double Density(double m, double x);

    [Integral("Density(m, x)", To = "y")]
    public static partial double Cdf(double m, double y);

    [Integral("2 Density(m, x) Cdf(m, x) log2(1 + g x)")]
    [Gives(2.5, 10, Value = 4.9503314317024705)]
    public static partial double SelectionCapacity(double m, double g);

    [Integral("Density(a, x) Density(b, z/x)/x")]
    public static partial double Product(double a, double b, double z);

    [Integral("Product(a, b, x) Q(sqrt(2 g x))")]
    [Gives(2, 3.5, 4, Value = 0.0020844618059745242)]
    public static partial double CascadeErrorRate(double a, double b, double g);

    [Integral("Density(a, x) Density(b, (z - x)/2)/2", To = "z")]
    [Gives(2, 3.5, 4, Value = 0.06048404754104318)]
    public static partial double SumOfGammas(double a, double b, double z);

    [Integral("exp(-x - y) Step(x y/(x + y) - t)", Over = "x, y")]
    [Gives(0.5, Value = 0.22142929548200935)]
    public static partial double RelayCoverage(double t);

    [Integral("exp(-x - y) Step(t - x - 2y)", Over = "x, y")]
    [Gives(1.5, Value = 0.2783970546664004)]
    public static partial double TwoBranchOutage(double t);

    [Integral("exp(-x - g (x + c)/x)")]
    [Gives(0.5, 2, Value = 0.16966589113892913)]
    public static partial double FixedGainRelay(double g, double c);

    [Integral("exp(-(x + g) - g (x + g + 1)/x)")]
    [Gives(0.5, Value = 0.12765282019366353)]
    public static partial double VariableGainRelay(double g);

    [Integral("exp(-x) log((1 + a x)/(1 + b x))")]
    [Gives(5, 2, Value = 0.5704381144485091)]
    public static partial double CapacityGap(double a, double b);

    [Integral("exp(-a sqrt(x^2 + b^2))/sqrt(x^2 + b^2)")]
    [Gives(2, 1.5, Value = 0.03473950438627925)]
    public static partial double YukawaLine(double a, double b);

    [Integral("t^(b-1) E_{a,b}(-t^a) (x - t)^(c-1)", Over = "t", To = "x")]
    [Gives(0.75, 1, 0.5, 2, Value = 1.0470232617789688)]
    public static partial double FractionalIntegral(double a, double b, double c, double x);

    [Integral("(1 - cos(k x))/k^(1 + a)", Over = "k")]
    [Gives(1.25, -2, Value = 3.5691181840352137)]
    [Gives(1, 3, Value = 4.71238898038469)]
    public static partial double LevyExponent(double a, double x);

    [Integral("Gamma(a, x) GammaLower(b, c x) x^(d-1)")]
    [Gives(1.5, 2, 3, 0.5, Value = 0.7806003178828911)]
    public static partial double TwoIncompleteGammas(double a, double b, double c, double d);
}
