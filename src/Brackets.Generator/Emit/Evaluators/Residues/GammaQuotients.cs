using Brackets.Generator.Algebra;

namespace Brackets.Generator.Emit.Evaluators.Residues;

/// <summary>Replaces Γ(z + k)/Γ(z) in a product by z(z + 1)…(z + k - 1).</summary>
internal static class GammaQuotients
{
    /// <summary>A longer product costs more than two gammas.</summary>
    private const int LongestProduct = 4;

    public static Expr Cancel(Expr product)
    {
        var gammas = product.Factors.Select(factor => factor.AsPower)
            .Where(power => power is { Base: Call { Function: Function.Gamma }, Exponent.Value.IsInteger: true })
            .Select(power => (Gamma: (Call)power.Base, power.Exponent.Coefficient.Sign))
            .Where(entry => entry.Gamma.Argument is not Literal)
            .ToList();
        foreach (var (high, sign) in gammas)
        {
            foreach (var (low, _) in gammas.Where(other => other.Sign != sign))
            {
                if ((high.Argument - low.Argument).Value?.AsInt(LongestProduct) is > 0 and var count)
                {
                    var rising = Enumerable.Range(0, count).Select(k => (low.Argument + k).Pow(sign));
                    return Cancel(Expr.Multiply([product, high.Pow(-sign), low.Pow(sign), .. rising]));
                }
            }
        }

        return product;
    }
}
