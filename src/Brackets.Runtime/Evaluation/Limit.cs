using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Evaluation;

/// <summary>A formula's value, or its limit where it is singular as written.</summary>
/// <remarks>
/// The arguments move by ±δ in two unrelated directions. Each pair's mean is the limit up to O(δ²), and the two means
/// must agree. A pole shows as a pair that differs by O(1/δ); a limit that depends on the direction as unequal means.
/// </remarks>
internal static class Limit
{
    /// <summary>The second direction is this many times longer, so the means differ by more than the first one errs.</summary>
    private const int Stretch = 4;

    public static Number<T> Evaluate<TFormula, T>(Number<T>[] arguments, Effort effort)
        where TFormula : IFormula
        where T : struct, IReal<T>
    {
        var value = TFormula.Evaluate(new Evaluator<T>(effort, arguments, arguments));
        if (!value.IsSingular || effort.Refusal is not null)
        {
            return value;
        }

        if (typeof(T) == typeof(Binary64))
        {
            return Number<T>.Unknown;
        }

        value = FromBothSides<TFormula, T>(arguments, TFormula.OffsetArguments, effort);
        if (value.IsSingular && effort.Refusal is null && Array.Exists(arguments, argument => argument.IsExactZero))
        {
            value = FromAboveZero<TFormula, T>(arguments, effort);
        }

        return value.IsSingular && effort.Refusal is null ? FromBothSides<TFormula, T>(arguments, ulong.MaxValue, effort) : value;
    }

    private static Number<T> FromBothSides<TFormula, T>(Number<T>[] arguments, ulong movable, Effort effort)
        where TFormula : IFormula
        where T : struct, IReal<T>
    {
        // δ² is lost to truncation and 1/δ or more to cancellation. At high precision a smaller share leaves room for
        // poles of high order, and costs nothing: δ² is then far below any tolerance.
        var value = FromBothSides<TFormula, T>(arguments, movable, Math.Max(34, T.Precision / 12), effort);

        // A limit of zero, or one that δ² times a huge neighbour drowns, needs a δ² below double's range.
        const int UnderflowStepBits = 600;
        if (T.Precision >= 2 * UnderflowStepBits && value.Radius.IsFinite && !(value.Radius < value.Size * 1e-16))
        {
            var closer = FromBothSides<TFormula, T>(arguments, movable, UnderflowStepBits, effort);
            return closer.Radius < value.Radius ? closer : value;
        }

        return value;
    }

    private static Number<T> FromBothSides<TFormula, T>(Number<T>[] arguments, ulong movable, int stepBits, Effort effort)
        where TFormula : IFormula
        where T : struct, IReal<T>
    {
        var step = ((Number<T>)1).ScaleB(-stepBits);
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
        var isSmooth = disagreement.Size <= small + disagreement.Radius && spread.Size <= small + spread.Radius;
        if (!isSmooth && !vanishes)
        {
            return Number<T>.Singular;
        }

        return mean.Widen(disagreement.Bound + (spread.Size > otherSpread.Bound ? spread.Size : default));

        (Number<T> Mean, Number<T> Spread) Pair(Number<T> delta, int direction)
        {
            var above = At(delta, direction);
            var below = above.Radius.IsFinite ? At(-delta, direction) : above;
            return ((above + below) / 2, (above - below) / 2);
        }

        Number<T> At(Number<T> delta, int direction)
        {
            var moved = new Number<T>[arguments.Length];
            for (var i = 0; i < moved.Length; i++)
            {
                var moves = (movable >> i & 1) != 0;
                moved[i] = moves ? arguments[i] + delta * Weight<T>(i + 1, direction) * Reach(arguments[i]) : arguments[i];
            }

            return TFormula.Evaluate(new Evaluator<T>(effort, arguments, moved, delta * Weight<T>(0, direction)));
        }
    }

    /// <summary>An argument close to zero moves in proportion, so that it does not step over a pole at zero.</summary>
    private static Number<T> Reach<T>(Number<T> argument)
        where T : struct, IReal<T> =>
        ((Number<T>)1).ScaleB(argument.IsExactZero ? 0 : Math.Min(0, Math.Floor(argument.Size.Log2) + 4));

    /// <summary>Twenty bits of an irrational in (1, 1.5): short enough for exact sums, with no small integer relation.</summary>
    private static Number<T> Weight<T>(int index, int direction)
        where T : struct, IReal<T>
    {
        var irrational = Math.Log(7.3 + 5.1 * index + 2.3 * direction) * 37;
        return Number<T>.Of(1 + Math.ScaleB(Math.Floor(Math.ScaleB(irrational % 1, 19)), -20));
    }

    /// <summary>Takes zero arguments as 2^-(2^30) and as its square, where any power but x^0 is far out of range.</summary>
    private static Number<T> FromAboveZero<TFormula, T>(Number<T>[] arguments, Effort effort)
        where TFormula : IFormula
        where T : struct, IReal<T>
    {
        var (near, nearer) = (At(-(1L << 30)), At(-(1L << 31)));
        var change = near - nearer;
        var settles = change.IsZero || (nearer.Bound < near.Size && near.Bound.Log2 < -(1 << 12));
        return settles && change.Radius.IsFinite ? nearer.Widen(change.Bound) : Number<T>.Singular;

        Number<T> At(double exponent)
        {
            var moved = new Number<T>[arguments.Length];
            for (var i = 0; i < moved.Length; i++)
            {
                var isOffset = (TFormula.OffsetArguments >> i & 1) != 0;
                moved[i] = arguments[i].IsExactZero && !isOffset ? ((Number<T>)1).ScaleB(exponent) : arguments[i];
            }

            return TFormula.Evaluate(new Evaluator<T>(effort, arguments, moved));
        }
    }
}
