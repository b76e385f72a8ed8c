using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Barnes's two lemmas, each of which does one contour in closed form.</summary>
internal static class BarnesLemmas
{
    public static Term Apply(Term term, Derivation derivation)
    {
        foreach (var variable in term.Line.Count == 0 ? term.Contours : [])
        {
            if (Integrate(term, variable) is var (reduced, lemma))
            {
                derivation.Note($"Barnes's {lemma} lemma does the integral over {variable}, and leaves {reduced}");
                return Apply(reduced, derivation);
            }
        }

        return term;
    }

    private static (Term Reduced, string Lemma)? Integrate(Term term, Symbol variable)
    {
        var factors = term.Gammas.Where(gamma => gamma.Argument.Has(variable)).ToList();
        if (factors.Count == 0 || factors.Any(gamma => gamma.IsLinear) || term.Exponential.Has(variable)
            || term.Powers.Any(power => power.Exponent.Has(variable)))
        {
            return null;
        }

        // In the second lemma the gamma below the line runs the same way as three of those above it.
        var slope = (factors.Find(gamma => gamma.Power < 0) ?? factors[0]).Argument[variable];
        var (rising, falling, below) = (Offsets(slope, 1), Offsets(-slope, 1), Offsets(slope, -1));
        if (slope.Value is not { } scale
            || rising.Count + falling.Count + below.Count != factors.Sum(gamma => Math.Abs(gamma.Power)))
        {
            return null;
        }

        var total = rising.Concat(falling).Aggregate(LinearForm.Zero, (a, b) => a + b);
        var isFirstLemma = (rising.Count, falling.Count, below.Count) is (2, 2, 0);
        var isSecondLemma = (rising.Count, falling.Count, below.Count) is (3, 2, 1) && below[0] == total;
        if (!isFirstLemma && !isSecondLemma)
        {
            return null;
        }

        // Both give Γ(a + b) for each rising offset a and falling one b. They differ in the gammas below the line.
        var divisors = isFirstLemma ? [total] : rising.ConvertAll(offset => total - offset);
        var reduced = term with
        {
            Contours = [.. term.Contours.Where(contour => contour != variable)],
            Gammas =
            [
                .. term.Gammas.Except(factors),
                .. rising.SelectMany(_ => falling, (a, b) => new GammaFactor(a + b)),
                .. divisors.Select(divisor => new GammaFactor(divisor, -1)),
            ],
        };
        return (reduced.Times(1 / scale.Abs).Collected(), isFirstLemma ? "first" : "second");

        List<LinearForm> Offsets(Expr wanted, int powerSign) =>
        [
            .. factors.Where(gamma => gamma.Argument[variable] == wanted && gamma.Power * powerSign > 0)
                .SelectMany(gamma => Enumerable.Repeat(gamma.Argument.Without(variable), Math.Abs(gamma.Power))),
        ];
    }
}
