using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>Chooses between the series of residues and quadrature, by what each would cost and lose.</summary>
internal sealed class MethodChoice<T>(ContourProblem<T> problem)
    where T : struct, IReal<T>
{
    /// <summary>
    /// A quadrature evaluates some hundreds of gammas; a series that costs fewer is summed without looking further.
    /// </summary>
    private const double GammasPerQuadrature = 400;

    /// <summary>What double-double can lose and still meet the default tolerance.</summary>
    private const double AffordableLoss = 44;

    private readonly ResidueSeries<T>? series = ResidueSeries<T>.Plan(problem);
    private Number<T>? summed;

    /// <summary>The series, if it is short and this rung or the next can bear its cancellation.</summary>
    public Number<T>? ShortSeries() =>
        series?.Operations <= GammasPerQuadrature * Effort.OperationsPerGamma<T>() ? Sum(series!) : null;

    public Number<T> LongSeriesOrQuadrature()
    {
        var contour = ShiftedContour<T>.Plan(problem);
        if (series is not null && summed is null && (contour is null || IsCheaper(series, contour)) && Sum(series) is { } sum)
        {
            return sum;
        }

        // Poles that nearly collide spoil a series by more than its heights foretell, so the next rung may be a long way up.
        var keepsSeries = summed is { Radius.IsFinite: true } lossy && contour is not null && IsCheaper(series!, contour, lossy);
        if (keepsSeries || contour?.Integrate() is not { } integral || summed?.Radius < integral.Radius)
        {
            return summed ?? Number<T>.Unknown;
        }

        problem.Effort.Used(contour.Method);
        return integral;
    }

    /// <summary>The sum, unless it lost so much that quadrature may do better. In big floats it never does.</summary>
    private Number<T>? Sum(ResidueSeries<T> planned)
    {
        var (value, lostBits) = planned.Sum();
        summed = value;

        // Double cannot tell a collision from a near miss, which the next rung can.
        var isUndecided = !value.Radius.IsFinite && typeof(T) == typeof(Binary64);
        return value.IsSingular || isUndecided || lostBits <= AffordableLoss || typeof(T) == typeof(BigFloat) ? value : null;
    }

    /// <summary>Compares the costs of reaching one accuracy; for the series that may take a higher rung of the ladder.</summary>
    private static bool IsCheaper(ResidueSeries<T> series, ShiftedContour<T> contour, Number<T> summed = default)
    {
        var logMass = Math.Max(series.LogMass, (summed.Radius / Number<T>.Roundoff).Log);
        var lostBits = Math.Max(0, logMass - contour.LogMass) / Math.Log(2);
        var spareBits = typeof(T) == typeof(BigFloat) ? 0 : AffordableLoss / 2;
        var markup = lostBits <= spareBits ? 1 : 2 * Effort.CostOfBigFloat(T.Precision + lostBits) / Effort.CostOfOperation<T>();
        return series.Operations * markup < contour.Operations
            && series.OperationsIfAsSmallAs(contour.LogMass) * markup < contour.Operations;
    }
}
