using Brackets.Generator.Algebra;

namespace Brackets.Generator.Rules;

/// <summary>
/// The integral of x^(a - 1) over the half line is the bracket ⟨a⟩. Under a contour this is the paper's Theorem 7.1.
/// </summary>
internal static class RuleP1
{
    public static Term Apply(Term term, Symbol coordinate)
    {
        var powers = term.Powers.ToLookup(power => power.Base == coordinate);
        var exponent = powers[true].Aggregate(LinearForm.Constant(1), (sum, power) => sum + power.Exponent);
        return term with { Powers = [.. powers[false]], Brackets = [.. term.Brackets, exponent] };
    }
}
