using Brackets.Runtime.Evaluation;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Expansion;

/// <summary>Expands any formula from its values at ±δ, ±3δ, ±5δ, …, with as many more digits as the differences cancel.</summary>
/// <remarks>
/// The even and the odd part are each a Laurent series in the square of the variable. The nodes are real, so the variable
/// may stand in a slope or move along a branch cut, and a real formula needs only real arithmetic.
/// </remarks>
internal sealed class Stencil<TFormula, T>(Number<T>[] parameters, int order, Effort effort)
    where TFormula : IFormula
    where T : struct, IReal<T>
{
    /// <summary>With δ = 2^-b of the radius, the terms fall to about exp(-2^b) before they rise again.</summary>
    private const int FewestStepBits = 7;

    /// <summary>The bits that the coefficients keep, with some for cancellation within the formula.</summary>
    private const int KeptBits = 66;

    /// <summary>The step is chosen as if for a double pole.</summary>
    private const int UsualPole = 2;

    /// <summary>A branch point shows if its power is at most about this far above the order.</summary>
    private const int VisibleOrders = 6;

    /// <summary>Nodes beyond those that the step predicts, for poles of high order and for a smaller radius than was assumed.</summary>
    private const int SparePairs = 14;

    /// <summary>Short, so that sums with it are exact; and no power of two, so that no likely pole lies on a node.</summary>
    private static readonly Number<T> StepMantissa = Number<T>.Ratio(971, 1024);

    /// <summary>The bits by which the step lies below the radius of convergence.</summary>
    public int StepBits { get; init; } = UsualStepBits(order);

    /// <summary>Whether all values were had and yet their differences did not settle, as at a branch point.</summary>
    public bool HasStalled { get; private set; }

    /// <summary>The last value, if that was singular or unknown.</summary>
    public Number<T> Failure { get; private set; }

    public static int UsualStepBits(int order)
    {
        var differences = Math.Max(order, 0) + UsualPole;
        return Math.Max(FewestStepBits, Math.Min((T.Precision - KeptBits) / differences, T.Precision / (differences + VisibleOrders)));
    }

    /// <summary>The series through the order, given log₂ of the distance to the next singularity; or null.</summary>
    public PowerSeries<T>? Expand(double logRadius)
    {
        var step = StepMantissa.ScaleB(Math.Floor(logRadius) - StepBits);

        var highest = (Math.Max(order, 0) + 1) / 2;
        var (even, odd) = (new Extrapolation<T>(Math.Max(order, 0) / 2), new Extrapolation<T>(Math.Max(highest - 1, 0)));
        var mostPairs = T.Precision / (2 * (StepBits - 3)) + highest + SparePairs;
        for (long node = 1; node < 2 * mostPairs; node += 2)
        {
            var above = At(step * node);
            var below = above.Radius.IsFinite ? At(step * -node) : above;
            if (!below.Radius.IsFinite)
            {
                Failure = below;
                return null;
            }

            even.Add((above + below) / 2);
            odd.Add((above - below) / (2 * node));
            if (even.Settled() is { } evens && odd.Settled() is { } odds)
            {
                return PowerSeries<T>.From(
                    Math.Min(2 * evens.Lowest, 2 * odds.Lowest + 1),
                    order,
                    power => (power % 2 == 0 ? evens : odds)[power >> 1] * Number.Pow(step, -power));
            }
        }

        HasStalled = true;
        return null;
    }

    private Number<T> At(Number<T> variable) => effort.Spend<T>(10 * Effort.OperationsPerGamma<T>())
        ? Limit.Evaluate<TFormula, T>([.. parameters, variable], effort)
        : Number<T>.Unknown;
}
