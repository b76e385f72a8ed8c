using System.Runtime.CompilerServices;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>A function's values at the Chebyshev nodes of an interval, each at its place among those of the highest degree.</summary>
internal struct Samples(Interval interval, double tolerance)
{
    /// <summary>Samples aim at this share of the tolerance; the rest is for the fit.</summary>
    private const double Share = 0.4;

    /// <summary>Samples that need more bits are too slow to be taken on the chance of a fit.</summary>
    private const int HighestPrecision = 256;

    /// <summary>Values stay well clear of the ends of double's range.</summary>
    private const double Extreme = 1e250;

    public NodeVector Values;
    public NodeVector Errors;

    /// <summary>How far rounding has moved each node, in t.</summary>
    public NodeVector Misplacements;

    public readonly Interval Interval => interval;

    public readonly double Tolerance => tolerance;

    /// <summary>Zero until the first samples are taken.</summary>
    public int Degree { get; private set; }

    public readonly int Stride => Chebyshev.HighestDegree / Degree;

    /// <summary>Takes the samples of the least degree, or of twice the present one. False if one has no ordinary value.</summary>
    /// <remarks>If it is thorough, a sample that only just meets the tolerance is taken again from the ladder.</remarks>
    [MethodImpl(Jit.Apart)]
    public bool Refine<TRungs>(ref TRungs rungs, bool isThorough)
        where TRungs : struct, IRungs
    {
        var isFirst = Degree == 0;
        Degree = isFirst ? Chebyshev.LeastDegree : 2 * Degree;
        for (var j = isFirst ? 0 : Stride; j <= Chebyshev.HighestDegree; j += isFirst ? Stride : 2 * Stride)
        {
            var x = interval.At(Chebyshev.Node(j));
            var sample = rungs.At(x, tolerance * Share);

            // Near a zero, a sample need only be as good as its neighbour.
            var size = double.MaxNative(Math.Abs(sample.Value), j > 0 && sample.Error < Errors[j - Stride] * 4 ? Math.Abs(Values[j - Stride]) : 0);
            if (!(sample.Error <= size * (isThorough ? tolerance * Share : tolerance)))
            {
                var estimate = rungs.Climb(x, tolerance * Share / 4);
                var isGood = estimate is { Status: EvaluationStatus.Converged, Precision: <= HighestPrecision };
                sample = isGood ? new(estimate.Value, estimate.Error) : Ball.Unknown;
            }

            if (Math.Abs(sample.Value) is not (> 1 / Extreme and < Extreme))
            {
                return false;
            }

            (Values[j], Errors[j]) = sample;
            Misplacements[j] = interval.Place<Lanes64>(x).First - Chebyshev.Node(j);
        }

        return true;
    }

    /// <summary>The least and the greatest argument among the nodes whose values are above a size.</summary>
    public readonly (double Low, double High) RangeAbove(double size)
    {
        var (first, last) = (0, Chebyshev.HighestDegree);
        while (first < last && Math.Abs(Values[first]) <= size)
        {
            first += Stride;
        }

        while (first < last && Math.Abs(Values[last]) <= size)
        {
            last -= Stride;
        }

        return (interval.At(Chebyshev.Node(last)), interval.At(Chebyshev.Node(first)));
    }
}
