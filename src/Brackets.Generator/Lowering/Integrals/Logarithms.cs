using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>Removes logarithms from a product: log z is the derivative of z^δ at δ = 0.</summary>
internal static class Logarithms
{
    /// <summary>The product one step further, or null if it has no logarithm of a variable.</summary>
    public static Expr? Rewrite(Coordinates x, Expr product)
    {
        var factor = product.Factors.FirstOrDefault(factor => factor.AsPower.Base is Call { Function: Function.Log } && x.OccurIn(factor));
        if (factor is null)
        {
            return null;
        }

        var (logarithm, count) = factor.AsPower;
        var (z, rest) = (logarithm.Children[0], product / factor);
        var rewritten = (z.Pow(Expr.Regulator) - z.Pow(-Expr.Regulator)) / (2 * Expr.Regulator);

        // log(1 + w) has a contour of its own, which needs no limit, but cannot share it with a power of the same sum.
        if (count.IsOne && z is Sum && x.Summands(z) is { Count: 2 } terms && terms.FirstOrDefault(term => term.Shape.IsOne) is { } constant
            && rest.Factors.Where(other => other is not Edge).SelectMany(x.SumsIn).All(sum => x.Ratio(sum, z) is null)
            && rest.Factors.OfType<Edge>().All(edge => edge.Along(x, z) is null))
        {
            var (scale, other) = (constant.Coefficient, terms.First(term => term != constant).Value);
            var isPositive = Condition.Real(scale) & Condition.Positive(scale);
            rewritten = Guard.Of(isPositive) * (scale.Apply(Function.Log) + new Application(Functions.LogOnePlus, [other / scale]))
                + Guard.Of(!isPositive) * rewritten;
        }

        x.Context.Inherit(rewritten, logarithm);
        return rest * rewritten.Pow(count);
    }
}
