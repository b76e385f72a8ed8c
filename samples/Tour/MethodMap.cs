using Brackets;
using ScottPlot;

namespace Tour;

/// <summary>Maps which method evaluates one formula where, by asking for an estimate at each point of a grid.</summary>
internal static partial class MethodMap
{
    [Formula("Hypergeometric1F1(a, 5/2, -x)")]
    public static partial Estimate<double> Kummer(double a, double x);

    public static void Show(Report report)
    {
        var regions =
            from a in Plots.Range(0.11, 20.11, count: 51)
            from decade in Plots.Range(-1, 3, count: 101)
            group new Coordinates(decade, a) by Describe(Kummer(a, Math.Pow(10, decade)));

        Console.WriteLine("\nWhich method serves where");
        var plot = Plots.Titled("How Kummer's function 1F1(a; 5/2; -x) is computed", "x", "a");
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
