using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>Chooses between the series of residues and quadrature, by what each would cost and lose.</summary>
internal sealed class MethodChoice<T>(ContourProblem<T> problem)
    where T : struct, IReal<T>
{
    /// <summary>A quadrature evaluates some hundreds of gammas; a series that costs fewer is summed without looking further.</summary>
    private const double GammasPerQuadrature = 400;

    /// <summary>What double-double can lose and still meet the default tolerance.</summary>
    private const double AffordableLoss = 44;

    private readonly ResidueSeries<T>? series = ResidueSeries<T>.Plan(problem);
    private Number<T> summed = Number<T>.Unknown;

    /// <summary>The series, if it is short and this rung or the next can bear its cancellation.</summary>
    public Number<T>? ShortSeries()
    {
        if (!(series?.Operations <= GammasPerQuadrature * Effort.OperationsPerGamma<T>()))
        {
            return null;
        }

        // In big floats quadrature costs more than such a series will at several times the precision.
        (summed, var lostBits) = series!.Sum();
        return !summed.Radius.IsFinite || lostBits <= AffordableLoss || typeof(T) == typeof(BigFloat) ? summed : null;
    }

    public Number<T> LongSeriesOrQuadrature()
    {
        var contour = ShiftedContour<T>.Plan(problem);
        if (series is not null && (contour is null || IsCheaper(series, contour)))
        {
            return summed.Radius.IsFinite ? summed : series.Sum().Value;
        }

        if (contour?.Integrate() is not { } integral || summed.Radius < integral.Radius)
        {
            return summed;
        }

        problem.Effort.Used(contour.Method);
        return integral;
    }

    /// <summary>Compares the costs of reaching one accuracy; for the series that may take a higher rung of the ladder.</summary>
    private static bool IsCheaper(ResidueSeries<T> series, ShiftedContour<T> contour)
    {
        var lostBits = Math.Max(0, series.LogMass - contour.LogMass) / Math.Log(2);
        var spareBits = typeof(T) == typeof(BigFloat) ? 0 : AffordableLoss / 2;
        var markup = lostBits <= spareBits ? 1 : 2 * Effort.CostOfBigFloat(T.Precision + lostBits) / Effort.CostOfOperation<T>();
        return series.Operations * markup < contour.Operations;
    }
}
