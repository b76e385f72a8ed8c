using Brackets.Generator.Algebra;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>When a sum of monomials keeps its sign for all positive values of the variables.</summary>
internal static class Positivity
{
    /// <summary>
    /// The real part is never negative. This is exact for two terms and for a trinomial in one power, and else sufficient.
    /// </summary>
    public static Condition NeverNegative(Coordinates x, Expr sum) => Bound(x, Numerator(x, sum), Condition.NonNegative);

    /// <summary>The same with no zero either.</summary>
    public static Condition AlwaysPositive(Coordinates x, Expr sum)
    {
        var terms = Numerator(x, sum);
        return Bound(x, terms, Condition.Positive) & Condition.Any(terms.Select(term => Condition.Positive(term.Coefficient)));
    }

    public static Condition AreReal(IEnumerable<Monomial> terms) =>
        Condition.All(terms.Select(term => Condition.Real(term.Coefficient)));

    /// <summary>Every coefficient is real and not negative.</summary>
    public static Condition TermByTerm(IEnumerable<Monomial> terms) =>
        Condition.All(terms.Select(term => Condition.Real(term.Coefficient) & Condition.NonNegative(term.Coefficient)));

    /// <summary>
    /// If one of three shapes is a weighted geometric mean of the others: when the outer terms are positive, and by how much the
    /// middle one may fall before the sum has a zero, by the inequality of the arithmetic and geometric means.
    /// </summary>
    public static (Condition Applies, Expr Margin)? Trinomial(Coordinates x, IReadOnlyList<Monomial> terms)
    {
        for (var place = 0; terms.Count == 3 && place < 3; place++)
        {
            var (middle, first, last) = (terms[place], terms[(place + 1) % 3], terms[(place + 2) % 3]);
            if (Weight(x.Exponents(middle.Shape / first.Shape), x.Exponents(last.Shape / first.Shape)) is { } weight)
            {
                var mean = (first.Coefficient / (1 - weight)).Pow(1 - weight) * (last.Coefficient / weight).Pow(weight);
                var applies = AreReal(terms) & Condition.Positive(first.Coefficient) & Condition.Positive(last.Coefficient);
                return (applies, middle.Coefficient + mean);
            }
        }

        return null;
    }

    /// <summary>The terms of the sum once it is multiplied by those of its divisors that are positive sums.</summary>
    private static IReadOnlyList<Monomial> Numerator(Coordinates x, Expr sum)
    {
        var terms = x.Terms(sum);
        var divisor = terms.SelectMany(term => term.Shape.Factors)
            .FirstOrDefault(factor => factor is Power { Base: Sum, IsDivisor: true } && factor.IsPositive());
        return divisor is null ? terms : Numerator(x, Expr.Add(terms.Select(term => term.Value / divisor)));
    }

    private static Condition Bound(Coordinates x, IReadOnlyList<Monomial> terms, Func<Expr, Condition> test)
    {
        var innerSums = terms.Where(term => !term.Shape.IsNonNegative()).SelectMany(term => x.SumsIn(term.Shape));
        if (!innerSums.All(sum => NeverNegative(x, sum).Given(x.Context.Required).IsTrue))
        {
            return Condition.False;
        }

        var each = Condition.All(terms.Select(term => Condition.NonNegative(term.Coefficient)));
        return !each.IsTrue && Trinomial(x, terms) is var (applies, margin) ? each | (applies & test(margin)) : each;
    }

    /// <summary>The number between 0 and 1 that the first vector is times the second, if there is one.</summary>
    private static Rational? Weight(Expr[]? part, Expr[]? whole)
    {
        if (part is null || whole is null)
        {
            return null;
        }

        var ratios = part.Zip(whole, (a, b) => (a, b)).Where(pair => !pair.a.IsZero || !pair.b.IsZero)
            .Select(pair => pair.b.IsZero ? null : (pair.a / pair.b).Value).Distinct().ToList();
        return ratios is [{ Sign: > 0 } ratio] && ratio < 1 ? ratio : null;
    }
}
