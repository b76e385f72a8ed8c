using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>Lowers an expression in the parameters, in which each special function becomes its Mellin-Barnes integral.</summary>
internal static class FormulaLowering
{
    public static IReadOnlyList<Term> Lower(Context context, Expr formula) =>
        Distribution.Checked([.. Terms(context, formula).Where(term => !term.When.IsFalse)]);

    private static bool NeedsLowering(Expr expr) => expr.Nodes().Any(node => node is Application);

    private static IEnumerable<Term> Terms(Context context, Expr expr)
    {
        context.Tick();
        if (!NeedsLowering(expr))
        {
            return expr.IsZero ? [] : [new Term(expr)];
        }

        if (expr is Sum)
        {
            return expr.Terms.SelectMany(term => Terms(context, term));
        }

        // One factor keeps its terms. Any other special function is computed apart, and joins the coefficient.
        var factors = Guard.OtherFactors(expr).ToList();
        var main = factors.Where(factor => factor is Application or Sum && NeedsLowering(factor))
            .OrderBy(Scalars.HasGenericForm).FirstOrDefault();
        var when = Guard.ConditionOf(expr);
        var coefficient = expr.Coefficient * Scalars.Of(context, Expr.Multiply(factors.Where(factor => factor != main)));
        return (main is null ? [new Term(1)] : OfFactor(context, main))
            .Select(term => new Term(coefficient) { When = when } * term);
    }

    private static IEnumerable<Term> OfFactor(Context context, Expr factor)
    {
        if (factor is Sum)
        {
            return Terms(context, factor);
        }

        if (factor is Kernel kernel)
        {
            return [kernel.Integral];
        }

        if (factor is Application { Name: Marks.Bracket })
        {
            throw context.OutsideClass(
                factor, "a bracket can only be a factor of a BracketSeries or a MellinBarnes. Use one of those attributes.");
        }

        var call = (Application)factor.With([.. factor.Children.Select(argument => Scalars.Of(context, argument))]);
        context.Inherit(call, factor);
        return Terms(context, call is MethodCall method ? Lowerer.Expand(context, method) : Definition(context, call));
    }

    /// <summary>A function of the catalog, in guards and kernels.</summary>
    private static Expr Definition(Context context, Application call)
    {
        var entry = Functions.Find(call.Name, call.Children.Count)!;
        var polynomial = Polynomials.Of(call.Name, call.Children);
        var isWrittenOut = polynomial is null ? Condition.False : Polynomials.EndsAsWritten(call.Children);
        if (isWrittenOut.IsTrue)
        {
            return polynomial!;
        }

        var integral = Instance.Expand(context, entry, Instance.Match(entry, call.Children)!, call);
        var value = Guard.Of(isWrittenOut) * (polynomial ?? 0) + Guard.Of(!isWrittenOut) * integral;

        // At zero, the function is an infinite power times a series whose first terms vanish; the other form shows that it is 0.
        var isZero = Instance.Reflection(context, call) is var (when, _)
            ? when & Condition.Zero(call.Children[1])
            : Condition.False;
        return Guard.Of(!isZero) * value;
    }
}
