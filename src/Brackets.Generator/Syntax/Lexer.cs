using System.Globalization;
using System.Text.RegularExpressions;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Syntax.Notations;

namespace Brackets.Generator.Syntax;

/// <summary>Splits a string into tokens, and gives the many spellings of each one form.</summary>
internal sealed class Lexer
{
    private const string RaisedCharacters = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string PlainCharacters = "0123456789-+";

    // A point before an operator is MATLAB's (2.^x), and *^ is Mathematica's exponent.
    private static readonly Regex Number = new(@"\G([0-9]+(\.(?![*/^])[0-9]*)?|\.[0-9]+)(([eE]|\*\^)[-+−]?[0-9]+)?");
    private static readonly Regex Module = new(@"\G((math|cmath|Math|np|numpy|mp|mpmath|sp|sc|scipy|special|sympy)\.)+(?=\p{L})");

    // The surrogate pairs are the mathematical italics that come with text copied from a typeset page.
    private const string Letter = @"([\p{L}\p{Nl}]|\uD835[\uDC00-\uDF1B])";
    private static readonly Regex Word = new($@"\G({Letter}|_)({Letter}|[\p{{Nd}}\p{{Mn}}\p{{Mc}}\p{{Pc}}₀-₉])*");
    private static readonly Regex Stem = new($@"\G{Letter}({Letter}|[\p{{Nd}}\p{{Mn}}\p{{Mc}}])*");
    private static readonly Regex Opener = new(@"\G\s*([(\[]|\\(!|left|[bB]ig))");
    private static readonly Regex LoweredDigits = new(@"\G[₀-₉]+");
    private static readonly Regex BracedExponent = new(@"\G\^\{[0-9]+\}");
    private static readonly Regex NamedLetter = new(@"\G\\\[(?<capital>Capital)?(Curly)?(?<name>[A-Za-z]+)\]");
    private static readonly Regex Superscript = new(@"\G[⁻⁺]?[⁰¹²³⁴-⁹]+");

    // Longer spellings stand before their own beginnings.
    private static readonly (TokenKind Kind, string[] Spellings)[] Symbols =
    [
        (TokenKind.Power, ["^", "**", ".^"]),
        (TokenKind.Times, ["*", ".*", "·", "×", "⋅", "∙", "∗", "•"]),
        (TokenKind.Divide, ["/", "./", "÷", "∕", "⁄"]),
        (TokenKind.Plus, ["+"]),
        (TokenKind.Minus, ["-", "−", "–", "‐", "‑", "—"]),
        (TokenKind.Factorial, ["!"]),
        (TokenKind.Root, ["√"]),
        (TokenKind.Subscript, ["_"]),
        (TokenKind.Comma, [",", ";"]),
        (TokenKind.Bar, ["|", "∣"]),
        (TokenKind.Name, ["∞"]),
        (TokenKind.Open, ["("]),
        (TokenKind.Open, ["["]),
        (TokenKind.Open, ["{"]),
        (TokenKind.Open, ["<", "⟨", "\u2329", "\u3008"]),
        (TokenKind.Close, [")"]),
        (TokenKind.Close, ["]"]),
        (TokenKind.Close, ["}"]),
        (TokenKind.Close, [">", "⟩", "\u232a", "\u3009"]),
    ];

    private readonly string text;
    private readonly DeclarationPart part;
    private readonly Vocabulary vocabulary;
    private readonly List<Token> tokens = [];
    private readonly bool isLatex;
    private int position;
    private int depth;

    private Lexer(string text, DeclarationPart part, Vocabulary vocabulary) =>
        (this.text, this.part, this.vocabulary, isLatex) = (text, part, vocabulary, Latex.IsUsedIn(text));

    /// <summary>The tokens of the text, the last of them <see cref="TokenKind.End"/>.</summary>
    public static List<Token> Read(string text, DeclarationPart part, Vocabulary vocabulary)
    {
        SyntaxLimits.Check(text.Length, SyntaxLimits.Length, "characters in a string", new TextRange(part));
        var lexer = new Lexer(text, part, vocabulary);
        while (lexer.position < text.Length)
        {
            lexer.ReadToken();
        }

        lexer.Add(TokenKind.End, "", length: 0);
        if (lexer.isLatex)
        {
            SpareBraces.Remove(lexer.tokens);
        }

        PrintedOrders.Rewrite(lexer.tokens);
        Subscripts.Rewrite(lexer.tokens, vocabulary);
        ForeignCalls.Rewrite(lexer.tokens, vocabulary);
        return lexer.tokens;
    }

    private void ReadToken()
    {
        var next = text[position];
        if (char.IsWhiteSpace(next) || char.GetUnicodeCategory(next) == UnicodeCategory.Format)
        {
            position++;
        }
        else if (At(Latex.Layout) is { } layout)
        {
            position += layout.Length;
        }
        else if (At(PrintedOrders.Symbol) is { } symbol && IsCalled(symbol) && !vocabulary.IsUsers(symbol.Value.Substring(1)))
        {
            Add(TokenKind.Function, symbol.Value, symbol.Length);
        }
        else if (!TryReadNumber() && !TryReadName() && !TryReadCommand())
        {
            ReadSymbol();
        }
    }

