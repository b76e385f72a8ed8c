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
            if (Integrate(term, variable) is var (reduced, lemma) && reduced is not null)
            {
                derivation.Note($"Barnes's {lemma} lemma does the integral over {variable}, and leaves {reduced}");
                return Apply(reduced, derivation);
            }
        }

        return term;
    }

    private static (Term? Reduced, string? Lemma) Integrate(Term term, Symbol variable)
    {
        var factors = term.Gammas.Where(gamma => gamma.Argument.Has(variable)).ToList();
        if (factors.Count == 0 || factors.Any(gamma => gamma.IsLinear) || term.Exponential.Has(variable)
            || term.Powers.Any(power => power.Exponent.Has(variable)))
        {
            return default;
        }

        // In the second lemma the gamma below the line runs the same way as three of those above it.
        var slope = (factors.Find(gamma => gamma.Power < 0) ?? factors[0]).Argument[variable];
        var (rising, falling, below) = (Offsets(slope, 1), Offsets(-slope, 1), Offsets(slope, -1));
        if (slope.Value is not { } scale
            || rising.Count + falling.Count + below.Count != factors.Sum(gamma => Math.Abs(gamma.Power)))
        {
            return default;
        }

        var total = rising.Concat(falling).Aggregate(LinearForm.Zero, (a, b) => a + b);
        var (divisors, lemma) = (rising.Count, falling.Count, below.Count) switch
        {
            (2, 2, 0) => ([total], "first"),
            (3, 2, 1) when below[0] == total => (rising.Select(offset => total - offset).ToList(), "second"),
            _ => ((List<LinearForm>?)null, ""),
        };
        if (divisors is null)
        {
            return default;
        }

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
        return (reduced.Times(1 / scale.Abs).Collected(), lemma);

        List<LinearForm> Offsets(Expr wanted, int side) =>
        [
            .. factors.Where(gamma => gamma.Argument[variable] == wanted && gamma.Power * side > 0)
                .SelectMany(gamma => Enumerable.Repeat(gamma.Argument.Without(variable), Math.Abs(gamma.Power))),
        ];
    }
}
