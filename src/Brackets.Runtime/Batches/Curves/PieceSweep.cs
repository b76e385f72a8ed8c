using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>Evaluates a curve over a span. Each argument is read before its result is written, so the two may be one.</summary>
internal readonly ref struct PieceSweep(PieceTable table, ReadOnlySpan<double> arguments, Span<double> results) : IKernel<bool>
{
    /// <summary>The exponentials of so many points are taken together.</summary>
    private const int BlockLength = 32 * Widest.Lanes;

    private readonly ReadOnlySpan<double> arguments = arguments;
    private readonly Span<double> results = results;

    public bool Run<T>()
        where T : struct, ILanes<T>
    {
        Span<double> factors = stackalloc double[BlockLength];
        Span<double> exponents = stackalloc double[BlockLength];
        for (var left = arguments.Length; left > 0; left -= BlockLength)
        {
            var (start, length) = (arguments.Length - left, Math.Min(left, BlockLength));
            var points = arguments.Slice(start, length);
            for (var i = 0; (i = Split<T>(table, points, i, factors, exponents)) < length; i++)
            {
                (factors[i], exponents[i]) = (table.At(points[i]), 0);
            }

            Join<T>(factors[..length], exponents);
            factors[..length].CopyTo(results[start..]);
        }

        return true;
    }

    /// <summary>Gives values as factor·exp(exponent), up to a point that needs more care. A call in this loop would slow it.</summary>
    [MethodImpl(Jit.Apart)]
    private static int Split<T>(PieceTable table, ReadOnlySpan<double> points, int start, Span<double> factors, Span<double> exponents)
        where T : struct, ILanes<T>
    {
        var i = start;
        for (; i < points.Length && table.KnownPieceAt(points[i]) is { } piece; i++)
        {
            var p = piece.At<T>(points[i]);
            if (!(Math.Abs(p) > piece.Floor))
            {
                break;
            }

            // Arithmetic instead of a branch, which points in random order would mispredict.
            var exponent = p * piece.Exponential;
            (factors[i], exponents[i]) = (p - exponent + piece.Scale, exponent);
        }

        return i;
    }

    /// <summary>The buffers are whole vectors long, though the span of factors may end sooner.</summary>
    [MethodImpl(Jit.Apart)]
    private static void Join<T>(Span<double> factors, ReadOnlySpan<double> exponents)
        where T : struct, ILanes<T>
    {
        for (var i = 0; i < factors.Length; i += T.Count)
        {
            (T.Load(factors, i) * LaneMath.Exp(T.Load(exponents, i))).Store(factors, i);
        }
    }
}
