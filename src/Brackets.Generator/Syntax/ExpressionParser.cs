using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>
/// Parses one string by recursive descent. From loose to tight: sums; products, with or without a sign between the
/// factors; unary minus; powers; raised digits and factorials.
/// </summary>
internal sealed class ExpressionParser(string text, DeclarationPart part, Vocabulary vocabulary)
{
    private readonly TokenStream tokens = new(text, part, vocabulary);
    private int nesting;
    private bool insideBars;

    /// <summary>The first name that is not declared. It is held back, because a syntax error may be its cause.</summary>
    private FormulaException? unknownName;

    public FormulaSyntax ParseOne() => Finish(Sum());

    public EquatableArray<FormulaSyntax> ParseSeveral()
    {
        List<FormulaSyntax> items = [Sum()];
        while (tokens.TryTake(TokenKind.Comma))
        {
            items.Add(Sum());
        }

        return Finish(items.ToEquatableArray());
    }

    private T Finish<T>(T result)
    {
        tokens.ExpectEnd();
        return unknownName is null ? result : throw unknownName;
    }

    private FormulaSyntax Sum()
    {
        var first = tokens.Current;
        var sum = Product();
        while (tokens.Current.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            var operation = tokens.Take().Kind == TokenKind.Plus ? BinaryOperator.Add : BinaryOperator.Subtract;
            sum = Binary(operation, sum, Product(), first);
        }

        return sum;
    }

    private FormulaSyntax Product()
    {
        var first = tokens.Current;
        var product = Signed();
        var numeratorStart = first;
        while (true)
        {
            if (tokens.TryTake(TokenKind.Divide))
            {
                var afterNumber = tokens.Peek(-2).Kind == TokenKind.Number && IsLastFactorNumber(product);
                var divisorStart = tokens.Current;
                var divisor = Signed();
                var isCoefficient = afterNumber && divisor is NumberSyntax && tokens.AfterSpace;
                if (AtFactor() && !isCoefficient)
                {
                    throw Ambiguity(numeratorStart, divisorStart);
                }

                product = Binary(BinaryOperator.Divide, product, divisor, first);
            }
            else if (tokens.TryTake(TokenKind.Times) || AtFactor())
            {
                numeratorStart = tokens.Current;
                product = Binary(BinaryOperator.Multiply, product, Signed(), first);
            }
            else
            {
                return product;
            }
        }
    }

    private static bool IsLastFactorNumber(FormulaSyntax product) => product switch
    {
        BinarySyntax { Operator: BinaryOperator.Multiply } factors => IsLastFactorNumber(factors.Right),
        NegationSyntax negation => IsLastFactorNumber(negation.Operand),
        _ => product is NumberSyntax,
    };

    /// <summary>Whether a factor follows with no sign before it.</summary>
    private bool AtFactor()
    {
        if (tokens.Current.Kind == TokenKind.Number && tokens.Previous.Kind == TokenKind.Number)
        {
            throw TokenStream.Error(
                "Two numbers stand side by side. Join them, or put an operator between them.",
                tokens.Previous.Range.Through(tokens.Current.Range));
        }

        return tokens.Current.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Open
            or TokenKind.Root or TokenKind.Fraction
            || tokens.Current.Kind == TokenKind.Bar && !insideBars;
    }

    private FormulaException Ambiguity(Token numeratorStart, Token divisorStart)
    {
        var quotient = tokens.Since(numeratorStart);
        var restStart = tokens.Current;
        while (AtFactor())
        {
            Signed();
        }

        var whole = tokens.Since(numeratorStart);
        var numerator = tokens.Written(quotient with { End = divisorStart.Range.Start });
        var below = $"{numerator}({tokens.Written(tokens.Since(divisorStart))})";
        var beside = $"{tokens.Written(quotient)} * {tokens.Written(tokens.Since(restStart))}";
        return TokenStream.Error($"'{tokens.Written(whole)}' is ambiguous. Write '{below}' or '{beside}'.", whole, below, beside);
    }

    /// <summary>Every recursion passes through here, so this is where depth is bounded.</summary>
    private FormulaSyntax Signed()
    {
        var first = tokens.Current;
        Descend();
        var result = tokens.TryTake(TokenKind.Minus) ? new NegationSyntax(Signed(), tokens.Since(first))
            : tokens.TryTake(TokenKind.Plus) ? Signed()
            : Power();
        nesting--;
        return result;
    }

    private FormulaSyntax Power()
    {
        var first = tokens.Current;
        var isExponential = first.Kind == TokenKind.Name && vocabulary.IsEulersNumber(first.Text);
        if (isExponential && tokens.Peek(1).Kind == TokenKind.Power)
        {
            tokens.Take();
            tokens.Take();
            return Call("exp", first, Signed());
        }

        var operand = Primary();
        while (tokens.Current.Kind is TokenKind.Superscript or TokenKind.Factorial)
        {
            operand = tokens.Current.Kind == TokenKind.Factorial
                ? Factorial(operand, first)
                : Binary(BinaryOperator.Power, operand, Superscript(tokens.Take()), first);
        }

        return tokens.TryTake(TokenKind.Power) ? Binary(BinaryOperator.Power, operand, Signed(), first) : operand;
    }

    private CallSyntax Factorial(FormulaSyntax operand, Token first)
    {
        tokens.Take();
        return tokens.Current.Kind == TokenKind.Factorial
            ? throw tokens.Error("The double factorial is not supported. Write it with Gamma: (2n)!! is 2^n Gamma(n + 1).")
            : Call("Factorial", first, operand);
    }

    private static FormulaSyntax Superscript(Token raised)
    {
        var size = NumberLiteral.Read(raised.Text.TrimStart('-', '+'), raised.Range);
        return raised.Text[0] == '-' ? new NegationSyntax(size, raised.Range) : size;
    }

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

    private FormulaSyntax LatexArgument(Token command) => tokens.Current.Text == "{"
        ? Enclosed(tokens.Take(), Sum)
        : throw TokenStream.Error(@"Put the arguments in braces: \frac{1}{2}, \sqrt{x}. For another root, write x^{1/3}.", command.Range);

    private FormulaSyntax Number(Token digits)
    {
        var number = NumberLiteral.Read(digits.Text, digits.Range);
        if (tokens.Current.Text != "j" || tokens.AfterSpace || vocabulary.Declares("j"))
        {
            return number;
        }

        // Python's imaginary literal, 2j.
        return Binary(BinaryOperator.Multiply, number, new ConstantSyntax(MathConstant.ImaginaryUnit, tokens.Take().Range), digits);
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

    private CallSyntax Call(string function, Token first, FormulaSyntax argument) =>
        new(function, tokens.Since(first), [argument], tokens.Since(first));

    private BinarySyntax Binary(BinaryOperator operation, FormulaSyntax left, FormulaSyntax right, Token first)
    {
        var binary = new BinarySyntax(operation, left, right, tokens.Since(first));
        SyntaxLimits.Check(binary.Height, SyntaxLimits.Chain, "operations in one chain", tokens.Previous.Range);
        return binary;
    }

    private void Descend() => SyntaxLimits.Check(++nesting, SyntaxLimits.Nesting, "levels of nesting", tokens.Previous.Range);
}
