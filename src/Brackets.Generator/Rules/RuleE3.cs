using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>With more sums than brackets, each choice of free indices gives a series, by rule E2 on the other indices.</summary>
internal static class RuleE3
{
    /// <summary>The series of a Mellin-Barnes integral, without its coefficient. Singular choices give none.</summary>
    public static IReadOnlyList<Series> Apply(Term integral, Derivation derivation, CancellationToken cancellation)
    {
        var bare = integral with { Coefficient = 1, Followed = [.. integral.Contours.Select(LinearForm.Of)] };
        var brackets = DeltaRule.Apply(GammaLemma.Apply(bare, derivation), derivation);
        var places = Enumerable.Range(0, integral.Gammas.Count).Where(place => integral.Gammas[place].HasPoles).ToList();
        var all = new List<Series>();
        foreach (var choice in Choices(places.Count, integral.Contours.Count))
        {
            cancellation.ThrowIfCancellationRequested();
            var solved = RuleE2.Apply(brackets, [.. brackets.Sums.Where((_, k) => !choice.Contains(k))], Derivation.Silent);
            if (solved.Brackets.Count == 0 && solved.Contours.Count == 0)
            {
                all.Add(ToSeries(solved, integral, [.. choice.Select(k => places[k])]));
            }
        }

        return all;
    }

    /// <summary>The ways to take so many of the numbers below a count, each in rising order.</summary>
    public static IEnumerable<int[]> Choices(int count, int taken) => taken == 0
        ? [[]]
        : from last in Enumerable.Range(taken - 1, Math.Max(0, count - taken + 1))
          from rest in Choices(last, taken - 1)
          select (int[])[.. rest, last];

    private static Series ToSeries(Term solved, Term integral, EquatableArray<int> poles)
    {
        // The linear factors that were not chosen went in as Γ(L)/Γ(L + 1), and come back as they were.
        var unchosen = integral.Gammas.Where((_, place) => !poles.Contains(place));
        foreach (var linear in unchosen.Where(gamma => gamma is { IsLinear: true, HasPoles: true }))
        {
            var argument = linear.Argument;
            for (var place = 0; place < integral.Contours.Count; place++)
            {
                argument = argument.Substitute(integral.Contours[place], solved.Followed[place]);
            }

            solved = solved
                .Times(new GammaFactor(argument, -1))
                .Times(new GammaFactor(argument + 1))
                .Times(new GammaFactor(argument, -1, IsLinear: true));
        }

        solved = solved.Collected();
        var single = solved.Sums.Where((_, k) => integral.Gammas[poles[k]].IsLinear).ToList();
        return new Series(poles, solved.Followed, solved.Coefficient, solved.Integrand) { Kind = KindOf(solved, single) };
    }

    /// <param name="single">The indices of linear factors, which take only the value 0.</param>
    private static SeriesKind KindOf(Term series, List<Symbol> single)
    {
        var factors = series.Gammas
            .Select(gamma => gamma with { Argument = single.Aggregate(gamma.Argument, (form, index) => form.Without(index)) })
            .Concat(ConstantFactors(series.Coefficient))
            .ToList();
        var collides = factors.Exists(factor => factor.HasPoles && Poles.MeetsSome(factor));
        var vanishes = factors.Exists(
            factor => factor is { HasPoles: false, IsLinear: false } && Poles.MeetsAll(factor.Argument));
        return collides ? SeriesKind.Colliding : vanishes ? SeriesKind.Null : SeriesKind.Plain;
    }

    /// <summary>The whole powers in a product, as gammas and linear factors with no slopes.</summary>
    private static IEnumerable<GammaFactor> ConstantFactors(Expr product)
    {
        foreach (var (@base, exponent) in product.Factors.Select(factor => factor.AsPower))
        {
            if (exponent.Value?.AsInt() is { } power)
            {
                yield return @base is Call { Function: Function.Gamma } gamma
                    ? new GammaFactor(LinearForm.Constant(gamma.Argument), power)
                    : new GammaFactor(LinearForm.Constant(@base), power, IsLinear: true);
            }
        }
    }
}
