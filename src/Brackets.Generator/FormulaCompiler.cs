using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Plan;
using Brackets.Generator.Syntax;

namespace Brackets.Generator;

/// <summary>The mathematics from end to end: parses a declaration, lowers it to brackets, and runs the rules.</summary>
internal static class FormulaCompiler
{
    /// <exception cref="FormulaException">The formula has an error.</exception>
    public static FormulaPlan Compile(FormulaDeclaration declaration, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var formula = FormulaParser.Parse(declaration);
        throw new FormulaException(ProblemKind.OutsideClass, "No rule lowers this formula.", formula.Body.Range);
    }
}
