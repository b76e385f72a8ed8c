using Brackets.Runtime.Contours;
using Brackets.Runtime.Folds.Cones;
using Brackets.Runtime.Folds.Geometry;
using Brackets.Runtime.Folds.Lattices;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds;

/// <summary>Evaluates a Mellin-Barnes integral in several variables, by the cheaper of quadrature and a multiple series.</summary>
internal sealed class ManyFold<T>
    where T : struct, IReal<T>
{
    /// <summary>Quadrature that costs less than this is done without looking for a series, which costs as much.</summary>
    private const double QuickWork = 5e5, PreciseWork = 2e6;

    /// <summary>A result within so many bits of the goal is not worth a second method.</summary>
    private const int SlackBits = 12;

    /// <summary>Quadrature works in double-double at most, so it gains nothing from precision beyond the first big float.</summary>
    private const int LastQuadratureBits = 256;

    private readonly MellinBarnesIntegral<T> integral;
    private readonly Effort effort;
    private readonly Outline outline;
    private readonly double[][] rays;
    private List<StraightTerm<T>>? terms;
    private (Number<T> Value, EvaluationMethod Method) best = (Number<T>.Unknown, EvaluationMethod.None);

    private ManyFold(MellinBarnesIntegral<T> integral, Effort effort)
    {
        (this.integral, this.effort, outline) = (integral, effort, Outline.Of(integral));
        rays = Rays.Of(outline);
    }

    private bool IsSettled => best.Value.Radius <= best.Value.Size * Magnitude.PowerOfTwo(SlackBits - effort.GoalBits);

    public static Number<T> Evaluate(MellinBarnesIntegral<T> integral, Effort effort)
    {
        // The ladder takes the limit of a zero argument.
        if (integral.ZeroPowers.Count > 0)
        {
            return Number<T>.Singular;
        }

        effort.Lengthen();
        var (weight, barnes) = BarnesForm.Of(integral);
        return weight.Radius.IsFinite ? weight * new ManyFold<T>(barnes, effort).Value() : weight;
    }

    private Number<T> Value()
    {
        var widening = new Widening<T>(integral, outline, order: 0, effort);
        if (widening.Pinch is { } pinch)
        {
            return pinch;
        }

        terms = widening.Terms;
        if (Chambers.Vanishes(outline, rays))
        {
            return default;
        }

        if (T.Precision <= DoubleDouble.Precision)
        {
            Integrate((T.Precision == Binary64.Precision ? QuickWork : PreciseWork) * (terms?.Count ?? 0), mayFade: false);
        }

        // In double a second method seldom does better than more precision.
        if (T.Precision == Binary64.Precision ? !best.Value.Radius.IsFinite : !IsSettled)
        {
            SumOrIntegrate();
        }

        effort.Used(best.Method);
        return outline.IsReal ? Number.Re(best.Value) : best.Value;
    }

    private void SumOrIntegrate()
    {
        var wasIntegrated = best.Value.Radius.IsFinite;
        var series = ConeSeries<T>.Fastest(integral, outline, effort);
        var seriesWork = (series?.Operations ?? double.PositiveInfinity) * Effort.CostOfOperation<T>();
        if (T.Precision == Binary64.Precision)
        {
            Keep(seriesWork < QuickWork ? series!.Sum(effort) : Number<T>.Unknown, EvaluationMethod.Series);
            return;
        }

        if (!wasIntegrated && seriesWork > PreciseWork && T.Precision <= DoubleDouble.Precision)
        {
            Integrate(seriesWork, mayFade: true);
            wasIntegrated = IsSettled || double.IsInfinity(seriesWork);
        }

        if (series is not null && !IsSettled)
        {
            var sum = series.Sum(effort);
            Keep(sum.IsSingular ? series.SumApart(effort) : sum, EvaluationMethod.Series);

            // More precision mends a series that collides or cancels, and quadrature is worth no more than that costs.
            seriesWork = sum.IsSingular || sum.Radius.IsFinite ? 30 * series.Operations * Effort.CostOfBigFloat(LastQuadratureBits) : double.PositiveInfinity;
        }

        if (!wasIntegrated && !IsSettled && (T.Precision <= DoubleDouble.Precision || !best.Value.Radius.IsFinite))
        {
            Integrate(seriesWork, mayFade: true);
        }
    }

    private void Integrate(double workLimit, bool mayFade)
    {
        if (terms is not null && T.Precision <= LastQuadratureBits && LatticeQuadrature<T>.Applies(outline, rays))
        {
            Keep(new LatticeQuadrature<T>(rays, effort, Math.Min(workLimit, Work.Most), mayFade).Sum(terms, order: 0)[0], EvaluationMethod.Quadrature);
        }
    }

    private void Keep(Number<T> value, EvaluationMethod method) => best = value.Radius < best.Value.Radius ? (value, method) : best;
}
