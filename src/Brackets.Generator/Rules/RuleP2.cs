using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>A power of a sum, in powers of its terms.</summary>
internal static class RuleP2
{
    /// <summary>(a1 + … + ar)^α = Σ φ(n1)…φ(nr) a1^n1 … ar^nr ⟨n1 + … + nr - α⟩/Γ(-α).</summary>
    public static Term Of(IReadOnlyList<Expr> terms, LinearForm exponent, IReadOnlyList<Symbol> indices) => new(1)
    {
        Sums = [.. indices],
        Brackets = [indices.Aggregate(-exponent, (sum, index) => sum + LinearForm.Of(index))],
        Gammas = [new(-exponent, -1)],
        Powers = [.. terms.Zip(indices, (term, index) => new PowerFactor(term, LinearForm.Of(index)))],
    };

    /// <summary>(a - b)^α for b &lt; a, and 0 beyond, is a^α Γ(α + 1) (1/2πi)∫ Γ(s)/Γ(s + α + 1) (b/a)^(-s) ds.</summary>
    public static Term OfEdge(Expr a, Expr b, LinearForm exponent, Symbol contour)
    {
        var s = LinearForm.Of(contour);
        return new(1)
        {
            Contours = [contour],
            Gammas = [new(exponent + 1), new(s), new(s + exponent + 1, -1)],
            Powers = [new(a, exponent), new(b / a, -s)],
        };
    }

    /// <summary>log(a/b)^k/k! for b &lt; a, and 0 beyond, is (1/2πi)∫ s^(-k - 1) (b/a)^(-s) ds.</summary>
    public static Term OfStep(Expr a, Expr b, int logarithms, Symbol contour) => new(1)
    {
        Contours = [contour],
        Gammas = [new(LinearForm.Of(contour), -logarithms - 1, IsLinear: true)],
        Powers = [new(b / a, -LinearForm.Of(contour))],
    };
}
