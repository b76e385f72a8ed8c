using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Folds;

/// <summary>
/// Rewrites the terms of a plan so that the variable of Expand is one more variable of their integrands, the last.
/// </summary>
internal sealed class DriftingTerms
{
    /// <summary>Sorts after every contour variable.</summary>
    private const int LastIndex = int.MaxValue;

    private readonly Symbol argument;
    private readonly Symbol variable;

    private DriftingTerms(Symbol argument) =>
        (this.argument, variable) = (argument, new Symbol(argument.Name, SymbolKind.Variable, LastIndex, Domain.Complex));

    /// <summary>
    /// The terms; null unless the variable stands only in gammas, linear factors and exponents, and linearly there.
    /// </summary>
    public static IReadOnlyList<PlanTerm>? Of(FormulaPlan plan)
    {
        var rewriter = new DriftingTerms(plan.Arguments[plan.Arguments.Count - 1]);
        var terms = plan.Terms.SelectMany(rewriter.Summands).Select(rewriter.Rewrite).ToList();
        return plan.Definitions.Count > 0 || terms.Contains(null) ? null : [.. terms.OfType<PlanTerm>()];
    }

    private IEnumerable<PlanTerm> Summands(PlanTerm term) => term.Coefficient.Has(argument) && Form(term.Coefficient) is null
        ? term.Coefficient.Terms.Select(summand => term with { Coefficient = summand })
        : [term];

    private LinearForm? Form(Expr expr) => LinearForm.From(expr.Substitute(argument, variable));

    private PlanTerm? Rewrite(PlanTerm term)
    {
        var integrand = term.Integrand;
        var parts = integrand.Line.Concat(integrand.Powers.Select(power => power.Base));
        var gammas = integrand.Gammas
            .Select(gamma => Form(gamma.Argument.ToExpr()) is { } form ? gamma with { Argument = form } : null).ToList();
        var powers = integrand.Powers
            .Select(power => Form(power.Exponent.ToExpr()) is { } form ? power with { Exponent = form } : null).ToList();
        var (coefficient, exponential) = ((Expr)term.Coefficient.Coefficient, Form(integrand.Exponential.ToExpr()));
        foreach (var factor in term.Coefficient.Factors)
        {
            var (@base, exponent) = factor.AsPower;
            if (!factor.Has(argument))
            {
                coefficient *= factor;
            }
            else if (!@base.Has(argument))
            {
                powers.Add(Form(exponent) is { } form ? new PowerFactor(@base, form) : null);
            }
            else if (exponent.Value?.AsInt() is not { } power)
            {
                return null;
            }
            else if (@base is Call { Function: Function.Exp } exp)
            {
                exponential = exponential is not null && Form(exp.Argument * power) is { } form ? exponential + form : null;
            }
            else
            {
                var inside = (@base as Call) is { Function: Function.Gamma } gamma ? gamma.Argument : null;
                gammas.Add(Form(inside ?? @base) is { } form ? new GammaFactor(form, power, IsLinear: inside is null) : null);
            }
        }

        if (exponential is null || gammas.Contains(null) || powers.Contains(null) || parts.Any(part => part.Has(argument)))
        {
            return null;
        }

        var drifting = new Integrand(
            [.. integrand.Variables, variable],
            [.. gammas.OfType<GammaFactor>()],
            [.. powers.OfType<PowerFactor>()],
            exponential);
        return new PlanTerm(coefficient, term.When, drifting with { Line = integrand.Line });
    }
}
