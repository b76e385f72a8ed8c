using Brackets;
using ScottPlot;

namespace Tour;

/// <summary>The symmetric stable law, straight from its characteristic function.</summary>
internal static partial class StableDensity
{
    [Integral("cos(k*x) * exp(-k^alpha) / pi", Over = "k")]
    public static partial double Density(double alpha, double x);

    public static void Show(Report report)
    {
        Report.Heading("A stable density");
        report.Compare("Cauchy's at x = 3", Density(1, 3), 1 / (10 * Math.PI));
        report.Compare("Gauss's at x = 12", Density(2, 12), Math.Exp(-36) / Math.Sqrt(4 * Math.PI));

        var x = Plots.Range(0, 20);
        var plot = Plots.Titled("Heavy tails of the symmetric stable law", "x", "density", Alignment.LowerLeft);
        foreach (var alpha in (double[])[0.5, 1, 1.5, 1.99, 2])
        {
            plot.AddCurve($"α = {alpha}", x, x.Select(point => Math.Log10(Density(alpha, point))));
        }

        plot.Axes.Left.ShowDecades();
        plot.Axes.SetLimits(0, 20, -8, 0);
        report.Save(plot, "stable");
    }
}
