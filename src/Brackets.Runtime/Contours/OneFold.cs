using Brackets.Runtime.Contours.Integrands;
using Brackets.Runtime.Contours.Paths;
using Brackets.Runtime.Contours.Residues;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>Evaluates a Mellin-Barnes integral in one variable: decides whether it has a value, then picks the method.</summary>
internal static class OneFold
{
    /// <summary>A series this many gammas' worth long costs about as much as quadrature, so it is summed without looking further.</summary>
    private const double ShortSeries = 600;

    /// <summary>What double-double can lose and still meet the default tolerance.</summary>
    private const double AffordableLoss = 44;

    public static Number<T> Evaluate<T>(MellinBarnesIntegral<T> integral, Effort effort)
        where T : struct, IReal<T>
    {
        var integrand = new Integrand<T>(integral.FactorsOfOneVariable(), integral.LogArguments[0]);
        if (Array.Exists(integrand.Factors, factor => factor.Slope.Sign == 0)
            || FarField.Of(integrand) is not { } above
            || (integrand.IsReal ? above : FarField.Of(integrand.Mirror())) is not { } below)
        {
            return Number<T>.Unknown;
        }

        var poles = Poles.Of(integrand);
        if (integral.Line is [var line])
        {
            if (StraightLine.Place(integrand, ref poles, line) is { } onPole)
            {
                return onPole;
            }

            if ((StraightLine.Divergence(integrand, above, line, effort) ?? StraightLine.Divergence(integrand, below, line, effort)) is { } none)
            {
                return none;
            }
        }

        effort.Used(EvaluationMethod.Series);
        var isBarnes = integral.Line is null;
        if (integral.ZeroPowers.Count > 0)
        {
            return ZeroArgument.Limit(integral.ZeroPowers, new(integrand, poles, isBarnes, effort), poles, above, below);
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
        return BySeriesOrQuadrature(new ContourProblem<T>(integrand, landscape, isBarnes, effort));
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

    private static Number<T> BySeriesOrQuadrature<T>(ContourProblem<T> problem)
        where T : struct, IReal<T>
    {
        var effort = problem.Effort;
        var series = ResidueSeries<T>.Plan(problem);
        var best = Number<T>.Unknown;
        if (series?.Operations <= ShortSeries * Effort.OperationsPerGamma<T>())
        {
            // In big floats quadrature costs more than this series will at several times the precision.
            (best, var lostBits) = series.Sum();
            if (!best.Radius.IsFinite || lostBits <= AffordableLoss || typeof(T) == typeof(BigFloat))
            {
                return best;
            }
        }

        var contour = ShiftedContour<T>.Plan(problem);
        if (series is not null && (contour is null || IsCheaper(series, contour)))
        {
            return best.Radius.IsFinite ? best : series.Sum().Value;
        }

        var integral = contour?.Integrate() ?? best;
        if (best.Radius < integral.Radius)
        {
            return best;
        }

        effort.Used(contour?.Method ?? EvaluationMethod.None);
        return integral;
    }

    /// <summary>Compares the costs of reaching one accuracy; for the series that may take a higher rung of the ladder.</summary>
    private static bool IsCheaper<T>(ResidueSeries<T> series, ShiftedContour<T> contour)
        where T : struct, IReal<T>
    {
        var lostBits = Math.Max(0, series.LogMass - contour.LogMass) / Math.Log(2);
        var spareBits = typeof(T) == typeof(BigFloat) ? 0 : AffordableLoss / 2;
        var markup = lostBits <= spareBits ? 1 : 2 * Effort.CostOfBigFloat(T.Precision + lostBits) / Effort.CostOfOperation<T>();
        return series.Operations * markup < contour.Operations;
    }
}
