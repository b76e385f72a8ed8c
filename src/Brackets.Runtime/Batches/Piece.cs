using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>A polynomial p that stands for a function on an interval, as p itself or as Scale·exp p.</summary>
internal struct Piece
{
    public const int Size = 3 * Widest.Lanes;

    /// <summary>Of t, t², …, where t runs from -1 to 1 over the interval.</summary>
    public PieceVector Coefficients;
    public double Constant;
    public double Centre;
    public double InverseHalfWidth;

    /// <summary>1 if the function is Scale·exp p. If it is p, both are 0.</summary>
    public double Exponential;
    public double Scale;

    /// <summary>A bound on the error of p: the function's absolute error, or its relative error if there is a scale.</summary>
    public double Error;

    /// <summary>Where p is no larger than this in size, its error exceeds the tolerance. Infinite where no fit was found.</summary>
    public double Floor;

    public static Piece Unfit => new() { Floor = double.PositiveInfinity };

    /// <summary>The polynomial, with its coefficients across the lanes, so that neighbouring points need not share a piece.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly double At<T>(double x)
        where T : struct, ILanes<T>
    {
        var t = (x - Centre) * InverseHalfWidth;

        // powers is t, t², … across the lanes, and stride is the last of them.
        T stride = t;
        var powers = stride;
        if (T.Count > 1)
        {
            (powers, stride) = (powers * T.MoveUp(powers, 1, 1), stride * stride);
        }

        if (T.Count > 2)
        {
            (powers, stride) = (powers * T.MoveUp(powers, 2, 1), stride * stride);
        }

        if (T.Count > 4)
        {
            (powers, stride) = (powers * T.MoveUp(powers, 4, 1), stride * stride);
        }

        var sum = T.Load(Coefficients, Size - T.Count);
        for (var k = Size - 2 * T.Count; k >= 0; k -= T.Count)
        {
            sum = T.MultiplyAdd(sum, stride, T.Load(Coefficients, k));
        }

        return Constant + (sum * powers).Sum;
    }
}

[InlineArray(Piece.Size)]
internal struct PieceVector
{
    private double element;
}
