using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Folds;

/// <summary>(Offset)_(Gains·n)^Power, where (a)_k = Γ(a + k)/Γ(a).</summary>
internal sealed record Pochhammer(Expr Offset, int[] Gains, int Power);

/// <summary>
/// A series of rule E3 as FirstTerm × Σ Π Symbols Π Arguments[k]^(n_k) / n_k!, which has a recurrence in each index.
/// </summary>
internal sealed record NestedSeries(Expr FirstTerm, IReadOnlyList<Expr> Arguments, IReadOnlyList<Pochhammer> Symbols)
{
    /// <summary>A longer step costs more than the loop gains.</summary>
    private const int LargestGain = 4;

    /// <summary>
    /// Null if its poles collide, its gains are not whole, it is complex, or it diverges whatever its arguments.
    /// </summary>
    public static NestedSeries? Of(Series series, PlanTerm term)
    {
        var summand = series.Summand;
        if (series.Kind != SeriesKind.Plain || !series.When.IsTrue || !summand.Exponential.IsConstant || summand.Gammas.Count == 0
            || series.Poles.Any(place => term.Integrand.Gammas[place].IsLinear))
        {
            return null;
        }

        var symbols = new List<Pochhammer>();
        foreach (var gamma in summand.Gammas)
        {
            var gains = summand.SlopesOf(gamma.Argument).Select(gain => gain.Value?.AsInt(LargestGain)).ToList();
            if (gains.Contains(null))
            {
                return null;
            }

            // L/L(0) = (L(0) + 1)_k / (L(0))_k.
            var symbol = new Pochhammer(gamma.Argument.Offset, [.. gains.Select(gain => gain!.Value)], gamma.Power);
            symbols.AddRange(gamma.IsLinear
                ? [symbol with { Offset = symbol.Offset + 1 }, symbol with { Power = -symbol.Power }]
                : [symbol]);
        }

        var atOrigin = summand.Variables.Aggregate(summand.ToExpr(), (expr, index) => expr.Substitute(index, 0));
        var firstTerm = GammaQuotients.Cancel(term.Coefficient * series.Coefficient * atOrigin);
        var arguments = summand.Variables
            .Select(index => -Expr.Multiply(summand.Powers.Select(power => power.Base.Pow(power.Exponent[index])))).ToList();
        var converges = Enumerable.Range(0, arguments.Count).All(k => symbols.Sum(symbol => symbol.Power * symbol.Gains[k]) <= 1);
        return converges && arguments.Concat(symbols.Select(symbol => symbol.Offset)).Append(firstTerm)
            .All(expr => BallText.CanSpell(expr, isComplex: false))
            ? new(firstTerm, arguments, symbols)
            : null;
    }
}
