using Brackets.Generator.Algebra;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>Writes out a hypergeometric series that is seen to end, so that it costs no contour.</summary>
internal static class Polynomials
{
    private const int HighestDegree = 24;

    /// <summary>The polynomial, or null if the call is no such series.</summary>
    public static Expr? Of(string name, IReadOnlyList<Expr> arguments)
    {
        if (name != "HypergeometricPFQ" || arguments is not [{ Children: var upper }, { Children: var lower }, var z]
            || upper.Where(Poles.IsPole).Min(a => (-a).Value?.AsInt(HighestDegree)) is not { } degree)
        {
            return null;
        }

        List<Expr> terms = [1];
        for (var k = 0; k < degree; k++)
        {
            var ratio = Expr.Multiply(upper.Select(a => a + k)) / Expr.Multiply(lower.Select(b => b + k));
            terms.Add(terms[k] * ratio * z / (k + 1));
        }

        return Expr.Add(terms);
    }

    /// <summary>False where another upper parameter may end the series sooner, and so keep it from a lower one's pole.</summary>
    public static Condition EndsAsWritten(IReadOnlyList<Expr> arguments)
    {
        var endsSooner = Condition.Any(arguments[0].Children.Where(a => a is not Literal).Select(Condition.Pole));
        return !(endsSooner & Condition.Any(arguments[1].Children.Select(Condition.Pole)));
    }
}
