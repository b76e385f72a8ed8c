using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>A function as pieces, with a slower way for the points that they do not serve.</summary>
internal interface IPiecewise
{
    ref readonly Piece PieceAt(double x);

    double Alone(double x);
}

/// <summary>Evaluates pieces over a span. Each argument is read before its result is written, so the two may be one.</summary>
internal ref struct Sweep<TPieces>(TPieces pieces, ReadOnlySpan<double> arguments, Span<double> results) : IKernel<bool>
    where TPieces : IPiecewise, allows ref struct
{
    /// <summary>The exponentials of so many points are taken together.</summary>
    private const int BlockLength = 32 * Widest.Lanes;

    private readonly ReadOnlySpan<double> arguments = arguments;
    private readonly Span<double> results = results;
    private TPieces pieces = pieces;

    public static void Over(TPieces pieces, ReadOnlySpan<double> arguments, Span<double> results)
    {
        var sweep = new Sweep<TPieces>(pieces, arguments, results);
        Widest.Run<Sweep<TPieces>, bool>(ref sweep);
    }

    public bool Run<T>()
        where T : struct, ILanes<T>
    {
        Span<double> factors = stackalloc double[BlockLength];
        Span<double> exponents = stackalloc double[BlockLength];
        for (var left = arguments.Length; left > 0; left -= BlockLength)
        {
            var (start, length) = (arguments.Length - left, Math.Min(left, BlockLength));
            Split<T>(arguments.Slice(start, length), factors, exponents);
            Join<T>(factors[..length], exponents);
            factors[..length].CopyTo(results[start..]);
        }

        return true;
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

    /// <summary>Gives each point's value as factor·exp(exponent).</summary>
    [MethodImpl(Jit.Apart)]
    private void Split<T>(ReadOnlySpan<double> points, scoped Span<double> factors, scoped Span<double> exponents)
        where T : struct, ILanes<T>
    {
        for (var i = 0; i < points.Length; i++)
        {
            ref readonly var piece = ref pieces.PieceAt(points[i]);
            var p = piece.At<T>(points[i]);
            if (Math.Abs(p) > piece.Floor)
            {
                // Arithmetic instead of a branch, which points in random order would mispredict.
                var exponent = p * piece.Exponential;
                (factors[i], exponents[i]) = (p - exponent + piece.Scale, exponent);
            }
            else
            {
                (factors[i], exponents[i]) = (pieces.Alone(points[i]), 0);
            }
        }
    }
}
