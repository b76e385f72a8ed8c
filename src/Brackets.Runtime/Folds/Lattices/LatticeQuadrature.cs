using Brackets.Runtime.Folds.Geometry;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>Integrates terms along straight contours, within a limit of work.</summary>
internal sealed class LatticeQuadrature<T>(double[][] rays, Effort effort, double workLimit, bool mayFade)
    where T : struct, IReal<T>
{
    /// <summary>An integrand that still matters this far out is faded out by a window instead.</summary>
    private const double LongestReach = 3000;

    private const double Growth = 1.5;
    private const int MostWidenings = 3;

    /// <summary>Tables in double serve while the goal leaves this many of its bits for rounding and cancellation.</summary>
    private const int QuickGoalBits = 38;

    /// <summary>The cost of choosing a contour and a lattice.</summary>
    private const double PlanningCost = 2e4;

    private readonly bool isPrecise = T.Precision > Binary64.Precision && effort.GoalBits > QuickGoalBits;
    private double workLeft = workLimit;

    /// <summary>A few bits past the goal, for the integral is smaller than that of its modulus.</summary>
    private double Depth => Math.Log(2) * Math.Min(effort.GoalBits + (isPrecise ? 3 : 7), isPrecise ? DoubleDouble.Precision - 4 : 52);

    /// <summary>Whether the integrand stays below some power on straight contours.</summary>
    public static bool Applies(Outline outline, double[][] rays) => Array.TrueForAll(rays, ray => outline.Decay(ray) > -1e-12);

    public Number<T> Sum(List<StraightTerm<T>> terms)
    {
        Number<T> sum = default;
        for (var k = 0; k < terms.Count && sum.Radius.IsFinite; k++)
        {
            sum += terms[k].Weight * Integrate(terms[k], workLeft / (terms.Count - k));
        }

        return sum;
    }

    private Number<T> Integrate(StraightTerm<T> term, double share)
    {
        var floor = workLeft - share;
        if (!Spend(PlanningCost, floor))
        {
            return Number<T>.Unknown;
        }

        // Spare precision absorbs cancellation, so a precise sum keeps further from the poles.
        var search = new ContourSearch(term.Outline, rays, caution: isPrecise ? 3 : 0.75);
        if (Array.TrueForAll(rays, ray => term.Outline.Decay(ray) > Depth / LongestReach)
            && search.From(term.Polytope, Depth, double.MaxValue) is var survey
            && Plain(term, survey, floor) is { Radius.IsFinite: true } plain)
        {
            return plain;
        }

        var isSlow = Array.Exists(rays, ray => term.Outline.Decay(ray) < Window.SlowDecay);
        return isSlow && mayFade ? Windowed(term, search, floor) : Number<T>.Unknown;
    }

    /// <summary>One sum, and wider ones while the tables' ends are what limits the accuracy.</summary>
    private Number<T> Plain(StraightTerm<T> term, Survey survey, double floor)
    {
        var settings = new SumSettings(Depth, isPrecise);
        return Widened(term, survey, ref settings, floor);
    }

    private Number<T> Widened(StraightTerm<T> term, Survey survey, ref SumSettings settings, double floor)
    {
        var enough = Math.Max(30 * Math.Exp(-Depth), Math.ScaleB(400, isPrecise ? -DoubleDouble.Precision : -Binary64.Precision));
        var (best, blur) = (Number<T>.Unknown, double.PositiveInfinity);
        for (var (trial, widenings) = (settings, 0); widenings <= MostWidenings && blur > enough; widenings++)
        {
            var sum = new LatticeSum<T>(term.Integral, term.Outline, survey, trial);
            if (!Spend(sum.Cost, floor) || (sum.Evaluate() is var wider && !(wider.Blur < blur / 2)))
            {
                break;
            }

            (best, blur, settings) = (wider.Value, wider.Blur, trial);
            trial = trial with { Spread = trial.Spread * Growth };
        }

        return best;
    }

    /// <summary>Sums under ever longer windows, until they agree.</summary>
    private Number<T> Windowed(StraightTerm<T> term, ContourSearch search, double floor)
    {
        var outline = term.Outline;
        var reach = Window.FirstReach(outline, rays, term.Polytope.Centre, Depth);
        if (!(reach < 10 * LongestReach))
        {
            return Number<T>.Unknown;
        }

        var centre = search.From(term.Polytope, Depth, reach).Centre;

        // A strip along a ray that does not decay ends in corners, which lie beyond the ends of the rays.
        var settings = new SumSettings(Depth, isPrecise, outline.Variables, Math.Max(reach, Window.FirstReach(outline, rays, centre, Depth)));
        var (best, previous) = (Number<T>.Unknown, Number<T>.Unknown);
        Magnitude change = Magnitude.Infinity, earlierChange = Magnitude.Infinity;
        while (true)
        {
            var value = Widened(term, new(outline, rays, centre, Depth, settings.Reach), ref settings, floor);
            if (!value.Radius.IsFinite)
            {
                return best;
            }

            // Two windows may agree by chance, so the change counts as no less than the earlier ones predict. The factor covers
            // an error that falls only as the reciprocal of the reach.
            var latest = previous.Radius.IsFinite ? (value - previous).Size : Magnitude.Infinity;
            var predicted = change.IsFinite && change < earlierChange && earlierChange.IsFinite ? change * change / earlierChange : change;
            var error = Magnitude.Max(latest, predicted) * 4;
            var isNoise = Magnitude.Max(latest, predicted) <= value.Radius * 4;
            if (error.IsFinite && (isNoise || latest * Growth < change) && value.Widen(error).Radius < best.Radius)
            {
                best = value.Widen(error);
            }

            if (best.Radius.IsFinite && (isNoise || best.Radius <= best.Size * Magnitude.PowerOfTwo(8 - effort.GoalBits)))
            {
                return best;
            }

            (previous, earlierChange, change) = (value, change, latest);
            settings = settings with { Reach = settings.Reach * Growth };
        }
    }

    private bool Spend(double cost, double floor)
    {
        if (!(cost <= workLeft - floor) || !Work.TrySpend<Binary64>(effort, cost))
        {
            return false;
        }

        workLeft -= cost;
        return true;
    }
}
