using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>What an attribute must keep to beyond its grammar, as far as that can be told without mathematics.</summary>
internal static class FormulaChecks
{
    private const double TightestTolerance = 1e-15;
    private const double LoosestTolerance = 1e-3;

    public static void Ranges(FormulaOptions options)
    {
        if (options.Tolerance is not (>= TightestTolerance and <= LoosestTolerance))
        {
            throw Error(
                "Tolerance must be from 1e-15 to 1e-3. Choose one in that range; the default is 1e-13.",
                DeclarationPart.Tolerance);
        }

        if (options.Order != 0 && options.Expand is null)
        {
            throw Error(
                "Order is the last power of a Laurent series. Name its variable with Expand, or remove Order.",
                DeclarationPart.Order);
        }

        if (options.Order is < -SyntaxLimits.Order or > SyntaxLimits.Order)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"Order must be from -{SyntaxLimits.Order} to {SyntaxLimits.Order}. Ask for fewer terms.",
                new TextRange(DeclarationPart.Order));
        }
    }

    public static void Bounds(ParsedFormula parsed)
    {
        var variables = parsed.Variables.Select(variable => variable.Name).ToList();
        if (parsed.Contour.Count > 0 && parsed.Contour.Count != variables.Count)
        {
            throw Error(
                "Contour takes one real part for each variable of Over, with commas between them: "
                    + $"{variables.Count}, not {parsed.Contour.Count}.",
                DeclarationPart.Contour);
        }

        if (variables.Count > 1 && (parsed.From ?? parsed.To) is { } limit)
        {
            throw Error(
                "From and To apply to one variable only. With several, bound each by a factor such as Step(y - x).",
                limit.Range.Part);
        }

        var used = parsed.Bounds().SelectMany(syntax => syntax.Names());
        if (used.FirstOrDefault(name => variables.Contains(name.Name)) is { } dependent)
        {
            throw TokenStream.Error(
                $"{dependent.Range.Part} may use only parameters, and '{dependent.Name}' is a variable.", dependent.Range);
        }
    }

    public static void Brackets(ParsedFormula parsed)
    {
        var numeric = parsed.Body.Nodes().SelectMany(OperandsThatNeedValues).Concat(parsed.Bounds());
        if (numeric.SelectMany(operand => operand.Nodes()).OfType<BracketSyntax>().FirstOrDefault() is { } misplaced)
        {
            throw new FormulaException(
                ProblemKind.OutsideClass,
                "A bracket has no value of its own, so it can only be a factor. Move it out.",
                misplaced.Range);
        }
    }

    public static FormulaException Error(string message, DeclarationPart part) => TokenStream.Error(message, new TextRange(part));

    private static IEnumerable<FormulaSyntax> OperandsThatNeedValues(FormulaSyntax node) => node switch
    {
        BinarySyntax { Operator: BinaryOperator.Power, Right: NumberSyntax { Denominator.IsOne: true } } => [],
        CallSyntax or BracketSyntax or BinarySyntax { Operator: BinaryOperator.Power } => node.Children,
        BinarySyntax { Operator: BinaryOperator.Divide } quotient => [quotient.Right],
        _ => [],
    };
}
