using Brackets.Generator.Algebra;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>Rejects a Mellin-Barnes integral that has no contour, or no series, for any value of the parameters.</summary>
internal static class Contours
{
    /// <param name="source">The call that the integral stands for, if the user did not write its gammas.</param>
    public static void Check(Context context, Term integral, Expr? source = null)
    {
        if (integral.Line.Count > 0 && Poles.FindOnLine(integral) is { } crossed)
        {
            throw new FormulaException(
                ProblemKind.Pinched,
                $"The contour runs through a pole of {crossed.ToExpr()}. Move it to one side of the pole.",
                new TextRange(DeclarationPart.Contour));
        }

        if (integral.Line.Count == 0 && Poles.FindPinch(integral) is var (first, second, pole))
        {
            var variable = pole.Slopes[0].Variable;
            var written = second.IsLinear
                ? new Application(Marks.Linear, [second.Argument.ToExpr()])
                : second.ToExpr().AsPower.Base;
            throw new FormulaException(
                ProblemKind.Pinched,
                $"The contour is pinched: {first.ToExpr()} and {second.ToExpr()} share the pole {variable} = "
                    + $"{pole.SolveFor(variable)}, and it must pass between their poles. Shift one, or give a straight Contour.",
                context.RangeOf(source ?? written));
        }

        var poles = integral.Gammas.Where(gamma => gamma.HasPoles).Select(gamma => gamma.Argument).ToList();
        if (integral.Contours.FirstOrDefault(contour => !poles.Exists(form => form.Has(contour))) is { } bare)
        {
            throw new FormulaException(
                ProblemKind.Divergent,
                $"The integrand has no poles in {bare}, so there is no series, and it does not decay at either end of the "
                    + $"contour. Add a gamma of {bare} above the line, or check Over.",
                source is null ? default : context.RangeOf(source));
        }

        if (integral.Contours.Count > 1 && BracketSystem.Rank(poles) is var rank && rank < integral.Contours.Count)
        {
            throw new FormulaException(
                ProblemKind.SingularSystem,
                $"The bracket system is singular: the arguments {string.Join(", ", poles)} depend on each other, with rank "
                    + $"{rank} for {integral.Contours.Count} contours. Add a gamma in another combination of the variables, "
                    + "or use fewer of them.");
        }
    }
}
