using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Evaluation;

/// <summary>A formula's value, or its limit where it is singular as written.</summary>
internal static class Limit
{
    /// <summary>δ² lies below double's range, so that a limit of zero rounds to zero.</summary>
    private const int UnderflowStepBits = 600;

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

        var byOffsets = FromBothSides<TFormula, T>(arguments, TFormula.OffsetArguments, effort);
        value = byOffsets ?? Number<T>.Singular;
        if (value.IsSingular && effort.Refusal is null && Array.Exists(arguments, argument => argument.IsExactZero))
        {
            value = FromAboveZero<TFormula, T>(arguments, effort);
        }

        // A pole that the offsets showed stays one, whatever else moves.
        return value.IsSingular && effort.Refusal is null && byOffsets is not null
            ? FromBothSides<TFormula, T>(arguments, ulong.MaxValue, effort) ?? Number<T>.Singular
            : value;
    }

    /// <summary>The limit; null if there is none, and singular if moving these arguments does not leave the singularity.</summary>
    private static Number<T>? FromBothSides<TFormula, T>(Number<T>[] arguments, ulong movable, Effort effort)
        where TFormula : IFormula
        where T : struct, IReal<T>
    {
        // δ² is lost to truncation and 1/δ or more to cancellation. At high precision a smaller share leaves room for
        // poles of high order, and costs nothing: δ² is then far below any tolerance.
        var neighbours = new Neighbours<TFormula, T>(arguments, movable, effort);
        var limit = neighbours.Limit(Math.Max(34, T.Precision / 12));

        // A limit of zero, or one that δ² times a huge neighbour drowns, needs a far smaller δ.
        if (T.Precision >= 2 * UnderflowStepBits && limit is { Radius.IsFinite: true } value && !(value.Radius < value.Size * 1e-16))
        {
            var closer = neighbours.Limit(UnderflowStepBits);
            return closer is null || closer.Value.Radius < value.Radius ? closer : value;
        }

        return limit;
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
