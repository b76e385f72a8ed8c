using Brackets.Generator.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;

namespace Brackets.Generator.Declarations;

/// <summary>Reads the variable of a method that returns a <c>Curve</c>.</summary>
internal static class CurveReader
{
    private const string DefaultVariable = "x";

    /// <summary>The method's inputs and then, for a curve, its variable, which the mathematics takes for one more.</summary>
    public static EquatableArray<FormulaParameter> WithVariable(
        EquatableArray<FormulaParameter> inputs, ResultShape shape, FormulaOptions options)
    {
        if (shape != ResultShape.Curve)
        {
            const string Misplaced = "Variable names what a curve is a function of. Return Curve, or remove Variable.";
            return options.Variable is null ? inputs : throw Wrong(Misplaced, DeclarationPart.ReturnType);
        }

        var variable = options.Variable?.Trim() ?? DefaultVariable;
        if (!SyntaxFacts.IsValidIdentifier(variable))
        {
            throw new FormulaException(
                ProblemKind.Syntax, "Variable takes one name, such as \"x\".", new TextRange(DeclarationPart.Variable));
        }

        if (inputs.FirstOrDefault(input => input.Name == variable || input.Type == NumberType.Complex) is { } misfit)
        {
            var message = misfit.Name == variable
                ? $"'{variable}' is the curve's variable. Remove the parameter, or name another with Variable."
                : $"A curve is real, but '{misfit.Name}' is complex. Use double or int.";
            throw Wrong(message, DeclarationPart.Parameter, misfit.Name);
        }

        return [.. inputs, new FormulaParameter(variable)];
    }

    private static FormulaException Wrong(string message, DeclarationPart part, string? parameter = null) =>
        new(new Problem(ProblemKind.Shape, message, new TextRange(part)) { Parameter = parameter });
}
