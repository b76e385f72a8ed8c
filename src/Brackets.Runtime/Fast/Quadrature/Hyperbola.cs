using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Fast;

/// <summary>
/// The contour s(u) = Centre + Scale·(Sin·(cosh u - 1) + i·Cos·sinh u), which crosses the real axis at the integrand's saddle
/// and leans the way the integrand falls. Only speed depends on the choice, so rough functions make it.
/// </summary>
/// <remarks>Sin and Cos are those of the lean: the asymptote's angle from the vertical, positive towards the right.</remarks>
internal readonly record struct Hyperbola(double Centre, double Scale, double Sin, double Cos)
{
    /// <summary>The scale keeps every pole this far from the real axis of u. It leaves room for a lean of up to 41°.</summary>
    public const double StripWidth = 0.85;

    private const double SinStrip = 0.7512804051402927;
    private const double CosStrip = 0.6599831458849822;
    private const double SteepestLean = 0.85;

    // These minimise the number of nodes over the specimens of the tests; none is critical.
    private const double ScaleInWidths = 1.8;
    private const double TailInWidths = 1.3;
    private const double TailOffset = 4;
    private const double ShareOfDescent = 0.5;

    /// <summary>The tail begins where height times the logarithm's derivative reaches this.</summary>
    private const double TailFall = 6;
    private const int MostDoublings = 12;

    /// <summary>A complex saddle that lies lower than exp(-this) need not be passed.</summary>
    private const double NegligibleDepth = 45;

    /// <summary>The contour through a gap. Its scale is NaN if the gap holds no saddle.</summary>
    [MethodImpl(Jit.Inline)]
    public static Hyperbola Through(in Gap gap, ReadOnlySpan<Factor> factors, double logArgument, in FarField far)
    {
        var (centre, width) = Saddle.Find(factors, logArgument, gap, far);
        var tan = (far.HasComplexSaddles ? LeanPastSaddle(far) : null) ?? Lean(factors, logArgument, centre, width);
        tan = double.MaxNative(double.MinNative(tan, SteepestLean), -SteepestLean);
        var cos = 1 / Math.Sqrt(1 + tan * tan);
        var sin = tan * cos;

        // At u = ±iv the contour crosses the real axis at Centre + Scale·(sin(θ ∓ v) - sin θ), for the lean θ.
        var leftReach = SinStrip * cos + (1 - CosStrip) * sin;
        var rightReach = SinStrip * cos - (1 - CosStrip) * sin;
        var scale = double.MinNative((centre - gap.Left) / leftReach, (gap.Right - centre) / rightReach);
        return new(centre, double.IsNaN(width) ? width : double.MinNative(scale, ScaleInWidths * width), sin, cos);
    }

    /// <summary>The tangent of the lean: part of the way to the steepest descent at the height where the tail begins.</summary>
    [MethodImpl(Jit.Inline)]
    private static double Lean(ReadOnlySpan<Factor> factors, double logArgument, double centre, double width)
    {
        var height = TailInWidths * width + TailOffset;
        for (var doublings = 0; ; doublings++, height *= 2)
        {
            var (riseRightwards, fallUpwards) = (logArgument, 0.0);
            foreach (ref readonly var factor in factors)
            {
                if (!factor.IsLinear)
                {
                    var (x, y) = (factor.ArgumentAt(centre) - 0.5, Math.Abs(factor.Slope.High) * height);
                    riseRightwards += factor.Power * factor.Slope.High * Rough.Log(x * x + y * y) / 2;
                    fallUpwards += factor.Power * Math.Abs(factor.Slope.High) * (Math.PI / 2) * (1 - x / (Math.Abs(x) + y));
                }
            }

            if (height * (Math.Abs(riseRightwards) + fallUpwards) > TailFall || doublings == MostDoublings)
            {
                return -ShareOfDescent * riseRightwards / double.MaxNative(fallUpwards, 1e-9);
            }
        }
    }

    /// <summary>Leans to the side where the series converge, but so little that the ridge beside the saddle stays low.</summary>
    private static double? LeanPastSaddle(in FarField far)
    {
        var (size, share) = (Math.Abs(far.Excess) * far.Radius, far.Decay / Math.Abs(far.Excess));
        return size * double.SinPi(share / 2) > NegligibleDepth
            ? null
            : -Math.CopySign(Math.Min(0.6, 3 * (1 + 4 * Math.Max(share, 0)) / size), far.Excess);
    }
}
