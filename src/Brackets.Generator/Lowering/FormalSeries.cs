using Brackets.Generator.Algebra;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>
/// Holds a bracket series to the value that the rules assign. Its Mellin-Barnes form has the series of rule E3, but also
/// series from the poles of the summand's own gammas, which the rules know nothing of.
/// </summary>
internal static class FormalSeries
{
    /// <summary>
    /// Follows the arguments of the gammas whose series the rules do give: Γ(-n) for each sum, and those of contours.
    /// </summary>
    public static Term FollowBrackets(Term term) => term with
    {
        Followed =
        [
            .. term.Sums.Select(index => -LinearForm.Of(index)),
            .. term.Gammas.Select(gamma => gamma.Argument).Where(argument => term.Contours.Any(argument.Has)),
        ],
    };

    /// <param name="isFactor">Whether the series stands in an Integral, where it means its analytic continuation.</param>
    public static IReadOnlyList<Term> Restrict(Context context, Term integral, bool isFactor)
    {
        if (integral.Contours.Count != 1)
        {
            CheckRegions(context, integral);
            return [integral];
        }

        var growth = new Growth(integral);
        var slopes = integral.Gammas.Where(gamma => gamma.HasPoles)
            .ToLookup(gamma => integral.Followed.Contains(gamma.Argument), growth.SlopeOf);
        var (ofRules, ofSummand) = (slopes[true], slopes[false]);
        var mixes = Condition.Any(from rule in ofRules from own in ofSummand select Condition.Positive(rule * own));
        var sides = ((int[])[1, -1]).Select(side => HasSeries(side) & Converges(side));
        var terminates = Condition.Any(
            from factor in ofSummand.Any() && !mixes.IsTrue ? integral.Coefficient.Factors : []
            where factor is Power { Base: Call { Function: Function.Gamma }, IsDivisor: true }
            select Condition.Pole(factor.Children[0].Children[0]));
        var converges = (Condition.Any(sides) | terminates).Simplified();
        if (converges.IsFalse)
        {
            throw new FormulaException(
                ProblemKind.Divergent,
                "Every series of rule E3 is discarded: its terms grow without bound as the index goes to ∞. "
                    + "To sum it in Borel's sense, write it as a MellinBarnes.");
        }

        context.Require(converges, Refusal.Divergent, "some series of rule E3 converges");
        if (mixes.IsTrue)
        {
            return [.. SeriesBySeries(context, integral, growth)];
        }

        context.Require(!mixes, Refusal.Inaccurate, "the summand's own poles lie on the other side of the contour");
        return [integral];

        Condition HasSeries(int side) => Condition.Any(ofRules.Select(slope => Condition.Positive(side * slope)));

        Condition Converges(int side) => isFactor && !mixes.IsTrue
            ? Condition.NonNegative(side * growth.Excess)
            : growth.Converges(side, includeRadius: !mixes.IsTrue);
    }

    private static bool IsOfRules(Term integral, Series series) =>
        series.Poles.All(place => integral.Followed.Contains(integral.Gammas[place].Argument));

    private static void CheckRegions(Context context, Term integral)
    {
        var own = integral.Gammas.Where(gamma => gamma.HasPoles && !integral.Followed.Contains(gamma.Argument)).ToList();
        if (own.Count == 0)
        {
            return;
        }

        // Plain sums whose gammas all rise with the indices have their own poles on the far side.
        var arePlainSums = integral.Followed.Count == integral.Contours.Count
            && integral.Contours.All(index => integral.Followed.Contains(-LinearForm.Of(index)));
        var rises = Condition.All(
            own.SelectMany(gamma => gamma.Argument.Slopes, (_, entry) => Condition.NonNegative(entry.Slope)));
        if (arePlainSums && !rises.IsFalse)
        {
            context.Require(rises, Refusal.Inaccurate, "the summand's own poles lie on the other side of the contours");
            return;
        }

        var regions = Regions.Of(integral, Derivation.Silent, context.Cancellation);
        if (regions.Count == 0
            || regions.Any(region => region.Series.Select(series => IsOfRules(integral, series)).Distinct().Count() > 1))
        {
            throw Mixed(context, own[0]);
        }
    }

    /// <summary>
    /// Each series of the rules as an integral of its own, in which nothing else has poles on the side of the sum.
    /// </summary>
    private static IEnumerable<Term> SeriesBySeries(Context context, Term integral, Growth growth)
    {
        foreach (var region in Regions.Of(integral, Derivation.Silent, context.Cancellation))
        {
            foreach (var series in region.Series.Where(series => IsOfRules(integral, series) && !region.Converges!.IsFalse))
            {
                var bare = Term.Of(series).Times(integral.Coefficient) with { Gammas = [] };
                var sum = series.Summand.Gammas.Aggregate(bare, (term, gamma) => TimesReflected(context, term, gamma));
                context.Derivation.Note($"Rule E3 keeps {sum}");
                var when = series.When & growth.Converges(region.Direction[0].Sign);
                yield return RuleE1.AsContours(sum).Collected() with { When = when };
            }
        }
    }

    /// <summary>At whole n, Γ(a - k n) = (-1)^(k n) Γ(a) Γ(1 - a)/Γ(1 - a + k n), which has no poles in n.</summary>
    private static Term TimesReflected(Context context, Term sum, GammaFactor gamma)
    {
        var (argument, power) = (gamma.Argument, gamma.Power);
        if (!gamma.HasPoles || argument.Slopes[0].Slope.IsPositive())
        {
            return sum.Times(gamma);
        }

        if (gamma.IsLinear && (-argument.Slopes[0].Slope).IsPositive())
        {
            return sum.Times(gamma with { Argument = -argument }).Times(((Expr)(-1)).Pow(power));
        }

        return Poles.IsPole(argument.Slopes[0].Slope)
            ? sum.Times(new GammaFactor(-argument + 1, -power)).Times(new PowerFactor(-1, argument.Homogeneous * power))
                .Times((argument.Offset.Apply(Function.Gamma) * (1 - argument.Offset).Apply(Function.Gamma)).Pow(power))
            : throw Mixed(context, gamma);
    }

    private static FormulaException Mixed(Context context, GammaFactor gamma) => context.OutsideClass(
        gamma.ToExpr(),
        "a gamma of the summand has poles among those that the sums run over. Give it an index and a bracket of its own: "
            + "Gamma(a) is the sum of <a + m>.");
}
