using Brackets;

namespace Tour;

/// <summary>The solution of D^α u = -u with u(0) = 1, at rest: the Mittag-Leffler function at -t^α.</summary>
internal static partial class Relaxation
{
    private const string Integrand = "Gamma(s) * Gamma(1 - s) / Gamma(1 - alpha*s) * t^(-alpha*s)";

    [MellinBarnes(Integrand)]
    public static partial double Response(double alpha, double t);

    [MellinBarnes(Integrand)]
    public static partial void Response(double alpha, ReadOnlySpan<double> t, Span<double> result);

    public static void Show(Report report)
    {
        Report.Heading("Fractional relaxation");
        report.Compare("order 1 at t = 40", Response(1, 40), Math.Exp(-40));
        report.Compare("order 2 at t = 10", Response(2, 10), Math.Cos(10));

        var times = Plots.Range(0, 15);
        var plot = Plots.Titled("From creep to oscillation: Mittag-Leffler relaxation", "t", "u(t)");
        foreach (var alpha in (double[])[0.25, 0.5, 1, 1.5, 1.8])
        {
            var response = new double[times.Length];
            Response(alpha, times, response);
            plot.AddCurve($"α = {alpha}", times, response);
        }

        report.Save(plot, "relaxation");
    }
}
