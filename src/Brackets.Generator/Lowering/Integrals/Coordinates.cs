using Brackets.Generator.Algebra;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>A constant times a shape, which holds all that depends on the variables of integration.</summary>
internal sealed record Monomial(Expr Coefficient, Expr Shape)
{
    public Expr Value => Coefficient * Shape;
}

/// <summary>The variables of one integral, and how expressions depend on them.</summary>
internal sealed class Coordinates(Context context, IReadOnlyList<Symbol> symbols, bool mustConverge)
{
    /// <summary>False if the integral is continued analytically instead.</summary>
    public bool MustConverge => mustConverge;

    public Context Context => context;

    public IReadOnlyList<Symbol> Symbols => symbols;

    public bool OccurIn(Expr expr) => expr.Has(symbol => symbol.Kind == SymbolKind.Coordinate && symbols.Contains(symbol));

    public Monomial Split(Expr product)
    {
        var factors = product.Factors.ToLookup(OccurIn);
        return new(product.Coefficient * Expr.Multiply(factors[false]), Expr.Multiply(factors[true]));
    }

    /// <summary>An integral with only the constant part of each base, which sets the phase of its argument.</summary>
    public Term WithoutVariables(Term integral) =>
        integral with { Powers = [.. integral.Powers.Select(power => power with { Base = Split(power.Base).Coefficient })] };

    /// <summary>The expression multiplied out, with one term for each shape.</summary>
    public IReadOnlyList<Monomial> Terms(Expr expr) => Collect(Distribution.Of(context, expr, OccurIn));

    /// <summary>The same, with the sums that are factors of its terms left whole.</summary>
    public IReadOnlyList<Monomial> Summands(Expr sum) => Collect(sum.Terms);

    /// <summary>The power of each variable in a shape, or null if it is no product of such powers.</summary>
    public Expr[]? Exponents(Expr shape)
    {
        var powers = shape.Factors.Select(factor => factor.AsPower).ToList();
        return powers.TrueForAll(power => power.Base is Symbol)
            ? [.. symbols.Select(symbol => powers.Find(power => power.Base == symbol).Exponent ?? Expr.Zero)]
            : null;
    }

    /// <summary>c and p, if there is one variable and the expression is c x^p.</summary>
    public (Expr Scale, Expr Power)? AsScaledPower(Expr expr) =>
        Split(expr) is var (scale, shape) && Exponents(shape) is [{ IsZero: false } power] ? (scale, power) : null;

    /// <summary>The constant that one sum is times another, if there is one.</summary>
    public Expr? Ratio(Expr sum, Expr other)
    {
        var (terms, others) = (Terms(sum), Terms(other));
        if (terms.Count != others.Count || others.FirstOrDefault(term => term.Shape == terms[0].Shape) is not { } twin)
        {
            return null;
        }

        var ratio = terms[0].Coefficient / twin.Coefficient;
        return Terms(sum - Expr.Add(others.Select(term => ratio * term.Coefficient * term.Shape))).Count == 0 ? ratio : null;
    }

    /// <summary>The sums of several shapes that occur anywhere in an expression.</summary>
    public IEnumerable<Expr> SumsIn(Expr expr) => expr.Nodes().Where(node => node is Sum && OccurIn(node)).Distinct();

    private List<Monomial> Collect(IEnumerable<Expr> terms) =>
    [
        .. terms.Select(Split)
            .GroupBy(term => term.Shape, term => term.Coefficient, (shape, like) => new Monomial(Expr.Add(like), shape))
            .Where(term => !term.Coefficient.Vanishes()),
    ];
}
