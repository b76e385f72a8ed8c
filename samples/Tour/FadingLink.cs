using Brackets;
using ScottPlot;

namespace Tour;

/// <summary>
/// A link whose signal-to-noise ratio is the product of two gamma variates with shapes a and b, and has the mean w.
/// </summary>
internal static partial class FadingLink
{
    private static readonly (string Name, double A, double B)[] Channels =
        [("weak fading", 11.6, 10.1), ("moderate fading", 4, 1.9), ("strong fading", 2, 1)];

    [Formula("2 * (a*b*x/w)^((a + b)/2) * BesselK(a - b, 2*sqrt(a*b*x/w)) / (x * Gamma(a) * Gamma(b))")]
    public static partial double Density(double a, double b, double w, double x);

    /// <summary>The probability that the ratio falls below the threshold.</summary>
    [Integral("Density(a, b, w, x)", To = "threshold")]
    public static partial double Outage(double a, double b, double w, double threshold);

    /// <summary>The ergodic capacity in bit/s/Hz.</summary>
    [Integral("log(1 + x) / log(2) * Density(a, b, w, x)")]
    public static partial double Capacity(double a, double b, double w);

    [Integral("x^2 * Density(a, b, w, x)")]
    public static partial double MeanSquare(double a, double b, double w);

    public static void Show(Report report)
    {
        Report.Heading("A gamma-gamma fading link");
        report.Compare("outage for shapes 1 and 1/2", Outage(1, 0.5, w: 8, threshold: 1), 1 - Math.Exp(-0.5));
        report.Compare("mean square for shapes 4 and 2", MeanSquare(4, 2, w: 1), (1 + 1 / 4.0) * (1 + 1 / 2.0));

        var decibels = Plots.Range(0, 40);
        var means = decibels.Select(level => Math.Pow(10, level / 10));
        var outage = Plots.Titled("Outage at a threshold of 0 dB", "mean SNR (dB)", "probability", Alignment.LowerRight);
        var capacity = Plots.Titled("Ergodic capacity", "mean SNR (dB)", "bit/s/Hz", Alignment.LowerRight);
        foreach (var (name, a, b) in Channels)
        {
            outage.AddCurve(name, decibels, means.Select(w => Math.Log10(Outage(a, b, w, threshold: 1))));
            capacity.AddCurve(name, decibels, means.Select(w => Capacity(a, b, w)));
        }

        outage.Axes.Left.ShowDecades();
        outage.Axes.SetLimits(0, 40, -9, 0);
        report.Save(outage, "outage");
        report.Save(capacity, "capacity");
    }
}
