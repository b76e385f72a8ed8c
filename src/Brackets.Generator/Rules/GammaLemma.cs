using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Γ(a) = Σ φ(n) ⟨a + n⟩: each gamma above the line becomes a sum and a bracket.</summary>
internal static class GammaLemma
{
    /// <summary>Far above the numbers of a formula's own variables.</summary>
    private const int FirstIndex = 900_000;

    /// <summary>Expands one copy of each factor that has poles. The new sums are in the order of those factors.</summary>
    public static Term Apply(Term term, Derivation derivation)
    {
        var (sums, brackets, gammas) = (new List<Symbol>(), new List<LinearForm>(), new List<GammaFactor>());
        foreach (var factor in term.Gammas)
        {
            if (!factor.HasPoles)
            {
                gammas.Add(factor);
                continue;
            }

            var index = new Symbol($"n{sums.Count + 1}", SymbolKind.Variable, FirstIndex + sums.Count, Domain.Complex);
            sums.Add(index);
            brackets.Add(factor.Argument + LinearForm.Of(index));
            gammas.Add(factor with { Power = factor.Power - Math.Sign(factor.Power) });
            if (factor.IsLinear)
            {
                // 1/L = Γ(L)/Γ(L + 1).
                gammas.Add(new GammaFactor(factor.Argument + 1, -1));
            }
        }

        var expanded = term with
        {
            Sums = [.. term.Sums, .. sums],
            Brackets = [.. term.Brackets, .. brackets],
            Gammas = [.. gammas.Where(gamma => gamma.Power != 0)],
        };
        derivation.Note($"Gamma lemma: {expanded}");
        return expanded;
    }
}
