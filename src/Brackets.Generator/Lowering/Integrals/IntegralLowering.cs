using Brackets.Generator.Diagnostics;
using Brackets.Generator.Rules;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering.Integrals;

internal static class IntegralLowering
{
    public static IReadOnlyList<Term> Lower(Binder binder, ParsedFormula formula) =>
        throw new FormulaException(ProblemKind.OutsideClass, $"No rule lowers the integral of {binder.Method!.Text}.", formula.Body.Range);
}
