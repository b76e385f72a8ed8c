using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

// What the operators act on: numbers, names, groups, calls and their lists.
internal sealed partial class ExpressionParser
{
    private FormulaSyntax Primary()
    {
        var first = tokens.Current;
        if (tokens.TryTake(TokenKind.Number))
        {
            return Number(first);
        }

        if (tokens.TryTake(TokenKind.Root))
        {
            return Call("sqrt", first, tokens.Written(first.Range) == "√" ? Signed() : LatexArgument(first));
        }

        if (tokens.TryTake(TokenKind.Fraction))
        {
            return Binary(BinaryOperator.Divide, LatexArgument(first), LatexArgument(first), first);
        }

        if (tokens.TryTake(TokenKind.Name) || tokens.TryTake(TokenKind.Function))
        {
            return AtCall(first) ? Call(first) : Value(first);
        }

        if (!tokens.TryTake(TokenKind.Open) && !tokens.TryTake(TokenKind.Bar))
        {
            throw tokens.MissingOperand();
        }

        var content = Enclosed(first, Sum);
        return first.Text switch
        {
            "<" => new BracketSyntax(content, tokens.Since(first)),
            "|" => Call("abs", first, content),
            _ => content,
        };
    }

    private FormulaSyntax LatexArgument(Token command) =>
        tokens.Current.Text == "{" ? Enclosed(tokens.Take(), Sum)
        : tokens.Current is { Kind: TokenKind.Number, Text.Length: 1 } ? Number(tokens.Take())
        : tokens.Current.Kind == TokenKind.Name ? Value(tokens.Take())
        : throw TokenStream.Error(
            @"Put the arguments in braces: \frac{1}{2}, \sqrt{x}. For another root, write x^{1/3}.", command.Range);

    private FormulaSyntax Number(Token digits)
    {
        var number = NumberLiteral.Read(digits.Text, digits.Range);
        if (tokens.Current.Text != "j" || tokens.AfterSpace || vocabulary.Declares("j"))
        {
            return number;
        }

        // Python's imaginary literal, 2j.
        var unit = new ConstantSyntax(MathConstant.ImaginaryUnit, tokens.Take().Range);
        return Binary(BinaryOperator.Multiply, number, unit, digits);
    }

    private FormulaSyntax Value(Token name)
    {
        var one = new NumberSyntax(1, 1, name.Range);
        var beforeOperand = tokens.Current.Kind is TokenKind.Name or TokenKind.Number;
        try
        {
            return vocabulary.IsEulersNumber(name.Text) ? Call("exp", name, one) : vocabulary.Resolve(name, beforeOperand);
        }
        catch (FormulaException unknown)
        {
            unknownName ??= unknown;
            return one;
        }
    }

    /// <summary>After a value's name, parentheses hold a factor, unless they hold several arguments, as in beta(a, b).</summary>
    private bool AtCall(Token name) => name.Kind == TokenKind.Name && vocabulary.IsFactor(name.Text)
        ? tokens.AtSeveralArguments()
        : tokens.Peek(FunctionExponentLength()) is { Kind: TokenKind.Open, Text: not "<" }
            && !(vocabulary.IsEulersNumber(name.Text) && (tokens.AfterSpace || FunctionExponentLength() > 0));

    /// <summary>The number of tokens between the name and the argument in Γ²(s) or sin^2(x).</summary>
    private int FunctionExponentLength() =>
        tokens.Current.Kind == TokenKind.Superscript && tokens.Current.Text[0] != '-' ? 1
        : tokens.Current.Kind == TokenKind.Power && tokens.Peek(1).Kind == TokenKind.Number ? 2
        : 0;

    private FormulaSyntax Call(Token name)
    {
        var exponent = FunctionExponentLength() > 0 ? FunctionExponent() : null;
        var arguments = Items(tokens.Take());
        FormulaSyntax call = name.Text.Equals("Bracket", StringComparison.OrdinalIgnoreCase)
            ? Bracket(arguments, tokens.Since(name))
            : new CallSyntax(FunctionName(name, arguments.Count), name.Range, arguments, tokens.Since(name));
        return exponent is null ? call : Binary(BinaryOperator.Power, call, exponent, name);
    }

    /// <summary>
    /// In print, γ(a, z) is the lower incomplete gamma function, whereas gamma(a, z) is Gamma in another letter case.
    /// </summary>
    private string FunctionName(Token name, int arguments) =>
        arguments == 2 && Letters.Plain(tokens.Written(name.Range)) is "γ" or @"\gamma" ? "GammaLower" : name.Text;

    private FormulaSyntax FunctionExponent()
    {
        tokens.TryTake(TokenKind.Power);
        return Superscript(tokens.Take());
    }

    private static BracketSyntax Bracket(EquatableArray<FormulaSyntax> arguments, TextRange range) =>
        arguments.Count == 1 && arguments[0] is not ListSyntax
            ? new BracketSyntax(arguments[0], range)
            : throw new FormulaException(ProblemKind.Name, "Bracket takes one argument, as in Bracket(a*n + b).", range);

    private EquatableArray<FormulaSyntax> Items(Token opener) => Enclosed(opener, () =>
    {
        List<FormulaSyntax> items = [];
        while (tokens.Current.Kind != TokenKind.Close)
        {
            items.Add(Item());
            if (!tokens.TryTake(TokenKind.Comma))
            {
                break;
            }
        }

        return items.ToEquatableArray();
    });

    private FormulaSyntax Item()
    {
        if (!tokens.AtList())
        {
            return Sum();
        }

        Descend();
        tokens.RefuseSpacedList();
        var opener = tokens.Take();
        var list = new ListSyntax(Items(opener), tokens.Since(opener));
        nesting--;
        return list;
    }

    private T Enclosed<T>(Token opener, Func<T> parse)
    {
        var wasInsideBars = insideBars;
        insideBars = opener.Kind == TokenKind.Bar;
        var content = parse();
        tokens.Close(opener);
        insideBars = wasInsideBars;
        return content;
    }
}
