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
    private const int MostNewtonSteps = 16;

    // These minimise the number of nodes over a dozen families of integrands; none is critical.
    private const double ScaleInWidths = 1.8;
    private const double TailInWidths = 1.3;
    private const double TailOffset = 4;
    private const double ShareOfDescent = 0.5;
    private const double FirstGuess = 2;

    /// <summary>Newton's method ends with a step whose square, in widths of the peak, is less than this.</summary>
    private const double LastStep = 0.4;

    /// <summary>False if no gap parts the left poles from the right ones, or it holds no saddle.</summary>
    public static bool TryChoose(ReadOnlySpan<Factor> factors, double logArgument, out Hyperbola contour)
    {
        contour = default;
        var (left, right) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (ref readonly var factor in factors)
        {
            if (factor.HasPoles)
            {
                var pole = -factor.Offset.High / factor.Slope.High;
                (left, right) = factor.Slope.High > 0 ? (double.MaxNative(left, pole), right) : (left, double.MinNative(right, pole));
            }
        }

        if (!(left < right) || !TryFindSaddle(factors, logArgument, left, right, out var centre, out var width))
        {
            return false;
        }

        var tan = Lean(factors, logArgument, centre, TailInWidths * width + TailOffset);
        var cos = 1 / Math.Sqrt(1 + tan * tan);
        var sin = tan * cos;

        // At u = ±iv the contour crosses the real axis at Centre + Scale·(sin(θ ∓ v) - sin θ), for the lean θ.
        var leftReach = SinStrip * cos + (1 - CosStrip) * sin;
        var rightReach = SinStrip * cos - (1 - CosStrip) * sin;
        var scale = double.MinNative((centre - left) / leftReach, (right - centre) / rightReach);
        contour = new(centre, double.MinNative(scale, ScaleInWidths * width), sin, cos);
        return true;
    }

    /// <summary>Newton's method on the logarithm's derivative. The width is that of the Gaussian that fits the peak.</summary>
    private static bool TryFindSaddle(
        ReadOnlySpan<Factor> factors, double logArgument, double left, double right, out double centre, out double width)
    {
        var start = double.MinNative(FirstGuess, (right - left) / 2);
        centre = double.IsFinite(left) ? left + start : right - start;
        for (var attempt = 0; attempt < MostNewtonSteps; attempt++)
        {
            var (gradient, curvature) = Derivatives(factors, logArgument, centre);

            // A step grows with its distance from the poles behind it, and never reaches those ahead.
            var (behind, ahead) = gradient < 0 ? (centre - left, right - centre) : (right - centre, centre - left);
            var step = Math.Abs(gradient) / curvature;
            step *= double.MinNative(1 + step * (0.5 / behind), 4);
            centre -= Math.CopySign(step / (1 + step * (1 / ahead)), gradient);
            if (gradient * gradient < LastStep * curvature)
            {
                width = 1 / Math.Sqrt(curvature);
                return true;
            }
        }

        width = 0;
        return false;
    }

    /// <summary>Of log |integrand| along the real axis, with a smooth envelope for a divisor's zeros.</summary>
    [MethodImpl(Jit.Inline)]
    private static (double Gradient, double Curvature) Derivatives(ReadOnlySpan<Factor> factors, double logArgument, double s)
    {
        var (gradient, convex, concave) = (logArgument, 0.0, 0.0);
        foreach (ref readonly var factor in factors)
        {
            var (z, slope) = (factor.ArgumentAt(s), factor.Slope.High);
            var weight = factor.Power * slope;
            if (factor.HasPoles)
            {
                // ψ(z) is close to log(z + ½) - 1/z.
                var inverse = 1 / z;
                gradient += weight * (factor.IsLinear ? inverse : Logarithm.Rough(z + 0.5) - inverse);
                convex += Math.Abs(weight * slope) * (inverse * inverse + (factor.IsLinear ? 0 : 1 / (z + 0.5)));
            }
            else if (!factor.IsLinear)
            {
                var distance = Math.Abs(z - 0.5) + 0.5;
                gradient += weight * Logarithm.Rough(distance);
                concave -= z > 1 ? weight * slope / distance : 0;
            }
        }

        return (gradient, double.MaxNative(convex - concave, convex / 16));
    }

    /// <summary>The tangent of the lean: part of the way to the steepest descent at a height where the tail begins.</summary>
    private static double Lean(ReadOnlySpan<Factor> factors, double logArgument, double centre, double height)
    {
        var (riseRightwards, fallUpwards) = (logArgument, 0.0);
        foreach (ref readonly var factor in factors)
        {
            if (!factor.IsLinear)
            {
                var (x, y) = (factor.ArgumentAt(centre) - 0.5, Math.Abs(factor.Slope.High) * height);
                riseRightwards += factor.Power * factor.Slope.High * Logarithm.Rough(x * x + y * y) / 2;
                fallUpwards += factor.Power * Math.Abs(factor.Slope.High) * (Math.PI / 2) * (1 - x / (Math.Abs(x) + y));
            }
        }

        var tan = -ShareOfDescent * riseRightwards / double.MaxNative(fallUpwards, 1e-9);
        return double.MaxNative(double.MinNative(tan, SteepestLean), -SteepestLean);
    }
}