    private bool TryReadNumber()
    {
        var start = position;
        if (At(Number) is { } number)
        {
            Add(TokenKind.Number, number.Value.Replace("*^", "e").Replace('E', 'e').Replace('−', '-'), number.Length);
        }
        else if (NumberLiteral.IsVulgarFraction(text[position]))
        {
            Add(TokenKind.Number, text.Substring(position, 1), length: 1);
        }
        else if (At(Superscript) is { } raised)
        {
            var plain = raised.Value.Select(character => PlainCharacters[RaisedCharacters.IndexOf(character)]);
            Add(TokenKind.Superscript, string.Concat(plain), raised.Length);
        }
        else if (At(BracedExponent) is { } braced)
        {
            // Without its braces, the exponent in \Gamma^{2}(s) can stand between a function and its argument.
            Add(TokenKind.Power, "^", length: 1);
            Add(TokenKind.Number, braced.Value.Trim('^', '{', '}'), braced.Length - 1);
        }
        else if (At(LoweredDigits) is { } lowered)
        {
            Add(TokenKind.Subscript, "_", length: 0);
            Add(TokenKind.Number, Letters.Plain(lowered.Value), lowered.Length);
        }

        return position > start;
    }

    private bool TryReadName()
    {
        var module = At(Module);
        position += module?.Length ?? 0;
        if (At(Word) is not { } word)
        {
            return false;
        }

        SyntaxLimits.Check(word.Length, SyntaxLimits.NameLength, "characters in a name", Next(word.Length));
        if (module is not null && IsCalled(word))
        {
            Add(TokenKind.Function, word.Value, word.Length);
        }
        else if (vocabulary.Knows(word.Value))
        {
            AddName(word.Value, word.Length);
        }
        else if (At(Stem) is { } stem)
        {
            var mayBeProduct = !Letters.IsAscii(stem.Value) || isLatex && !IsCalled(stem);
            var hasSubscript = stem.Length < word.Length;
            foreach (var piece in mayBeProduct ? vocabulary.Split(stem.Value, hasSubscript) : [stem.Value])
            {
                AddName(piece, piece.Length);
            }
        }
        else
        {
            return false;
        }

        return true;
    }

    private bool TryReadCommand()
    {
        if (At(NamedLetter) is { } named && Letters.GreekLetter(named.Groups["name"].Value) is { } letter)
        {
            AddName(named.Groups["capital"].Success ? letter : letter.ToLowerInvariant(), named.Length);
            return true;
        }

        if (At(Latex.Command) is not { } command || Latex.Meaning(command) is not var (kind, plain))
        {
            return false;
        }

        if (kind == TokenKind.Name)
        {
            AddName(plain, command.Length);
        }
        else
        {
            Add(kind, plain, command.Length);
        }

        return true;
    }

    private void ReadSymbol()
    {
        foreach (var (kind, spellings) in Symbols)
        {
            foreach (var spelling in spellings)
            {
                if (string.CompareOrdinal(text, position, spelling, 0, spelling.Length) == 0)
                {
                    Add(kind, spellings[0], spelling.Length);
                    return;
                }
            }
        }

        throw Meaningless();
    }

    private FormulaException Meaningless()
    {
        var length = At(Latex.Command)?.Length ?? (char.IsSurrogatePair(text, position) ? 2 : 1);
        var range = Next(length);
        var advice = range.In(text) switch
        {
            "=" or "@" or ":" => "Give only the right-hand side: the method declares the parameters.",
            "∫" or "∮" or "∑" or @"\int" or @"\oint" or @"\sum" or @"\mathrm{d}" or @"\text{d}" =>
                "Give only what is integrated or summed, with no differential: the attribute says the rest.",
            ['\\', ..] => "Write it with plain names and operators.",
            _ => "Remove it, or use + - * / ^ and named functions.",
        };
        var shown = char.IsControl(text[position]) || char.IsSurrogate(text[position]) && range.Length == 1
            ? $"U+{(int)text[position]:X4}"
            : $"'{range.In(text)}'";
        return new FormulaException(ProblemKind.Syntax, $"{shown} has no meaning in a formula. {advice}", range);
    }

    private TextRange Next(int length) => new(part, position, position + length);

    private Match? At(Regex pattern) => pattern.Match(text, position) is { Success: true } match ? match : null;

    private bool IsCalled(Match name) => Opener.IsMatch(text, name.Index + name.Length);

    private void AddName(string written, int length)
    {
        var isGamma = Letters.Plain(written) == "Γ" && !vocabulary.Declares(written);
        Add(isGamma ? TokenKind.Function : TokenKind.Name, isGamma ? "Gamma" : vocabulary.Respell(written), length);
    }

    private void Add(TokenKind kind, string plain, int length)
    {
        var token = new Token(kind, plain, Next(length));
        SyntaxLimits.Check(depth += token.Depth, SyntaxLimits.Nesting, "levels of nesting", token.Range);
        tokens.Add(token);
        position += length;
    }
}
