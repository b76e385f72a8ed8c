using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Parses and checks all the strings and options of one attribute.</summary>
internal static class FormulaParser
{
    private const double TightestTolerance = 1e-15;
    private const double LoosestTolerance = 1e-3;

    /// <exception cref="FormulaException">
    /// A string does not parse, a name is not declared, or an option is out of range.
    /// </exception>
    public static ParsedFormula Parse(FormulaDeclaration declaration)
    {
        var options = declaration.Options;
        CheckRanges(options);

        List<string> names = [.. declaration.Parameters.Select(parameter => parameter.Name)];
        var contourVariables = Declare(options.Contours, DeclarationPart.Contours, names);
        if (options.Over is null && DefaultVariable(declaration.Kind) is { } usual && names.Contains(usual))
        {
            throw Error(
                $"'{usual}' is declared, and is also the variable unless Over names another. Add an option such as Over = \"t\", "
                    + $"or, if '{usual}' is the variable, remove its declaration.",
                DeclarationPart.Over);
        }

        var variables = Declare(options.Over ?? DefaultVariable(declaration.Kind), DeclarationPart.Over, names);
        var expand = Declare(options.Expand, DeclarationPart.Expand, names);
        if (declaration.Kind != FormulaKind.Formula && variables.Count + contourVariables.Count == 0)
        {
            throw Error("Over names no variable. Name one, or leave the option out.", DeclarationPart.Over);
        }

        var vocabulary = new Vocabulary(
            declared: [.. names, .. declaration.Constants.Select(constant => constant.Name)],
            methods: [.. declaration.Siblings.Select(sibling => sibling.Name)],
            hasOver: declaration.Kind != FormulaKind.Formula);

        ExpressionParser Parser(string text, DeclarationPart part) => new(text, part, vocabulary);
        var parsed = new ParsedFormula(
            Body: Parser(declaration.Text, DeclarationPart.Formula).ParseOne(),
            variables,
            contourVariables,
            Contour: options.Contour is null ? [] : Parser(options.Contour, DeclarationPart.Contour).ParseSeveral(),
            From: options.From is null ? null : Parser(options.From, DeclarationPart.From).ParseOne(),
            To: options.To is null || vocabulary.IsInfinity(options.To.Trim()) ? null : Parser(options.To, DeclarationPart.To).ParseOne(),
            Expand: expand is [var name] ? name : null);
        CheckCounts(declaration, parsed, expand.Count);
        CheckBrackets(parsed);
        return parsed;
    }

    private static void CheckBrackets(ParsedFormula parsed)
    {
        var operands = parsed.Body.Nodes().SelectMany(node => node switch
        {
            BinarySyntax { Operator: BinaryOperator.Power, Right: NumberSyntax { Denominator.IsOne: true } } => [],
            CallSyntax or BracketSyntax or BinarySyntax { Operator: BinaryOperator.Power } => node.Children,
            BinarySyntax { Operator: BinaryOperator.Divide } quotient => [quotient.Right],
            _ => [],
        });
        if (operands.Concat(parsed.Bounds()).SelectMany(operand => operand.Nodes()).OfType<BracketSyntax>().FirstOrDefault() is { } inner)
        {
            throw new FormulaException(
                ProblemKind.OutsideClass, "A bracket has no value of its own, so it can only be a factor. Move it out.", inner.Range);
        }
    }

    private static string? DefaultVariable(FormulaKind kind) => kind switch
    {
        FormulaKind.MellinBarnes => "s",
        FormulaKind.Integral => "x",
        FormulaKind.BracketSeries => "n",
        _ => null,
    };

    /// <summary>Reads a list of new names and adds them to those taken.</summary>
    private static EquatableArray<NameSyntax> Declare(string? text, DeclarationPart part, List<string> taken)
    {
        List<NameSyntax> names = [];
        var tokens = new TokenStream(text ?? "", part, Vocabulary.Open);
        while (tokens.Current.Kind != TokenKind.End)
        {
            var name = tokens.Take();
            if (name.Kind != TokenKind.Name || !tokens.TryTake(TokenKind.Comma) && tokens.Current.Kind != TokenKind.End)
            {
                throw TokenStream.Error($"{part} takes names with commas between them, such as \"s, t\".", new TextRange(part));
            }

            if (taken.Contains(name.Text))
            {
                throw TokenStream.Error(
                    $"'{name.Text}' is a variable of {part}, and also a parameter or another variable. "
                        + $"Rename that one, or set {part} to another name.",
                    name.Range);
            }

            taken.Add(name.Text);
            names.Add(new NameSyntax(name.Text, name.Range));
        }

        return [.. names];
    }

    private static void CheckRanges(FormulaOptions options)
    {
        if (options.Tolerance is not (>= TightestTolerance and <= LoosestTolerance))
        {
            throw Error("Tolerance must be from 1e-15 to 1e-3. Choose one in that range; the default is 1e-13.", DeclarationPart.Tolerance);
        }

        if (options.Order != 0 && options.Expand is null)
        {
            throw Error("Order is the last power of a Laurent series. Name its variable with Expand, or remove Order.", DeclarationPart.Order);
        }

        if (options.Order is < -SyntaxLimits.Order or > SyntaxLimits.Order)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"Order must be from -{SyntaxLimits.Order} to {SyntaxLimits.Order}. Ask for fewer terms.",
                new TextRange(DeclarationPart.Order));
        }
    }

    private static void CheckCounts(FormulaDeclaration declaration, ParsedFormula parsed, int expandCount)
    {
        var variables = parsed.Variables.Count;
        if (declaration.Options.Expand is not null && expandCount != 1)
        {
            throw Error("Expand takes one name, such as \"eps\".", DeclarationPart.Expand);
        }

        if (parsed.Contour.Count > 0 && parsed.Contour.Count != variables)
        {
            throw Error(
                $"Contour takes one real part for each variable of Over, with commas between them: {variables}, not {parsed.Contour.Count}.",
                DeclarationPart.Contour);
        }

        if (variables > 1 && (parsed.From ?? parsed.To) is { } limit)
        {
            throw Error("From and To apply to one variable only. With several, bound each by a factor such as Step(y - x).", limit.Range.Part);
        }

        var bound = parsed.Variables.Select(variable => variable.Name).ToList();
        var dependent = parsed.Bounds().SelectMany(syntax => syntax.Names()).FirstOrDefault(name => bound.Contains(name.Name));
        if (dependent is not null)
        {
            throw TokenStream.Error($"{dependent.Range.Part} may use only parameters, and '{dependent.Name}' is a variable.", dependent.Range);
        }
    }

    private static FormulaException Error(string message, DeclarationPart part) => TokenStream.Error(message, new TextRange(part));
}
