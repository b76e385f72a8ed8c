using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Σ φ(n) f(n) ⟨a n + b⟩ = f(n*) Γ(-n*)/|a|, where n* = -b/a.</summary>
internal static class RuleE1
{
    public static Term Apply(Term term, Pivot pivot) => pivot.Eliminate(term.Times(Indicator(pivot.Variable)));

    /// <summary>
    /// Σ φ(n) f(n) = (1/2πi)∫ Γ(-n) f(n) dn. The delta rule then does to the contour what this rule does to the sum, so
    /// sums and contours are interchangeable.
    /// </summary>
    public static Term AsContours(Term term) => term with
    {
        Sums = [],
        Contours = [.. term.Sums, .. term.Contours],
        Gammas = [.. term.Sums.Select(Indicator), .. term.Gammas],
    };

    private static GammaFactor Indicator(Symbol index) => new(-LinearForm.Of(index));
}
