using Brackets.Generator.Algebra;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>Multiplies out the sums that matter, and leaves sums of parameters as they are.</summary>
internal static class Distribution
{
    /// <summary>The terms of an expression, none of which has a sum that is to be opened as a factor.</summary>
    public static IReadOnlyList<Expr> Of(Context context, Expr expr, Func<Expr, bool> opens)
    {
        context.Tick();
        if (expr is Sum && opens(expr))
        {
            return Checked(Expr.Add([.. expr.Terms.SelectMany(term => Of(context, term, opens))]).Terms);
        }

        var sums = expr.Factors.ToLookup(
            factor => factor.AsPower is (Sum sum, { Value: { IsInteger: true, Sign: > 0 } }) && opens(sum));
        IReadOnlyList<Expr> terms = expr.IsZero ? [] : [expr.Coefficient * Expr.Multiply(sums[false])];
        foreach (var (sum, count) in sums[true].Select(factor => factor.AsPower))
        {
            var parts = Of(context, sum, opens);
            for (Rational copy = 0; copy < count.Coefficient; copy += 1)
            {
                terms = Checked(Expr.Add([.. terms.SelectMany(_ => parts, Times)]).Terms);
            }
        }

        // Two square roots of a sum may have met.
        return sums[true].Any() ? Checked([.. terms.SelectMany(term => Of(context, term, opens))]) : terms;

        Expr Times(Expr a, Expr b)
        {
            context.Tick();
            return a * b;
        }
    }

    public static IReadOnlyList<T> Checked<T>(IReadOnlyList<T> terms)
    {
        RuleLimits.Check(
            terms.Count, RuleLimits.Terms, "terms when its sums are multiplied out", "Split it into several methods.");
        return terms;
    }
}
