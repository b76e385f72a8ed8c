using Brackets;
using ScottPlot;

namespace Tour;

/// <summary>Maps which method evaluates one formula where, by asking for an estimate at each point of a grid.</summary>
internal static partial class MethodMap
{
    [MellinBarnes("Gamma(s) * Gamma(1 - s) / Gamma(1 - alpha*s) * x^(-s)")]
    public static partial Estimate<double> MittagLeffler(double alpha, double x);

    public static void Show(Report report)
    {
        var regions =
            from alpha in Plots.Range(0.2, 1.9, count: 52)
            from decade in Plots.Range(-1, 3, count: 81)
            group new Coordinates(decade, alpha) by Describe(MittagLeffler(alpha, Math.Pow(10, decade)));

        Console.WriteLine("\nWhich method serves where");
        var plot = Plots.Titled("How the Mittag-Leffler function E(α, -x) is computed", "x", "α");
        foreach (var region in regions)
        {
            Report.Note(region.Key, $"{region.Count()} points");
            plot.Add.Markers(region.ToArray(), MarkerShape.FilledSquare, size: 8).LegendText = region.Key;
        }

        plot.Axes.Bottom.ShowDecades();
        plot.Axes.Margins(0, 0);
        plot.Legend.Alignment = Alignment.LowerLeft;
        report.Save(plot, "methods");
    }

    private static string Describe(Estimate<double> estimate) =>
        estimate.Status != EvaluationStatus.Converged ? $"{estimate.Status}"
        : estimate.Precision > 53 ? $"{estimate.Method}, extended precision"
        : $"{estimate.Method}";
}
