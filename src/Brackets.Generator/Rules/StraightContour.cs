using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Rewrites an integral along a straight line so that the line is Barnes's contour.</summary>
internal static class StraightContour
{
    /// <returns>The integral, and what must hold of the factors whose place beside the line is known only at run time.</returns>
    public static (Term Integral, Condition Provided) AsBarnes(Term straight)
    {
        var (integral, provided) = (straight with { Line = [], Gammas = [] }, Condition.True);
        foreach (var factor in straight.Gammas)
        {
            var (z, onLine) = (factor.Argument, Poles.OnLine(straight, factor.Argument));
            if (!factor.HasPoles || onLine.Value is not { Sign: < 0 } negative)
            {
                provided &= factor.HasPoles ? Condition.Positive(onLine) : Condition.True;
                integral = integral.Times(factor);
            }
            else if (factor.IsLinear)
            {
                integral = integral.Times(factor with { Argument = -z }).Times(((Expr)(-1)).Pow(factor.Power));
            }
            else
            {
                // For -n < Re z < 1 - n, Γ(z) = (-1)^n Γ(z + n) Γ(1 - n - z)/Γ(1 - z).
                Expr n = -(Rational)negative.Floor;
                integral = integral.Times(factor with { Argument = z + n }).Times(factor with { Argument = -z + (1 - n) })
                    .Times(new GammaFactor(-z + 1, -factor.Power)).Times(((Expr)(-1)).Pow(n * factor.Power));
            }
        }

        return (integral, provided);
    }
}
