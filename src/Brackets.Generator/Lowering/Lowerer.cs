using Brackets.Generator.Algebra;
using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Lowering.Integrals;
using Brackets.Generator.Rules;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering;

/// <summary>Lowers any of the four attributes to a sum of closed forms and Mellin-Barnes integrals.</summary>
internal static class Lowerer
{
    public static IReadOnlyList<Term> Lower(Binder binder, ParsedFormula formula) => binder.Method!.Kind switch
    {
        FormulaKind.Formula => FormulaLowering.Lower(binder.Context, binder.Bind(formula.Body)),
        FormulaKind.Integral => IntegralLowering.Lower(binder, formula),
        _ => LowerSeries(binder, formula),
    };

    /// <summary>A call of another method, in guards and kernels.</summary>
    public static Expr Expand(Context context, MethodCall call)
    {
        var (declaration, formula) = call.Method;
        var binder = Binder.For(context, declaration, call.Children);
        var terms = Siblings.Blaming(
            declaration.Name, context.RangeOf(call), () => context.Silently(() => Lower(binder, formula)));
        var conditions = terms.Select(term => term.When)
            .Concat(context.Requirements.Select(requirement => requirement.Condition));
        if (conditions.SelectMany(condition => condition.Subjects()).Any(subject => subject.Has(IsCoordinateOfCall)))
        {
            throw context.OutsideClass(
                call, "whether it converges, or which form it has, depends on the variable of integration. Write it out.");
        }

        var expansion = Kernel.Of(terms, call);
        context.Inherit(expansion, call);
        return expansion;

        bool IsCoordinateOfCall(Symbol symbol) => symbol.Kind == SymbolKind.Coordinate && call.Has(symbol);
    }

    /// <summary>A MellinBarnes is a BracketSeries with no sums.</summary>
    private static IReadOnlyList<Term> LowerSeries(Binder binder, ParsedFormula formula)
    {
        var context = binder.Context;
        var hasSums = binder.Method!.Kind == FormulaKind.BracketSeries;
        List<string> names = [.. formula.Variables.Concat(formula.ContourVariables).Select(name => name.Name)];
        RuleLimits.Check(
            names.Count,
            RuleLimits.Variables,
            "sums and contours",
            "Do some of them by hand.",
            new TextRange(DeclarationPart.Over));

        var variables = names.ConvertAll(context.NewVariable);
        var sums = hasSums ? formula.Variables.Count : 0;
        var frame = new Term(1)
        {
            Sums = [.. variables.Take(sums)],
            Contours = [.. variables.Skip(sums)],
            Line = [.. formula.Contour.Select(part => Scalars.Of(context, binder.Bind(part)))],
        };
        var summand = Scalars.Within(context, binder.With(names, variables).Bind(formula.Body));
        var terms = Summand.Read(context, summand, frame);
        var isFactor = summand.Has(SymbolKind.Coordinate);
        return [.. terms.SelectMany(term => Solve(context, term, mayCancel: terms.Count > 1, isFactor))];
    }

    private static IEnumerable<Term> Solve(Context context, Term term, bool mayCancel, bool isFactor)
    {
        context.Tick();
        if (BracketSystem.Check(term) is { } problem)
        {
            throw new FormulaException(problem);
        }

        var integral = Solver.RemoveBrackets(FormalSeries.FollowBrackets(term), context.Derivation, mayCancel);
        if (term.Brackets.Count == 0 || !integral.Gammas.Any(gamma => gamma.Argument.Offset.Has(Expr.Regulator)))
        {
            Contours.Check(context, integral);
        }

        var parts = term.Sums.Count == 0
            ? [integral]
            : FormalSeries.Restrict(context, integral, isFactor).Select(context.Renamed);
        return [.. parts.Select(part => Solver.Reduce(part with { Followed = [] }, context.Derivation))];
    }
}
