using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Evaluation;

/// <summary>A formula's values around a singular point, and the limit that they show.</summary>
/// <remarks>
/// The arguments move by ±δ in two unrelated directions. Each pair's mean is the limit up to O(δ²), and the two means
/// must agree. A pole shows as a pair that differs by O(1/δ); a limit that depends on the direction as unequal means.
/// </remarks>
/// <param name="arguments">The singular point.</param>
/// <param name="movable">Bit i mod 64 is set if argument i moves.</param>
/// <param name="effort">The work left.</param>
internal sealed class Neighbours<TFormula, T>(Number<T>[] arguments, ulong movable, Effort effort)
    where TFormula : IFormula
    where T : struct, IReal<T>
{
    /// <summary>The second direction is this many times longer, so the means differ by more than the first one errs.</summary>
    private const int Stretch = 4;

    /// <summary>A double-double holds a double plus so small a step exactly, as its two halves.</summary>
    private const int ExactStepBits = 190;

    /// <summary>Any other step must stand this far above the roundoff, or it is taken for rounding.</summary>
    private const int ResolvedBits = 30;

    /// <summary>The limit as seen from δ = 2^-stepBits; null if the values show that there is none.</summary>
    public Number<T>? Limit(int stepBits)
    {
        var step = PowerOfTwo(-stepBits);
        var (mean, spread) = Pair(step, direction: 0);
        if (!mean.Radius.IsFinite)
        {
            return mean;
        }

        var (otherMean, otherSpread) = Pair(step * Stretch, direction: 1);
        var disagreement = mean - otherMean;
        if (!disagreement.Radius.IsFinite)
        {
            return disagreement;
        }

        // At a zero of the formula everything shrinks with δ; anywhere else the changes are small beside the value.
        var small = Magnitude.PowerOfTwo(-stepBits / 3) * mean.Bound;
        var vanishes = mean.Size * 2 <= otherMean.Bound && spread.Size <= otherSpread.Bound;
        if (!vanishes && (disagreement.Least > small || spread.Least > small))
        {
            return null;
        }

        var limit = mean.Widen(disagreement.Bound + (spread.Size > otherSpread.Bound ? spread.Size : default));
        return (Closest() - limit).Least > spread.Bound ? null : limit;
    }

    /// <summary>
    /// The value as close by as this precision can get. A pole with a small residue passes for smooth at δ, and stands out
    /// here; where poles cancel each other, the ball is merely wide.
    /// </summary>
    private Number<T> Closest()
    {
        var value = typeof(T) == typeof(DoubleDouble) ? At(PowerOfTwo(-ExactStepBits), direction: 0) : Number<T>.Unknown;
        return value.Radius.IsFinite ? value : At(PowerOfTwo(ResolvedBits - T.Precision), direction: 0);
    }

    private static Number<T> PowerOfTwo(double exponent) => ((Number<T>)1).ScaleB(exponent);

    /// <summary>An argument close to zero moves in proportion, so that it does not step over a pole at zero.</summary>
    private static Number<T> Reach(Number<T> argument) =>
        PowerOfTwo(argument.IsExactZero ? 0 : Math.Min(0, Math.Floor(argument.Size.Log2) + 4));

    /// <summary>Twenty bits of an irrational in (1, 1.5): short enough for exact sums, with no small integer relation.</summary>
    private static Number<T> Weight(int index, int direction)
    {
        var irrational = Math.Log(7.3 + 5.1 * index + 2.3 * direction) * 37;
        return Number<T>.Of(1 + Math.ScaleB(Math.Floor(Math.ScaleB(irrational % 1, 19)), -20));
    }

    private (Number<T> Mean, Number<T> Spread) Pair(Number<T> delta, int direction)
    {
        var above = At(delta, direction);
        var below = above.Radius.IsFinite ? At(-delta, direction) : above;
        return ((above + below) / 2, (above - below) / 2);
    }

    private Number<T> At(Number<T> delta, int direction)
    {
        var moved = new Number<T>[arguments.Length];
        for (var i = 0; i < moved.Length; i++)
        {
            var moves = (movable >> i & 1) != 0;
            moved[i] = moves ? arguments[i] + delta * Weight(i + 1, direction) * Reach(arguments[i]) : arguments[i];
        }

        return TFormula.Evaluate(new Evaluator<T>(effort, arguments, moved, delta * Weight(0, direction)));
    }
}
