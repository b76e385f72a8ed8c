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
            var onLine = Poles.OnLine(straight, factor.Argument);
            if (factor is { HasPoles: true, IsLinear: true } && onLine.Value is { Sign: < 0 })
            {
                integral *= Term.Negated(factor);
            }
            else if (factor is { HasPoles: true, IsLinear: false } && !onLine.IsPositive() && Floor(onLine) is { } floor)
            {
                integral *= Split(factor, -floor);
            }
            else
            {
                provided &= factor.HasPoles ? Condition.Positive(onLine) : Condition.True;
                integral = integral.Times(factor);
            }
        }

        return (integral, provided);
    }

    /// <summary>The whole part of a whole number plus a constant fraction; null for anything else.</summary>
    private static Expr? Floor(Expr value)
    {
        var fraction = Expr.Add(value.Terms.Where(term => !term.IsInteger()));
        return fraction.Value is { IsInteger: false } number ? value - fraction + (Rational)number.Floor : null;
    }

    /// <summary>For -n &lt; Re z &lt; 1 - n, Γ(z) = (-1)^n Γ(z + n) Γ(1 - n - z)/Γ(1 - z), with the poles parted.</summary>
    private static Term Split(GammaFactor gamma, Expr n)
    {
        var z = gamma.Argument;
        return new Term(Expr.MinusOne.Pow(n * gamma.Power))
            .Times(gamma with { Argument = z + n })
            .Times(gamma with { Argument = -z + (1 - n) })
            .Times(new GammaFactor(-z + 1, -gamma.Power));
    }
}
