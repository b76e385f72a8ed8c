using System.Numerics;

namespace Brackets.Runtime.Contours.Paths;

/// <summary>Chooses where the contour crosses the real axis: downhill from its own gap, past poles if need be.</summary>
/// <remarks>The residues passed on the way down fall as the heights do. They are the series, convergent or asymptotic.</remarks>
internal static class Crossing
{
    /// <summary>The lowest point within reach, or the first one so deep below the poles passed; NaN if there is no room.</summary>
    public static double Choose(Landscape landscape, double depth)
    {
        var (poles, spacing) = (landscape.Poles, landscape.Spacing);
        var (left, right) = poles.Gap();
        var start = double.IsFinite(left + right) ? (left + right) / 2
            : double.IsFinite(left) ? left + spacing
            : double.IsFinite(right) ? right - spacing
            : 0;
        var direction = Height(start + spacing / 2) < Height(start - spacing / 2) ? 1 : -1;
        var firstPole = direction > 0 ? Math.Max(right, start) : Math.Min(left, start);
        var negligible = double.IsFinite(firstPole) ? Height(firstPole) - depth : double.NegativeInfinity;

        // A series that gains less than a bit a term is no cheaper than the quadrature that it would replace.
        var mostPoles = poles.PassedBy(start) + depth / Math.Log(2);
        var (behind, here, height) = (start - direction * spacing / 2, start, Height(start));
        for (var step = spacing / 2; ; step *= 1.5)
        {
            var ahead = here + direction * step;
            if (height < negligible || poles.PassedBy(ahead) > mostPoles || !(landscape.Noise(ahead) < 1 && Math.Abs(ahead) < 1e100))
            {
                return poles.ClearestBetween(here, here + direction * spacing);
            }

            var heightAhead = Height(ahead);
            if (!(heightAhead < height))
            {
                var lowest = Lowest(behind, ahead);
                return poles.Clearance(lowest) > spacing / 2 ? lowest : poles.ClearestBetween(lowest - spacing / 2, lowest + spacing / 2);
            }

            (behind, here, height) = (here, ahead, heightAhead);
        }

        double Height(double x)
        {
            var highest = Beside(x, level: 0);
            foreach (var family in poles.Families)
            {
                highest = family.Level == 0 ? highest : Math.Max(highest, Beside(x, family.Level));
            }

            return highest;
        }

        double Beside(double x, double level) => landscape.Envelope(new Complex(x, level + landscape.Margin)).Height;

        // Ternary search, until the two probes stand at nearly one height or within a spacing.
        double Lowest(double from, double to)
        {
            while (Math.Abs(to - from) > Math.Max(spacing, landscape.Width(new Complex(from, spacing))) / 2 + 1e-14 * Math.Abs(from))
            {
                var (near, far) = (double.Lerp(from, to, 0.45), double.Lerp(from, to, 0.55));
                (from, to) = Height(near) < Height(far) ? (from, far) : (near, to);
            }

            return (from + to) / 2;
        }
    }
}
