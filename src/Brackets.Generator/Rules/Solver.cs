using Brackets.Generator.Algebra;

namespace Brackets.Generator.Rules;

/// <summary>Uses up the brackets of a term, which leaves a closed form or a Mellin-Barnes integral.</summary>
internal static class Solver
{
    /// <param name="mayCancel">Whether the term is one of several, whose poles may cancel.</param>
    /// <param name="exactBrackets">How many brackets, at the start, the regulator must not shift.</param>
    public static Term RemoveBrackets(Term term, Derivation derivation, bool mayCancel, int exactBrackets = 0)
    {
        if (term.Brackets.Count == 0)
        {
            return RuleE1.AsContours(term).Collected();
        }

        // In several variables not every pinch is seen at compile time.
        var regulated = Regulator.ShiftBrackets(term, exactBrackets);
        var isSingular = (mayCancel && term.Index > 1) || Regulator.IsSingular(Solve(regulated, Derivation.Silent));
        var start = isSingular ? regulated : Regulator.AtZero(term);
        derivation.Note($"Bracket series, of index {term.Index}{(isSingular ? ", in the limit δ → 0" : "")}: {start}");
        return Solve(start, derivation);
    }

    /// <summary>
    /// Parts off the arguments at which the slope that the first bracket is solved with is zero, if another can take its place.
    /// </summary>
    public static IEnumerable<Term> ByVanishingSlopes(Term term)
    {
        if (Pivot.Choose(term, term.Integrand.Variables) is not { } pivot)
        {
            return [term];
        }

        var vanishes = Condition.Zero(pivot.Slope);
        var brackets = term.Brackets.Select((form, place) => place == pivot.Place ? form.Without(pivot.Variable) : form);
        var without = term.Where(vanishes) with { Brackets = [.. brackets] };
        return vanishes.IsFalse || BracketSystem.Check(without) is not null
            ? [term]
            : [term.Where(!vanishes), .. ByVanishingSlopes(without)];
    }

    /// <summary>Does the contours that have a closed form, and tidies the rest.</summary>
    public static Term Reduce(Term integral, Derivation derivation)
    {
        var reduced = BarnesLemmas.Apply(Reductions.CancelNumbers(integral), derivation);
        return reduced.Contours.Count == 1 ? Reductions.CancelGammas(reduced) : reduced;
    }

    private static Term Solve(Term term, Derivation derivation) => term is { Index: 0, Contours.Count: 0 }
        ? RuleE2.Apply(term, term.Sums, derivation)
        : DeltaRule.Apply(RuleE1.AsContours(term), derivation);
}
