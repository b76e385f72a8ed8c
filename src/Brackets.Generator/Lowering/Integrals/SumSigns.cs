using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>
/// When rule P2 gives the principal power of a sum. It continues that power from positive terms, which is right while no two
/// terms are more than a half turn apart and the sum has no zero, or only the one zero of two terms.
/// </summary>
/// <param name="when">The condition of the term that the sums are in.</param>
internal sealed class SumSigns(Interval interval, Condition when)
{
    private readonly Coordinates x = interval.X;

    /// <summary>Records the conditions, and gives the sum as a factor times terms.</summary>
    /// <param name="isBounded">Whether the integral may leave out the zeros of the sum.</param>
    public (Expr Scale, IReadOnlyList<Monomial> Terms) Require(PowerOfSum power, bool isBounded)
    {
        var terms = x.Summands(power.Sum);
        var isNested = terms.Any(term => x.Exponents(term.Shape) is null);
        if (power.IsInner || isNested)
        {
            Demand(power, Positivity.TermByTerm(terms) | MayMixSigns(power, terms), $"{power.Sum} is positive");
            return (1, terms);
        }

        if (terms is not [var first, var second])
        {
            if (!isBounded && x.MustConverge && Positivity.Trinomial(x, terms) is var (applies, margin))
            {
                var isIntegrable = !applies | Condition.Positive(margin) | Condition.Positive(power.Exponent.Offset + 1);
                x.Context.RequireConvergence(isIntegrable | !when, $"where {power.Sum} = 0");
            }

            Demand(power, Positivity.AlwaysPositive(x, power.Sum), $"{power.Sum} has no zero");
            return (1, terms);
        }

        return RequireOfTwo(power, first, second);
    }

    public void RequireAtEdge(PowerOfSum power, Edge edge)
    {
        // The zeros of two terms are examined with the rest of the integrand, which may cancel a pole there.
        if (x.MustConverge && power.Exponent.IsConstant && x.Terms(power.Sum).Count > 2)
        {
            x.Context.RequireConvergence(Condition.Positive(power.Exponent.Offset + 1) | !when, $"where {power.Sum} = 0");
        }

        if (power.IsInner)
        {
            Demand(power, Positivity.TermByTerm(x.Terms(edge.Large)), $"{power.Sum} is positive");
        }
    }

    private (Expr Scale, IReadOnlyList<Monomial> Terms) RequireOfTwo(PowerOfSum power, Monomial first, Monomial second)
    {
        Monomial[] terms = [first, second];
        var (a, b) = (first.Coefficient, second.Coefficient);
        var isWhole = power.Exponent.Offset.IsInteger();

        // A pole on the half line is always passed on the same side, so that it can cancel between terms.
        var order = x.AsScaledPower(second.Shape / first.Shape)?.Power.Sign();
        var ofHigherPower = order > 0 ? b : a;
        if (isWhole && ofHigherPower.Sign() == -1)
        {
            return (-1, [first with { Coefficient = -a }, second with { Coefficient = -b }]);
        }

        if ((a.IsReal() && b.IsReal()) || a.IsNonNegative() || b.IsNonNegative())
        {
            return (1, terms);
        }

        if (isWhole)
        {
            return (a, [first with { Coefficient = 1 }, second with { Coefficient = b / a }]);
        }

        var apart = (a.Apply(Function.Arg) - b.Apply(Function.Arg)).Apply(Function.Abs);
        Demand(power, Condition.NonNegative(Expr.Pi - apart), $"{power.Sum} does not cross the cut of its power");
        return (1, terms);
    }

    /// <summary>
    /// Two terms of opposite signs will do under a constant exponent. A factor of a larger base must still be positive. The zeros
    /// of a sum with sums in it are not looked for, so it must have none, or be integrable at any.
    /// </summary>
    private Condition MayMixSigns(PowerOfSum power, IReadOnlyList<Monomial> terms)
    {
        if (terms.Count != 2 || !power.Exponent.IsConstant)
        {
            return Condition.False;
        }

        var hasOnePositive = Positivity.TermByTerm([terms[0]]) | Positivity.TermByTerm([terms[1]]);
        var isIntegrable = x.MustConverge ? Condition.Positive(power.Exponent.Offset + 1) : Condition.True;
        return power.IsInner
            ? interval.IsPositive(power.Sum)
            : hasOnePositive & (isIntegrable | Positivity.AlwaysPositive(x, power.Sum));
    }

    private void Demand(PowerOfSum power, Condition condition, string reason)
    {
        condition = (condition.Given(when) | !when).Given(x.Context.Required);
        if (condition.IsFalse)
        {
            var source = x.Context.RangeOf(power.Source).Length > 0 ? power.Source : power.Sum;
            throw x.Context.OutsideClass(
                source, $"rule P2 needs that {reason}. Factor the sum, or end the integral at its zero.");
        }

        x.Context.Require(condition, Refusal.Inaccurate, reason);
    }
}
