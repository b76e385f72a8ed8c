using System.Numerics;

namespace Brackets.Tests.Rungs;

/// <summary>Methods of the shapes that the specimens lack.</summary>
internal static partial class Shapes
{
    [Formula("BesselK(nu, x)")]
    public static partial void BesselK(double nu, ReadOnlySpan<double> x, Span<double> result);

    [Formula("BesselK(nu, x)")]
    public static partial void BesselK(ReadOnlySpan<double> nu, ReadOnlySpan<double> x, Span<double> result);

    [Formula("BesselK(nu, x)")]
    public static partial void BesselK(double nu, ReadOnlySpan<Complex> x, Span<Complex> result);

    [Formula("BesselK(nu, t)", Variable = "t")]
    public static partial Curve BesselK(double nu);

    [Formula("Hypergeometric1F1(a, 2, x)")]
    public static partial void Kummer(double a, ReadOnlySpan<double> x, Span<double> result);

    [Formula("Hypergeometric1F1(a, 2, x)")]
    public static partial Curve Kummer(double a);

    [Formula("BesselJ(1/2, x)")]
    public static partial void HalfJ(ReadOnlySpan<double> x, Span<double> result);

    [Formula("Step(x - 1.3) * Erfc(x) + abs(x - 2.7)")]
    public static partial void JumpAndKink(ReadOnlySpan<double> x, Span<double> result);

    [Formula("Erfc(x) + exp(-1e8 * (x - c)^2)")]
    public static partial void Spike(double c, ReadOnlySpan<double> x, Span<double> result);
}
