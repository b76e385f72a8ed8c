using System.Runtime.CompilerServices;
using Brackets.Runtime.Batches.Fits;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>
/// Covers the points of one batch with as few fits as it can, wherever they are many enough to repay the samples.
/// </summary>
internal ref struct Cover<TRungs>(ref TRungs rungs, double tolerance, Span<int> before, Span<byte> fitOfSlot, Span<Interpolant> fits)
    where TRungs : struct, IRungs
{
    /// <summary>Most fits take 25 samples or more, and some fail.</summary>
    public const int LeastPoints = 64;

    /// <summary>So many points repay samples from the ladder, even if the rungs in double could serve each alone.</summary>
    private const int ThoroughPoints = 1 << 16;

    /// <summary>A degree is worth its samples if there are so many points for each.</summary>
    private const double PointsPerSample = 1.5;

    /// <summary>Some fifty milliseconds for a sample from the ladder.</summary>
    private const double WorkShare = 0.05;

    /// <summary>A wave that rises less than this factor above a fit's floor is mostly below it.</summary>
    private const double Headroom = 3;

    private readonly ref TRungs rungs = ref rungs;

    /// <summary>The number of points in all the slots before each.</summary>
    private readonly Span<int> before = before;

    /// <summary>Fit 0 stands for none.</summary>
    private readonly Span<byte> fitOfSlot = fitOfSlot;
    private readonly Span<Interpolant> fits = fits;

    private int used = 1;

    /// <summary>
    /// No more samples are taken than there are points, so that a batch whose fits all fail takes twice the time at most.
    /// </summary>
    private int samplesLeft;

    /// <summary>Fills the table of slots and the fits, and returns how many of those are in use.</summary>
    [MethodImpl(Jit.Apart)]
    public int Build(scoped ReadOnlySpan<double> arguments)
    {
        var counts = before[1..];
        foreach (var x in arguments)
        {
            counts[Slot.Of(x)]++;
        }

        var (first, end) = (counts[..Slot.Outside].IndexOfAnyExcept(0), counts[..Slot.Outside].LastIndexOfAnyExcept(0) + 1);
        for (var slot = Math.Max(first, 0); slot < end; slot++)
        {
            counts[slot] = samplesLeft += counts[slot];
        }

        Fit(Math.Max(first, 0), end);
        return used;
    }

    /// <summary>Fits the slots from first up to end; or else each side of zero, or each half of the points.</summary>
    private void Fit(int first, int end)
    {
        var points = before[end] - before[first];
        if (points < LeastPoints || used == fits.Length || samplesLeft <= 0)
        {
            return;
        }

        first += before[first..end].LastIndexOf(before[first]);
        end = first + before[first..].IndexOf(before[end]);
        if (TryFit(first, end, points) is var (low, high))
        {
            // Towards either end the function may become too small for this fit, and then has a better one of its own.
            fitOfSlot[first..end].Fill((byte)used++);
            Fit(first, Math.Clamp(Slot.Of(low), first, end - 1));
            Fit(Math.Clamp(Slot.Of(high), first, end - 1) + 1, end);
        }
        else if (end - first > 1)
        {
            var median = first + before[first..end].IndexOfAnyExceptInRange(0, before[first] + points / 2);
            var middle = first < Slot.FirstPositive && end > Slot.FirstPositive ? Slot.FirstPositive
                : median > first ? median
                : end - 1;
            Fit(first, middle);
            Fit(middle, end);
        }
    }

    /// <summary>Doubles the degree while that promises a fit. Gives the range in which the fit serves best.</summary>
    [MethodImpl(Jit.Apart)]
    private (double Low, double High)? TryFit(int first, int end, int points)
    {
        var interval = new Interval(Slot.Low(first), Slot.High(end - 1));
        var samples = new Samples(interval, tolerance, isThorough: points >= ThoroughPoints, WorkShare);
        var affordable = Math.Min(Chebyshev.HighestDegree, points / PointsPerSample);
        ref var fit = ref fits[used];
        while (samples.Refine(ref rungs))
        {
            fit.Fit(samples);
            if (fit.IsGood || 2 * samples.Degree > affordable || !fit.MayConverge(samples, affordable))
            {
                samplesLeft -= samples.Degree;
                return fit.IsGood ? samples.RangeAbove(Headroom * fit.Floor) : null;
            }
        }

        samplesLeft -= samples.Degree;
        return null;
    }
}
