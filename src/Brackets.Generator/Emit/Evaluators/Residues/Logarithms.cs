using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators.Residues;

/// <summary>The powers and the exponential of a one-fold integrand, as exp(constant + argument·s).</summary>
internal static class Logarithms
{
    public static Expr OfConstant(Integrand integrand) => Sum(integrand, exponent => exponent.Offset);

    public static Expr OfArgument(Integrand integrand) => Sum(integrand, exponent => exponent[integrand.Variables[0]]);

    private static Expr Sum(Integrand integrand, Func<LinearForm, Expr> part) => part(integrand.Exponential)
        + Expr.Add(integrand.Powers.Select(power => part(power.Exponent) * power.Base.Apply(Function.Log)));
}
