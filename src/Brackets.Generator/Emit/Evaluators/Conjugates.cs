using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>
/// Finds terms that are each other's complex conjugates for real arguments, as those from a sine or a cosine are.
/// </summary>
internal static class Conjugates
{
    /// <summary>Whether the terms are complex, but only in pairs or in themselves conjugate, so that their sum is real.</summary>
    public static bool CancelInSum(IReadOnlyList<PlanTerm> terms) =>
        terms.Any(IsComplex) && terms.Where(IsComplex).All(term => terms.Any(other => AreMirrored(term, other)));

    /// <summary>When the second term is the conjugate of the first: never, or wherever no base lies on its branch cut.</summary>
    public static Condition When(PlanTerm first, PlanTerm second) => IsComplex(first) && AreMirrored(first, second)
        ? Condition.All(Parts(first).SelectMany(part => part.Nodes()).Select(Commutes))
        : Condition.False;

    private static bool IsComplex(PlanTerm term) => Parts(term).Exists(part => part.Has(Expr.I));

    /// <summary>Whether one term is the other with -i for i.</summary>
    private static bool AreMirrored(PlanTerm first, PlanTerm second)
    {
        return first.When == second.When
            && first.Integrand.Line == second.Integrand.Line
            && first.Integrand.Variables.Count == second.Integrand.Variables.Count
            && Sorted(Parts(first).Select(part => part.Substitute(Expr.I, -Expr.I))).SequenceEqual(Sorted(Parts(second, first)));

        static IEnumerable<Expr> Sorted(IEnumerable<Expr> parts) => parts.OrderBy(part => part.Key, StringComparer.Ordinal);
    }

    /// <summary>The factors are kept apart, since on which side a gamma's poles lie depends on how it is written.</summary>
    private static List<Expr> Parts(PlanTerm term, PlanTerm? variableOf = null)
    {
        var integrand = term.Integrand;
        var factors = integrand.Gammas.Select(gamma => gamma.ToExpr())
            .Concat(integrand.Powers.Select(power => (Expr)new Power(power.Base, power.Exponent.ToExpr())))
            .Append(integrand.Exponential.ToExpr());
        var renamed = variableOf is { Integrand.Variables: [var variable] }
            ? factors.Select(factor => factor.Substitute(integrand.Variables[0], variable))
            : factors;
        return [term.Coefficient, .. renamed];
    }

    /// <summary>When an operation takes conjugates to conjugates.</summary>
    private static Condition Commutes(Expr node) => node switch
    {
        Symbol { Kind: SymbolKind.Definition } => Condition.False,
        Power power when !power.Exponent.IsInteger() => OffTheAxis(power.Base),
        Call { Function: Function.Log } call => OffTheAxis(call.Argument),
        Call { Function: Function.Atan or Function.Im or Function.Arg } => Condition.False,
        _ => Condition.True,
    };

    private static Condition OffTheAxis(Expr z) => Condition.Positive(z) | !Condition.Real(z);
}
