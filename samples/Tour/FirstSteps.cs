using Brackets;

namespace Tour;

/// <summary>One method for each of the four attributes.</summary>
internal static partial class FirstSteps
{
    [MellinBarnes("Gamma(s) * Gamma(s - nu) * (x/2)^(nu - 2*s) / 2")]
    public static partial double BesselK(double nu, double x);

    [Integral("exp(-x) * BesselK(nu, b*x)")]
    public static partial Estimate<double> LaplaceK(double nu, double b);

    [Formula("MeijerG[{{1, 1}, {}}, {{1}, {0}}, x]")]
    public static partial double LogOnePlus(double x);

    [BracketSeries("a^n * <2*n + 1>")]
    public static partial double HalfGaussian(double a);

    public static void Show(Report report)
    {
        Report.Heading("First steps");
        foreach (var x in (double[])[0.1, 30, 600])
        {
            report.Compare($"K(1/2, {x})", BesselK(0.5, x), Math.Sqrt(Math.PI / (2 * x)) * Math.Exp(-x));
        }

        report.Compare("integral of exp(-x) K(0, 2x)", LaplaceK(0, 2).Value, Math.PI / Math.Sqrt(27));
        Report.Note("integral of exp(-x) K(3/2, 2x)", LaplaceK(1.5, 2).Status);
        report.Compare("Meijer G for log(1 + x), on its radius", LogOnePlus(1), Math.Log(2));
        report.Compare("bracket series of the integral of exp(-3x^2)", HalfGaussian(3), Math.Sqrt(Math.PI / 12));
    }
}
