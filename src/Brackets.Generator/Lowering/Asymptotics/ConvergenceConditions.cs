using Brackets.Generator.Algebra;
using Brackets.Generator.Lowering.Integrals;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>
/// The rules give a number to a divergent integral too. This works out when it converges, from the integrand as a whole.
/// </summary>
internal static class ConvergenceConditions
{
    public static void Require(Coordinates x, Expr integrand)
    {
        var approaches = Approaches.Ends(x, integrand).Concat(x.Symbols.Count == 1 ? Approaches.Points(x, integrand) : []);
        foreach (var approach in approaches)
        {
            var known = x.Context.Required & approach.Exists;
            var converges = Cases.Explore(known, cases => Converges(x, integrand, approach, cases));
            x.Context.RequireConvergence(converges | !approach.Exists, approach.Place);
        }

        if (x.Symbols.Count > 1)
        {
            RequireOnSurfaces(x, integrand);
        }
    }

    /// <summary>In several variables a sum is zero along a surface, and each is taken by itself.</summary>
    private static void RequireOnSurfaces(Coordinates x, Expr integrand)
    {
        foreach (var power in Approaches.SingularPowers(x, integrand).Where(power => !LinearForm.HasVariable(power)))
        {
            var sum = power.Base is Call { Function: Function.Abs } abs ? abs.Argument : power.Base;
            var hasNoZero = Positivity.AlwaysPositive(x, sum) | Positivity.AlwaysPositive(x, -sum);
            var converges = hasNoZero | Condition.Positive(power.Exponent + 1);
            var steps = integrand.Nodes().Where(node => node is Application { Name: Steps.Name }).ToList();
            if (converges.IsFalse && steps.Count > 0 && !steps.Exists(step => step.Children[0] == sum))
            {
                throw x.Context.OutsideClass(
                    power, "it has a pole, and no rule tells whether the steps keep the integral away from that.");
            }

            x.Context.RequireConvergence(converges, $"where {sum} = 0");
        }
    }

    private static Condition Converges(Coordinates x, Expr integrand, Approach approach, Cases cases)
    {
        var expander = new Expander(x, cases, approach.Path(cases));
        var terms = expander.Expand(integrand, depth: 1);
        return Condition.All(
            from term in terms
            let presentWithIt = terms.Where(other => other.Absent.IsFalse || other.Absent == term.Absent)
            where !expander.Algebra.IsLed(term, presentWithIt)
            let withVolume = term with { Power = term.Power + approach.Volume }
            select Throughout(x, withVolume.Converges() | term.Stalls(terms)));
    }

    /// <summary>A condition for all positions across a ray.</summary>
    private static Condition Throughout(Coordinates x, Condition condition) => condition switch
    {
        Junction junction => junction.Rebuild(part => Throughout(x, part)),
        Comparison test when x.OccurIn(test.Subject) => test.Relation switch
        {
            Relation.Positive => Positivity.AlwaysPositive(x, test.Subject),
            Relation.NonNegative => Positivity.NeverNegative(x, test.Subject),
            Relation.NonZero => Condition.Any(x.Terms(test.Subject).Select(term => Condition.NonZero(term.Coefficient))),
            _ => Condition.False,
        },
        _ => condition,
    };
}
