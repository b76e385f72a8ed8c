using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Splits a string into tokens, and gives the many spellings of each one form.</summary>
internal sealed class Lexer
{
    private const string RaisedCharacters = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string PlainCharacters = "0123456789-+";

    // A point before an operator is MATLAB's (2.^x), and *^ is Mathematica's exponent.
    private static readonly Regex Number = new(@"\G([0-9]+(\.(?![*/^])[0-9]*)?|\.[0-9]+)(([eE]|\*\^)[-+−]?[0-9]+)?");
    private static readonly Regex Module = new(@"\G((math|cmath|Math|np|numpy|mp|mpmath|sp|sc|scipy|special|sympy)\.)+(?=\p{L})");
    private static readonly Regex Name = new(@"\G[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}₀-₉]*");
    private static readonly Regex Hypergeometric = new(@"\G([₀-₂]F₁|[0-2]F1)(?=[(\[])");
    private static readonly Regex NamedLetter = new(@"\G\\\[([A-Za-z]+)\]");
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
        (TokenKind.Comma, [",", ";"]),
        (TokenKind.Bar, ["|"]),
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
    private int position;

    private Lexer(string text, DeclarationPart part, Vocabulary vocabulary) =>
        (this.text, this.part, this.vocabulary) = (text, part, vocabulary);

    /// <summary>The tokens of the text, the last of them <see cref="TokenKind.End"/>.</summary>
    public static List<Token> Read(string text, DeclarationPart part, Vocabulary vocabulary)
    {
        if (text.Length > SyntaxLimits.Length)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"The text has {text.Length} characters, and the limit is {SyntaxLimits.Length}. Split it over several methods.",
                new TextRange(part));
        }

        var lexer = new Lexer(text, part, vocabulary);
        while (lexer.position < text.Length)
        {
            lexer.ReadToken();
        }

        lexer.Add(TokenKind.End, "", length: 0);
        SubscriptedOrders.Rewrite(lexer.tokens, vocabulary);
        return lexer.tokens;
    }

    private void ReadToken()
    {
        var next = text[position];
        if (char.IsWhiteSpace(next) || char.GetUnicodeCategory(next) == UnicodeCategory.Format)
        {
            position++;
        }
        else if (Hypergeometric.Match(text, position) is { Success: true } series && !vocabulary.IsUsers("F1"))
        {
            Add(TokenKind.Name, $"Hypergeometric{series.Value.Normalize(NormalizationForm.FormKC)}", series.Length);
        }
        else if (Number.Match(text, position) is { Success: true } number)
        {
            Add(TokenKind.Number, number.Value.Replace("*^", "e").Replace('E', 'e').Replace('−', '-'), number.Length);
        }
        else if (NumberLiteral.IsVulgarFraction(next))
        {
            Add(TokenKind.Number, next.ToString(), length: 1);
        }
        else if (NamedLetter.Match(text, position) is { Success: true } named && Vocabulary.GreekLetter(named.Groups[1].Value) is { } letter)
        {
            Add(TokenKind.Name, vocabulary.Respell(letter), named.Length);
        }
        else if (Module.Match(text, position) is { Success: true } module)
        {
            position += module.Length;
        }
        else if (Name.Match(text, position) is { Success: true } name)
        {
            foreach (var piece in vocabulary.Split(name.Value))
            {
                Add(TokenKind.Name, vocabulary.Respell(piece), piece.Length);
            }
        }
        else if (Superscript.Match(text, position) is { Success: true } raised)
        {
            Add(TokenKind.Superscript, new([.. raised.Value.Select(c => PlainCharacters[RaisedCharacters.IndexOf(c)])]), raised.Length);
        }
        else
        {
            ReadSymbol();
        }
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

        var range = new TextRange(part, position, position + (char.IsSurrogatePair(text, position) ? 2 : 1));
        var advice = text[position] switch
        {
            '\\' => "Write LaTeX commands as plain names: Gamma(s), nu.",
            '=' => "Give only the right-hand side.",
            _ => "Remove it, or use + - * / ^ and named functions.",
        };
        var shown = char.IsControl(text[position]) || char.IsSurrogate(text[position]) && range.Length == 1
            ? $"U+{(int)text[position]:X4}"
            : $"'{range.In(text)}'";
        throw new FormulaException(ProblemKind.Syntax, $"{shown} has no meaning in a formula. {advice}", range);
    }

    private void Add(TokenKind kind, string plain, int length)
    {
        tokens.Add(new Token(kind, plain, new TextRange(part, position, position + length)));
        position += length;
    }
}
