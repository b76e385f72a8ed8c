using Brackets.Generator.Algebra;
using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Tests.Mathematics;

/// <summary>Runs the mathematics with no compiler. Parameters are doubles, given as names with spaces between them.</summary>
internal static class Plans
{
    public static FormulaDeclaration Declare(FormulaKind kind, string text, string parameters, FormulaOptions? options = null) =>
        new("F", kind, text, [.. Parameters(parameters)]) { Options = options ?? new() };

    public static FormulaPlan Of(FormulaKind kind, string text, string parameters, FormulaOptions? options = null) =>
        FormulaCompiler.Compile(Declare(kind, text, parameters, options), CancellationToken.None);

    public static Problem ProblemOf(FormulaKind kind, string text, string parameters, FormulaOptions? options = null) =>
        Assert.Throws<FormulaException>(() => Of(kind, text, parameters, options)).Problem;

    /// <summary>An elementary expression in the parameters of a plan.</summary>
    public static Expr Read(this FormulaPlan plan, string text) => Expr.Add(
        Of(FormulaKind.Formula, text, string.Join(' ', plan.Arguments)).Terms.Select(term => term.Coefficient));

    private static IEnumerable<FormulaParameter> Parameters(string names) =>
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => new FormulaParameter(name));
}
