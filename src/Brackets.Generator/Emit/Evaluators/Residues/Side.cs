using System.Globalization;
using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators.Residues;

/// <summary>The poles on one side of a contour, where their residues converge, and where summing them is the best rung.</summary>
internal sealed record Side(bool IsLeft, Condition Converges, IReadOnlyList<PoleRow> Rows, bool IsComplex)
{
    /// <summary>Nearer to its radius a series takes too many terms.</summary>
    public const double NearRadius = 0.995;

    /// <summary>
    /// Beyond this -Z, a series of excess 2 cancels by exp(2√-Z), which is more than twice double's precision bears.
    /// </summary>
    public const double FarOut = 400;

    /// <summary>Where a series of the same length costs as much as quadrature: one alone, and each of several.</summary>
    private const double SingleRadius = 0.95;
    private const double SharedRadius = 0.8;

    /// <summary>
    /// The logarithm of the largest term at which one series, in twice the precision, is still quicker than quadrature.
    /// </summary>
    private const double SingleGrowth = 24;

    /// <summary>The relative error of a row before any cancellation: about forty roundings.</summary>
    private const double RowError = 4.4e-15;

    /// <summary>An asymptotic expansion is tried once its smallest term is exp(-this) times the tolerance.</summary>
    private const double AsymptoticMargin = 5;

    /// <summary>The first infinite row's ratio. The others converge alike.</summary>
    public TermRatio? Ratio => Rows.Select(row => row.Ratio).FirstOrDefault(ratio => ratio is not null);

    /// <summary>Whether its rows may cancel one another, and can be summed to more digits when they do.</summary>
    public bool HasFineForm => !IsComplex && Rows.Count > 1 && Rows.All(row => row.Order == 1);

    /// <summary>
    /// The size of a negative Z beyond which the series' asymptotic expansions come first; null if they have none.
    /// </summary>
    public double? AsymptoticFrom(double tolerance)
    {
        if (IsComplex || Ratio is not { Excess: 1 or 2 } ratio || ratio.Z.IsNonNegative() || Rows.Any(row => row.Order > 1))
        {
            return null;
        }

        // The smallest term is exp(-k·|Z|^(1/k)) for an excess k, and the square of that if there is no algebraic part.
        var isPure = Rows.All(row => row.Ratio is null or { Upper.Count: 0, Lower: [_, { IsOne: true }] });
        var depth = (AsymptoticMargin - Math.Log(tolerance)) * (isPure ? 0.55 : 1);
        return TwoDigits(Math.Pow(depth / ratio.Excess, ratio.Excess));
    }

    /// <summary>The sides of a term that balls can sum.</summary>
    public static IEnumerable<Side> Of(PlanTerm term, BallText text)
    {
        foreach (var region in term.Regions)
        {
            if (region is { Convergence: not Convergence.Asymptotic, Converges: { IsFalse: false } converges }
                && PoleRows.Of(term, region) is { } rows
                && rows.All(row => CanSum(row, text))
                && (rows.Any(row => row.Ratio is not null) || !text.Surely(converges).IsFalse))
            {
                yield return new(region.Direction[0].Sign > 0, converges, rows, text.IsComplex);
            }
        }
    }

    /// <summary>The size of the ratio's Z below which the series come before quadrature; null if they always do.</summary>
    public double? Reach(Integrand integrand, double tolerance)
    {
        // Quadrature does well only if the integrand falls along the straight line.
        if (Ratio is not { } ratio || integrand.Decay().Sign() != 1)
        {
            return null;
        }

        var isSingle = Rows is [{ Order: 1 }];
        if (ratio.Excess == 0)
        {
            return isSingle ? SingleRadius : SharedRadius;
        }

        // The terms grow to exp(k·|Z|^(1/k)) for an excess k. Without poles on the other side, the sum is as much smaller than 1.
        var otherSide = IsLeft ? -1 : 1;
        var hasOtherPoles = integrand.Gammas.Any(gamma => gamma.HasPoles && gamma.Argument.Slopes[0].Slope.Sign() == otherSide);
        var bearableLoss = Math.Max(Math.Log(tolerance / RowError), 1);
        var growth = isSingle && !IsComplex ? SingleGrowth : bearableLoss / (hasOtherPoles ? 1 : 2);
        return TwoDigits(Math.Pow(growth / ratio.Excess, ratio.Excess));
    }

    private static bool CanSum(PoleRow row, BallText text) =>
        row.Expressions().All(text.CanSpell)
        && (row.Order == 1 || !text.IsComplex)
        && (row.Ratio is not { } ratio
            || (ratio.Excess >= 0 && ratio.Expressions().All(expr => BallText.CanSpell(expr, text.IsComplex))));

    /// <summary>Rounding also keeps the generated text the same on every machine.</summary>
    private static double TwoDigits(double value) =>
        double.Parse(value.ToString("E1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
