using Brackets.Generator.Algebra;

namespace Brackets.Generator.Rules;

/// <summary>One step of Gaussian elimination on the brackets. The slopes divided by multiply up to the determinant.</summary>
internal sealed record Pivot(int Place, LinearForm Bracket, Symbol Variable)
{
    public LinearForm Solution { get; } = Bracket.SolveFor(Variable);

    public Expr Slope => Bracket[Variable];

    /// <summary>
    /// A bracket and one of the variables in it. A constant slope cannot vanish at run time, and the smallest one tends to
    /// leave whole slopes. Among equals the last variable goes first.
    /// </summary>
    public static Pivot? Choose(Term term, IReadOnlyList<Symbol> variables)
    {
        var candidates =
            from place in Enumerable.Range(0, term.Brackets.Count)
            from entry in term.Brackets[place].Slopes
            where variables.Contains(entry.Variable)
            orderby entry.Slope.Value is null, place, entry.Slope.Value?.Abs ?? 0, entry.Variable.Index descending
            select new Pivot(place, term.Brackets[place], entry.Variable);
        return candidates.FirstOrDefault();
    }

    public static string Describe(IEnumerable<(Symbol Variable, LinearForm Value)> solutions) =>
        string.Join(", ", solutions.Select(solution => $"{solution.Variable} = {solution.Value}"));

    public Term Eliminate(Term term)
    {
        // A slope that is not known to be real may hold the variable of Expand, in which the result must stay analytic.
        var size = Slope.IsReal() ? Slope.Apply(Function.Abs) : Slope.Pow(2).Pow(Expr.Half);
        var rest = term with { Brackets = [.. term.Brackets.Where((_, place) => place != Place)] };
        return rest.Fix(Variable, Solution).Times(1 / size);
    }
}
