using Brackets.Generator.Algebra;

namespace Brackets.Generator.Rules;

/// <summary>(1/2πi)∫ F(s) ⟨a + b s⟩ ds = F(-a/b)/|b|: a bracket removes a contour.</summary>
internal static class DeltaRule
{
    /// <summary>Uses every bracket that holds a contour's variable.</summary>
    public static Term Apply(Term term, Derivation derivation)
    {
        var solutions = new List<(Symbol Variable, LinearForm Value)>();
        while (Pivot.Choose(term, term.Contours) is { } pivot)
        {
            solutions.Add((pivot.Variable, pivot.Solution));
            term = pivot.Eliminate(term);
        }

        term = term.Collected();
        if (solutions.Count > 0 && derivation != Derivation.Silent)
        {
            derivation.Note(
                $"Delta rule: {Pivot.Describe(solutions)}{(term.Brackets.Count == 0 ? "." : $", which leaves {term}")}");
        }

        return term;
    }
}
