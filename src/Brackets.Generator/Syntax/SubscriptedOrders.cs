using System.Text;
using System.Text.RegularExpressions;

namespace Brackets.Generator.Syntax;

/// <summary>Rewrites the Bessel functions as they are printed, K₀(x), J_nu(x) or I_{a - 1}(x), into calls such as BesselK(0, x).</summary>
internal static class SubscriptedOrders
{
    private static readonly Regex Subscripted = new("^(?<kind>[JYIK])(_(?<order>.*)|(?<order>[₀-₉]+))$");

    public static void Rewrite(List<Token> tokens, Vocabulary vocabulary)
    {
        for (var at = 0; at < tokens.Count; at++)
        {
            var name = tokens[at];
            if (name.Kind != TokenKind.Name || Subscripted.Match(name.Text) is not { Success: true } match || vocabulary.IsUsers(name.Text))
            {
                continue;
            }

            var subscript = match.Groups["order"].Value;
            var braced = subscript.Length == 0 ? BracedLength(tokens, at + 1) : 0;
            var opener = AfterExponent(tokens, at + 1 + braced);
            if (tokens[opener].Text != "(" || subscript.Length + braced == 0)
            {
                continue;
            }

            List<Token> order = braced > 0 ? tokens.GetRange(at + 2, braced - 2) : [Order(name, subscript, vocabulary)];
            tokens.InsertRange(opener + 1, [.. order, new Token(TokenKind.Comma, ",", tokens[opener].Range)]);
            tokens.RemoveRange(at + 1, braced);
            tokens[at] = name with { Text = $"Bessel{match.Groups["kind"].Value}" };
        }
    }

    private static Token Order(Token name, string subscript, Vocabulary vocabulary)
    {
        var plain = subscript.Normalize(NormalizationForm.FormKC);
        var range = name.Range with { Start = name.Range.End - subscript.Length };
        return plain.All(letter => letter is >= '0' and <= '9')
            ? new Token(TokenKind.Number, plain, range)
            : new Token(TokenKind.Name, vocabulary.Respell(subscript), range);
    }

    /// <summary>The number of tokens of a group in braces that starts here and has no braces inside; otherwise 0.</summary>
    private static int BracedLength(List<Token> tokens, int start) =>
        tokens[start].Text == "{" && tokens.FindIndex(start + 1, token => token.Text is "{" or "}") is > 0 and var end && tokens[end].Text == "}"
            ? end - start + 1
            : 0;

    private static int AfterExponent(List<Token> tokens, int start) =>
        tokens[start].Kind == TokenKind.Superscript ? start + 1
        : tokens[start].Kind == TokenKind.Power && tokens[start + 1].Kind == TokenKind.Number ? start + 2
        : start;
}
