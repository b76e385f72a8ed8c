using Brackets.Generator.Algebra;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Rules;

/// <summary>Finds out whether the brackets of a term can be solved at all, and says why not.</summary>
internal static class BracketSystem
{
    /// <summary>With more variables whose slopes are not constant, there are too many determinants to write out.</summary>
    private const int MostOpenVariables = 6;

    /// <param name="origins">The variables of integration that the last brackets came from, by rule P1.</param>
    public static Problem? Check(Term term, IReadOnlyList<Symbol>? origins = null)
    {
        if (term.Brackets.Count == 0 || FirstDependence(term.Brackets) is not { } dependent)
        {
            return null;
        }

        var firstOfOrigins = term.Brackets.Count - (origins?.Count ?? 0);
        var last = dependent[dependent.Count - 1];
        var variable = origins?[last - firstOfOrigins];
        if (term.Index < 0)
        {
            var advice = variable is null
                ? $"No variable is left for ⟨{term.Brackets[last]}⟩. Remove a bracket, or name one more variable in Over."
                : $"The integral over '{variable}' is left with a bare power, which diverges. "
                    + "Give it a factor that sets a scale, or limits.";
            var counts = $"{Count(term.Sums.Count, "sum")} and {Count(term.Contours.Count, "contour")}";
            return new Problem(
                ProblemKind.NegativeIndex,
                $"The complexity index is {term.Index}: {counts} against {Count(term.Brackets.Count, "bracket")}. {advice}");
        }

        var brackets = string.Join(", ", dependent.Select(place => origins is not null && place >= firstOfOrigins
            ? $"the bracket of the integral over '{origins[place - firstOfOrigins]}'"
            : $"⟨{term.Brackets[place].Map(Regulator.AtZero)}⟩"));
        var cause = dependent.Count == 1 ? $"{brackets} holds no variable" : $"{brackets} depend on each other";
        var remedy = variable is null
            ? "Remove or correct one of them."
            : "Along some curve the integrand is a bare power, so the integral diverges. Add a factor that decays there.";
        return new Problem(
            ProblemKind.SingularSystem,
            $"The bracket system is singular, of rank {Rank(term.Brackets)} with {Count(term.Brackets.Count, "bracket")}: "
                + $"{cause}. {remedy}");
    }

    /// <summary>A condition on the arguments without which the system is singular: some determinant is not zero.</summary>
    public static Condition IsRegular(Term term)
    {
        while (Pivot.Choose(term, term.Integrand.Variables) is { Slope: Literal } pivot)
        {
            term = pivot.Eliminate(term);
        }

        var (brackets, variables) = (term.Brackets, term.Brackets.SelectMany(bracket => bracket.Variables).Distinct().ToList());
        if (variables.Count > MostOpenVariables)
        {
            return Condition.True;
        }

        return Condition.Any(
            from chosen in RuleE3.Choices(variables.Count, brackets.Count)
            let rows = brackets.Select(bracket => Array.ConvertAll(chosen, place => bracket[variables[place]]))
            select Condition.NonZero(Matrix.Determinant([.. rows])));
    }

    public static int Rank(IEnumerable<LinearForm> forms)
    {
        var rest = forms.Select(form => form.Homogeneous).ToList();
        var rank = 0;
        for (; rest.Find(form => !form.IsConstant) is { } pivot; rank++)
        {
            var variable = pivot.Slopes[0].Variable;
            rest.Remove(pivot);
            rest = rest.ConvertAll(form => form.Substitute(variable, pivot.SolveFor(variable)));
        }

        return rank;
    }

    /// <summary>The places of a smallest set of dependent forms.</summary>
    private static List<int>? FirstDependence(EquatableArray<LinearForm> forms)
    {
        var places = Enumerable.Range(0, forms.Count).ToList();
        if (!IsDependent(places))
        {
            return null;
        }

        for (var place = forms.Count - 1; place >= 0; place--)
        {
            var others = places.Where(other => other != place).ToList();
            places = IsDependent(others) ? others : places;
        }

        return places;

        bool IsDependent(List<int> chosen) => Rank(chosen.Select(place => forms[place])) < chosen.Count;
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
