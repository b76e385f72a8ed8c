namespace Brackets.Generator.Algebra;

/// <summary>Multiplies out products of sums, to decide equalities that the normal form leaves hidden.</summary>
internal static class Expansion
{
    /// <summary>A product that would give more terms than this is left as it stands.</summary>
    private const int MostTerms = 200;

    private const int HighestPower = 8;

    public static Expr Expand(this Expr expr) => expr switch
    {
        Sum => Expr.Add(expr.Terms.Select(Expand)),
        Product product => product.Factors.Select(Expand).Aggregate((Expr)product.Scale, Distribute),
        Power { Base: Sum } power when power.Exponent.Value?.AsInt(HighestPower) is > 1 and var count =>
            Enumerable.Repeat(power.Base.Expand(), count).Aggregate(Distribute),
        _ => expr,
    };

    /// <summary>The shorter of the expression and its expansion.</summary>
    public static Expr Tidy(this Expr expr)
    {
        if (expr is not (Sum or Product) || !expr.Terms.Any(term => term.Factors.Any(factor => factor is Sum)))
        {
            return expr;
        }

        var expanded = expr.Expand();
        return expanded.Key.Length < expr.Key.Length ? expanded : expr;
    }

    /// <summary>Whether the expression is zero as a rational function of its symbols.</summary>
    public static bool Vanishes(this Expr expr)
    {
        if (expr is not Sum)
        {
            return expr.IsZero || (expr is Product && expr.Factors.Any(Vanishes));
        }

        var expanded = expr.Expand();
        var divisors = expanded.Terms.SelectMany(term => term.Factors).OfType<Power>()
            .Where(power => power is { Base: Sum, IsDivisor: true })
            .GroupBy(power => power.Base, (sum, powers) => sum.Pow(-powers.Min(power => power.Exponent.Coefficient)))
            .ToList();
        return Expr.Add(expanded.Terms.Select(term => Expr.Multiply([term, .. divisors]).Expand())).IsZero;
    }

    private static Expr Distribute(Expr left, Expr right) => left.Terms.Count * right.Terms.Count > MostTerms
        ? left * right
        : Expr.Add(left.Terms.SelectMany(_ => right.Terms, (a, b) => a * b));
}
