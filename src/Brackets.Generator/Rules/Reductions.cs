using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Small identities that leave less for the run time to do.</summary>
internal static class Reductions
{
    /// <summary>A quotient of gammas further apart than this is cheaper as it stands than as linear factors.</summary>
    private const int WidestCancellation = 2;

    /// <summary>Γ(L)/Γ(L + 1) = 1/L, and the like.</summary>
    public static Term CancelGammas(Term term)
    {
        var pairs =
            from above in term.Gammas
            from below in term.Gammas
            where above is { IsLinear: false, Power: > 0 } && below is { IsLinear: false, Power: < 0 }
                && above.Argument.Slopes == below.Argument.Slopes
            let gap = (above.Argument.Offset - below.Argument.Offset).Value?.AsInt(WidestCancellation)
            where gap is not null
            orderby Math.Abs(gap.Value)
            select (above.Argument, Other: below.Argument, Gap: gap.Value);
        if (pairs.FirstOrDefault() is not ({ } argument, { } other, var steps))
        {
            return term;
        }

        var lower = steps > 0 ? other : argument;
        var linears = Enumerable.Range(0, Math.Abs(steps))
            .Select(k => new GammaFactor(lower + k, Math.Sign(steps), IsLinear: true));
        var cancelled = term with { Gammas = [.. term.Gammas, new(argument, -1), new(other), .. linears] };
        return CancelGammas(cancelled.Collected());
    }

    /// <summary>
    /// Writes powers of several numbers as powers of the smallest primes and what is left, so that 4^s cancels 2^(-2s).
    /// </summary>
    public static Term CancelNumbers(Term term)
    {
        var powers = term.Powers.ToLookup(power => power.Base.Value is { Sign: > 0 });
        return powers[true].Count() < 2
            ? term
            : (term with { Powers = [.. powers[false], .. powers[true].SelectMany(Split)] }).Collected();
    }

    /// <summary>The integral as a product of integrals that share no variable. The first has the coefficient.</summary>
    public static IReadOnlyList<Term> Separate(Term term)
    {
        var linked = new HashSet<Symbol>(term.Contours.Take(1));
        while (term.Gammas.FirstOrDefault(gamma => Touches(gamma) && !linked.IsSupersetOf(gamma.Argument.Variables)) is { } link)
        {
            linked.UnionWith(link.Argument.Variables);
        }

        if (linked.Count == term.Contours.Count)
        {
            return [term];
        }

        var first = Part(term with { Gammas = [.. term.Gammas.Where(Touches)] }, term.Contours.Except(linked));
        var rest = term with
        {
            Coefficient = 1,
            Gammas = [.. term.Gammas.Where(gamma => !Touches(gamma))],
            Powers = [.. term.Powers.Select(power => power with { Exponent = power.Exponent.Homogeneous })],
        };
        return [first, .. Separate(Part(rest, linked))];

        bool Touches(GammaFactor gamma) => linked.Overlaps(gamma.Argument.Variables);
    }

    /// <summary>The integral without some of its variables.</summary>
    private static Term Part(Term term, IEnumerable<Symbol> others) =>
        others.Aggregate(term, (part, variable) => part.Fix(variable, LinearForm.Zero)).Collected();

    private static IEnumerable<PowerFactor> Split(PowerFactor power)
    {
        var rest = power.Base.Coefficient;
        foreach (var prime in (int[])[2, 3])
        {
            var count = 0;
            while ((rest.Numerator % prime).IsZero || (rest.Denominator % prime).IsZero)
            {
                var step = (rest.Numerator % prime).IsZero ? 1 : -1;
                (rest, count) = (rest / ((Rational)prime).Pow(step), count + step);
            }

            yield return new PowerFactor(prime, power.Exponent * count);
        }

        yield return rest < 1 ? new PowerFactor(1 / rest, -power.Exponent) : power with { Base = rest };
    }
}
