using Brackets.Runtime.Contours;
using Brackets.Runtime.Folds.Geometry;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds.Slices;

/// <summary>Moves the contour past poles to a saddle that lies behind them, and adds the slices that it passed.</summary>
/// <remarks>
/// In the tail of a density the integral is exponentially smaller than its integrand anywhere between the poles, and their
/// residues are smaller still, since a denominator cancels their crossings.
/// </remarks>
internal static class Retreat
{
    private const double MostSlices = 1500;

    /// <summary>A contour that is not lower by this much, in the logarithm, is not worth its slices.</summary>
    private const double LeastGain = 20;

    private const int MostMoves = 400, Placings = 64;

    /// <summary>Most slices are far below the sum, and need only be bounded.</summary>
    private const int RoughBits = 8;

    /// <summary>The integral, given a way to evaluate another in Barnes's form; unknown if no saddle is within reach.</summary>
    public static Number<T> Evaluate<T>(
        MellinBarnesIntegral<T> integral, Outline outline, double[][] rays, double[] start, Func<MellinBarnesIntegral<T>, Number<T>> evaluate, Effort effort)
        where T : struct, IReal<T>
    {
        var saddle = Clear(outline, Descend(outline, rays, start));
        if (!(outline.LogEnvelope(saddle) < outline.LogEnvelope(start) - LeastGain))
        {
            return Number<T>.Unknown;
        }

        // Each factor in turn gives up its poles before the saddle. The slices of a later one keep the earlier ones so.
        var line = Array.ConvertAll(saddle, part => Number<T>.Of(part));
        List<(MellinBarnesIntegral<T> Integral, Number<T> Sign)> stages = [(integral, 1)];
        for (var j = 0; j < outline.Factors.Length; j++)
        {
            List<GammaFactor<T>> factors = [.. stages[j].Integral.Factors];
            var sign = outline.Factors[j].HasPoles ? BarnesForm.Reflect(factors, j, line) : 1;
            stages.Add((integral with { Factors = factors }, stages[j].Sign * sign));
        }

        var (goal, sum) = (effort.GoalBits, stages[^1].Sign * evaluate(stages[^1].Integral));
        for (var j = 0; j < outline.Factors.Length; j++)
        {
            for (var k = 0; k < Passed(outline.Factors[j], saddle) && sum.Radius.IsFinite; k++)
            {
                var slice = Slice.At(stages[j].Integral, j, k, RoughBits, effort);
                slice = slice.Radius < sum.Size * Magnitude.PowerOfTwo(-goal) ? slice : Slice.At(stages[j].Integral, j, k, goal, effort);
                sum += stages[j].Sign * slice;
            }
        }

        return sum.Radius.IsFinite ? sum : Number<T>.Unknown;
    }

    private static double Passed(OutlineFactor factor, double[] centre) =>
        factor.HasPoles ? Math.Clamp(Math.Ceiling(-factor.RealPartAt(centre)), 0, factor.IsLinear ? 1 : double.MaxValue) : 0;

    /// <summary>A pattern search along the rays, over the envelope that smooths the poles away.</summary>
    private static double[] Descend(Outline outline, double[][] rays, double[] centre)
    {
        var height = outline.LogEnvelope(centre);
        for (var (step, moves) = (1.0, 0); step > 0.2 && moves < MostMoves; moves++)
        {
            var trials = rays.Select(ray => centre.Zip(ray, (part, along) => part + step * along).ToArray());
            var next = trials.Where(trial => outline.Factors.Sum(factor => Passed(factor, trial)) < MostSlices).MinBy(trial => outline.LogEnvelope(trial));
            (centre, height, step) = next is not null && outline.LogEnvelope(next) is var lower && lower < height
                ? (next, lower, 2 * step)
                : (centre, height, step / 2);
        }

        return centre;
    }

    /// <summary>Of some points spread evenly around one, that which is furthest from the poles.</summary>
    private static double[] Clear(Outline outline, double[] centre) => Enumerable.Range(1, Placings)
        .Select(k => centre.Select((part, i) => part + k * Math.Log(i + 2.0) % 1 - 0.5).ToArray())
        .MaxBy(point => outline.Factors.Where(factor => factor.HasPoles).Min(factor => LogGamma.DistanceToPole(factor.RealPartAt(point))))!;
}
