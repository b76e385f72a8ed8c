using Brackets.Runtime.Contours.Integrands;
using Brackets.Runtime.Contours.Paths;
using Brackets.Runtime.Contours.Residues;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>Evaluates a Mellin-Barnes integral in one variable: settles the special cases, and whether it has a value at all.</summary>
internal static class OneFold
{
    public static Number<T> Evaluate<T>(MellinBarnesIntegral<T> integral, Effort effort)
        where T : struct, IReal<T> =>
        Evaluate(new(integral.FactorsOfOneVariable(), integral.LogArguments[0]), integral.Line?[0], integral.ZeroPowers, mayReflect: true, effort);

    private static Number<T> Evaluate<T>(Integrand<T> integrand, Number<T>? line, IReadOnlyList<ZeroPower<T>> zeros, bool mayReflect, Effort effort)
        where T : struct, IReal<T>
    {
        if (Array.Exists(integrand.Factors, factor => factor.Slope.Sign == 0)
            || FarField.Of(integrand) is not { } above
            || (integrand.IsReal ? above : FarField.Of(integrand.Mirror())) is not { } below)
        {
            return Number<T>.Unknown;
        }

        var poles = Poles.Of(integrand);
        if (line is { } realPart
            && (StraightLine.Place(integrand, ref poles, realPart, effort)
                ?? StraightLine.Divergence(integrand, above, realPart, effort)
                ?? StraightLine.Divergence(integrand, below, realPart, effort)) is { } notOnLine)
        {
            return notOnLine;
        }

        effort.Used(EvaluationMethod.Series);
        var isBarnes = line is null;
        if (zeros.Count > 0)
        {
            return ZeroArgument.Limit(zeros, new(integrand, poles, isBarnes, effort), poles, above, below);
        }

        var isPowerLike = above.ConvergentSide == 0 && above.IsCertain && below.IsCertain && Math.Max(above.UpwardRate, below.UpwardRate) == 0;
        if (effort.IsContinued && isBarnes && isPowerLike && ContinuedSeries.Sum(integrand, poles, effort) is { } continued)
        {
            return continued;
        }

        if ((OnTheRadius(integrand, above, effort) ?? OnTheRadius(integrand, below, effort)) is { } noValue)
        {
            return noValue;
        }

        // A contour that can be closed around finitely many poles gives a finite sum, or exactly zero.
        foreach (var side in (ReadOnlySpan<int>)[-1, 1])
        {
            var canClose = above.ConvergentSide == side || (above.IsAlgebraic && below.IsAlgebraic);
            if (canClose && double.IsFinite(poles.PassedBy(side * double.PositiveInfinity)))
            {
                return new ResidueSum<T>(integrand, poles, isBarnes, effort).MoveTo(side * double.PositiveInfinity);
            }
        }

        var landscape = new Landscape(integrand.Rough, integrand.LogArgument.ToComplex(), poles, above, below);
        var choice = new MethodChoice<T>(new(integrand, landscape, isBarnes, effort));
        var growsUpwards = mayReflect && Math.Max(above.UpwardRate, below.UpwardRate) > 0;
        return choice.ShortSeries()
            ?? (growsUpwards ? ByReflection(integrand, poles, above.ConvergentSide, effort) : null)
            ?? choice.LongSeriesOrQuadrature();
    }

    /// <summary>On the radius no side is better than the other, and the vertical line itself must converge; null if it does.</summary>
    private static Number<T>? OnTheRadius<T>(Integrand<T> integrand, FarField far, Effort effort)
        where T : struct, IReal<T>
    {
        if (far.ConvergentSide != 0 || far.UpwardRate < 0)
        {
            return null;
        }

        var power = Number.Re(FarField.ExponentOf(integrand)) + 1;
        return !far.IsCertain || (power.IsZero && !power.IsSurelyZero) ? Number<T>.Unknown
            : far.IsAlgebraic && power.Sign < 0 ? null
            : effort.Diverge<T>();
    }

    private static Number<T>? ByReflection<T>(Integrand<T> integrand, Poles poles, int side, Effort effort)
        where T : struct, IReal<T>
    {
        if (Reflection.Split(integrand, poles, side) is not { } parts)
        {
            return null;
        }

        Number<T> sum = default;
        foreach (var (coefficient, part) in parts)
        {
            sum += coefficient * Evaluate(part, line: null, [], mayReflect: false, effort);
        }

        // A reflected pole may pinch where the given ones only collide.
        return sum.IsSingular ? null : sum;
    }
}
