using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>A function's values at the Chebyshev nodes of some slots, and the piece that they support.</summary>
internal struct Samples(double tolerance) : IKernel<Piece?>
{
    /// <summary>Samples aim at this share of the tolerance, since interpolation magnifies their errors.</summary>
    private const double SampleShare = 1.0 / 8;

    /// <summary>Samples that need the big float would make the first call of a curve too slow.</summary>
    private const int HighestPrecision = 128;

    /// <summary>A function that varies by more than this factor keeps its relative accuracy only through its logarithm.</summary>
    private const double FlatRange = 1.5;

    /// <summary>Values and arguments stay well clear of the ends of double's range.</summary>
    private const double Extreme = 1e250;

    private const int Size = Piece.Size;

    private PieceVector values;
    private PieceVector errors;

    /// <summary>How far rounding has moved each node, in the piece's own variable.</summary>
    private PieceVector misplacements;
    private Piece frame;

    /// <summary>The piece for the slots from first up to end, if one meets the tolerance.</summary>
    /// <remarks>If it is thorough, a sample that barely meets the tolerance is taken again from the ladder.</remarks>
    public static Piece? Fit<TRungs>(ref TRungs rungs, uint first, uint end, double tolerance, bool isThorough)
        where TRungs : struct, IRungs
    {
        var samples = new Samples(tolerance);
        return samples.Take(ref rungs, first, end, isThorough) ? Widest.Run<Samples, Piece?>(ref samples) : null;
    }

    public Piece? Run<T>()
        where T : struct, ILanes<T>
    {
        var (least, most, middle) = (double.PositiveInfinity, 0.0, values[Size / 2]);
        foreach (var value in values)
        {
            (least, most) = (double.MinNative(least, value / middle), double.MaxNative(most, value / middle));
        }

        return (least > 0 && most > FlatRange * least ? FitLogarithm<T>(middle) : null) ?? FitDirectly<T>(middle);
    }

    private bool Take<TRungs>(ref TRungs rungs, uint first, uint end, bool isThorough)
        where TRungs : struct, IRungs
    {
        var (start, halfWidth) = (Slot.Start(first), (Slot.Start(end) - Slot.Start(first)) / 2);
        (frame.Centre, frame.InverseHalfWidth) = (start + halfWidth, 1 / halfWidth);
        if (!IsOrdinary(start))
        {
            return false;
        }

        for (var j = 0; j < Size; j++)
        {
            var x = j == 0 ? Slot.Before(end) : frame.Centre + halfWidth * Chebyshev.Nodes[j];
            var sample = rungs.At(x, tolerance / 2);
            if (!sample.Meets(isThorough ? tolerance * SampleShare : tolerance) && !IsNearZero(sample, j))
            {
                var estimate = rungs.Climb(x, tolerance * SampleShare);
                var isGood = estimate.Status == EvaluationStatus.Converged && estimate.Precision <= HighestPrecision;
                sample = isGood ? new(estimate.Value, estimate.Error) : Ball.Unknown;
            }

            if (!IsOrdinary(sample.Value))
            {
                return false;
            }

            (values[j], errors[j]) = sample;
            misplacements[j] = (x - frame.Centre) * frame.InverseHalfWidth - Chebyshev.Nodes[j];
        }

        return true;
    }

    private static bool IsOrdinary(double value) => Math.Abs(value) is > 1 / Extreme and < Extreme;

    /// <summary>Whether the sample is as good as the one before it, and only has a small value.</summary>
    private readonly bool IsNearZero(Ball sample, int j) => j > 0 && sample.Error < tolerance * SampleShare * Math.Abs(values[j - 1]);

    private readonly Piece? FitLogarithm<T>(double middle)
        where T : struct, ILanes<T>
    {
        var (logs, noise) = (default(PieceVector), 0.0);
        for (var j = 0; j < Size; j++)
        {
            (logs[j], noise) = (Math.Log(values[j] / middle), double.MaxNative(noise, errors[j] / Math.Abs(values[j])));
        }

        var piece = frame with { Exponential = 1, Scale = middle, Floor = -1 };
        piece.Error = Interpolate<T>(logs, 0, noise + Rounding.Unit, ref piece) + 4 * Rounding.Unit;
        return piece.Error < tolerance ? piece : null;
    }

    private readonly Piece? FitDirectly<T>(double middle)
        where T : struct, ILanes<T>
    {
        var (differences, noise) = (default(PieceVector), 0.0);
        for (var j = 0; j < Size; j++)
        {
            (differences[j], noise) = (values[j] - middle, double.MaxNative(noise, errors[j]));
        }

        var piece = frame;
        piece.Error = Interpolate<T>(differences, middle, noise, ref piece);
        piece.Floor = piece.Error / tolerance + piece.Error;

        // Points near a zero are evaluated alone, so the piece pays only if they are few.
        var served = 0;
        foreach (var value in values)
        {
            served += Math.Abs(value) > piece.Floor ? 1 : 0;
        }

        return served >= Size * 3 / 4 ? piece : null;
    }

    private readonly double Interpolate<T>(in PieceVector samples, double offset, double noise, ref Piece piece)
        where T : struct, ILanes<T>
    {
        // Each sample is moved along the chord between its neighbours to where its node should have been.
        var placed = default(PieceVector);
        for (var j = 0; j < Size; j++)
        {
            var (before, after) = (Math.Max(j - 1, 0), Math.Min(j + 1, Size - 1));
            var slope = (samples[before] - samples[after]) / (Chebyshev.Nodes[before] - Chebyshev.Nodes[after]);
            placed[j] = samples[j] - slope * misplacements[j];
        }

        return Chebyshev.Lebesgue * noise + Chebyshev.Interpolate<T>(placed, offset, ref piece);
    }
}
