using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>
/// Of the ways to write an integrand, the one of the lowest index is best. Every function costs a contour, so exponentials
/// are collected and functions are paired before each that is left takes its Mellin-Barnes form.
/// </summary>
/// <param name="pairs">The products of the catalog that may be used.</param>
internal sealed class RuleP3(Coordinates x, Kernels kernels, IReadOnlyList<Entry> pairs)
{
    /// <summary>The integrand as a sum of products of kernels, edges and powers, each under its condition.</summary>
    public IReadOnlyList<(Condition When, Monomial Product)> Apply(Expr integrand)
    {
        var parts =
            from product in Products(integrand)
            let term = x.Split(product.Coefficient * Expr.Multiply(Guard.OtherFactors(product)))
            group term.Coefficient by (When: Guard.ConditionOf(product).Simplified(), term.Shape) into like
            select (like.Key.When, Product: new Monomial(Expr.Add(like), like.Key.Shape));
        return Distribution.Checked([.. parts.Where(part => !part.Product.Coefficient.IsZero)]);
    }

    private IEnumerable<Expr> Products(Expr expr) => Distribution
        .Of(x.Context, expr, sum => x.OccurIn(sum) || sum.Nodes().Any(node => node is Guard))
        .Where(product => !Guard.ConditionOf(product).Simplified().IsFalse)
        .SelectMany(product => Rewrite(product) is { } next ? Products(next) : [product]);

    private Expr? Rewrite(Expr product) => Steps.Open(x, product)
        ?? Steps.Join(x, product)
        ?? Logarithms.Rewrite(x, product)
        ?? CollectExponentials(product)
        ?? (kernels.FindPair(product, pairs) is { } pair ? pair.Others * Guarded(pair.First, pair.Form) : null)
        ?? Singly(product);

    private Expr? CollectExponentials(Expr product)
    {
        var factors = product.Factors.ToLookup(factor => factor is Call { Function: Function.Exp } && x.OccurIn(factor));
        if (factors[true].Count() < 2)
        {
            return null;
        }

        var others = Expr.Multiply(factors[false]);
        var exponents = x.Terms(Expr.Add(factors[true].Select(factor => factor.Children[0]))).Select(term => term.Value).ToList();

        // exp(-m x - m y) needs one contour, not two, if x + y has to be expanded in any case.
        foreach (var sum in x.Symbols.Count > 1 ? x.SumsIn(others * Expr.Multiply(exponents)).ToList() : [])
        {
            var shapes = x.Terms(sum).Select(term => term.Shape).ToList();
            var members = exponents.FindAll(exponent => shapes.Contains(x.Split(exponent).Shape));
            if (members.Count > 1 && x.Ratio(Expr.Add(members), sum) is { } ratio)
            {
                exponents = [.. exponents.Except(members), ratio * sum];
            }
        }

        var collected = product.Coefficient * others * Expr.Multiply(exponents.Select(exponent => exponent.Apply(Function.Exp)));
        return collected == product ? null : collected;
    }

    private Expr? Singly(Expr product)
    {
        var factors = product.Factors.ToLookup(factor => kernels.IsFunction(factor.AsPower.Base));
        var forms = factors[true].Select(factor => factor.AsPower)
            .Select(power => Guarded(power.Base, kernels.Of(power.Base)).Pow(power.Exponent));
        return factors[true].Any() ? product.Coefficient * Expr.Multiply(factors[false].Concat(forms)) : null;
    }

    /// <summary>A function that vanishes with its scale drops out there, though its integral may not be continuous.</summary>
    private Expr Guarded(Expr function, KernelForm form)
    {
        var scale = x.Split(Kernels.ArgumentOf(function)).Coefficient;
        return Guard.Of(!(Condition.Zero(scale) & form.VanishesAtZero)) * form.Value;
    }
}
