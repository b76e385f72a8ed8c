using Brackets.Generator.Algebra;

namespace Brackets.Generator.Rules;

/// <summary>
/// As many sums as brackets give f(n*) Π Γ(-n*)/|det A|, where n* makes every bracket vanish: rule E1, over and over.
/// </summary>
internal static class RuleE2
{
    /// <summary>Solves the brackets for the given indices. A singular system leaves brackets in the result.</summary>
    public static Term Apply(Term term, IReadOnlyList<Symbol> indices, Derivation derivation)
    {
        var solutions = new List<(Symbol Variable, LinearForm Value)>();
        while (Pivot.Choose(term, indices) is { } pivot)
        {
            solutions.Add((pivot.Variable, pivot.Solution));
            term = RuleE1.Apply(term, pivot);
        }

        term = term.Collected();
        if (solutions.Count > 0 && derivation != Derivation.Silent)
        {
            derivation.Note($"Rule {(solutions.Count == 1 ? "E1" : "E2")}: {Pivot.Describe(solutions)}.");
        }

        return term;
    }
}
