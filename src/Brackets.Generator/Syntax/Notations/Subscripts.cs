namespace Brackets.Generator.Syntax.Notations;

/// <summary>
/// Rewrites what is printed with a subscript: x_{1} as the name x1, K₀(x) and I_{a - 1}(x) as calls with the order first,
/// and (a)_n as Pochhammer(a, n).
/// </summary>
internal static class Subscripts
{
    public static void Rewrite(List<Token> tokens, Vocabulary vocabulary)
    {
        for (var at = 1; at < tokens.Count; at++)
        {
            if (tokens[at].Kind != TokenKind.Subscript || Subscript(tokens, at + 1) is not var (subscript, length))
            {
                continue;
            }

            var stem = tokens[at - 1];
            var whole = stem.Range.Through(tokens[at + length].Range);
            var joined = vocabulary.Respell($"{stem.Text}_{string.Concat(subscript.Select(token => token.Text))}");
            var opener = AfterExponent(tokens, at + length + 1);
            if (stem.Text == ")" && OpenerOf(tokens, at - 1) is var start && Group.At(tokens, start) is { } rising)
            {
                tokens.RemoveRange(at, length + 1);
                (rising with { Closer = stem with { Range = whole } }).Replace(tokens, start, rising.Content, subscript);
                tokens.Insert(start, new Token(TokenKind.Function, "Pochhammer", rising.Opener.Range));
                at = start;
            }
            else if (stem.Kind == TokenKind.Name)
            {
                tokens[--at] = new Token(TokenKind.Name, joined, whole);
                if (!vocabulary.IsUsers(joined) && Function(stem.Text, subscript) is var (name, orders) && Group.At(tokens, opener) is { } call)
                {
                    call.Replace(tokens, opener, [.. orders, call.Content]);
                    tokens[at] = new Token(TokenKind.Function, name, whole);
                }

                tokens.RemoveRange(at + 1, length + 1);
            }
        }
    }

    /// <summary>
    /// E_a(z) with one subscript other than 1 is left out: it is the exponential integral to some, and Mittag-Leffler's to
    /// others.
    /// </summary>
    private static (string Name, List<List<Token>> Orders)? Function(string letter, List<Token> subscript) =>
        (letter, Group.Split(subscript)) switch
        {
            ("J" or "Y" or "I" or "K", [_] order) => ($"Bessel{letter}", order),
            ("W" or "M", [_, _] orders) => ($"Whittaker{letter}", orders),
            ("E", [[{ Text: "1" }]] order) => ("ExpIntegralE", order),
            ("E", [_, _] orders) => ("MittagLefflerE", orders),
            ("log", [[{ Text: "2" or "10" } radix]]) => ($"log{radix.Text}", []),
            _ => null,
        };

    /// <summary>What stands in a subscript, and how many tokens that takes with its braces.</summary>
    private static (List<Token> Content, int Length)? Subscript(List<Token> tokens, int start) =>
        Group.At(tokens, start) is { Content.Count: > 0 } group ? (group.Content, group.Length)
        : tokens[start].Kind is TokenKind.Name or TokenKind.Number ? ([tokens[start]], 1)
        : null;

    private static int OpenerOf(List<Token> tokens, int closer)
    {
        var (at, depth) = (closer, -1);
        while (at > 0 && depth < 0)
        {
            depth += tokens[--at].Depth;
        }

        return depth == 0 ? at : closer;
    }

    private static int AfterExponent(List<Token> tokens, int start) =>
        tokens[start].Kind == TokenKind.Superscript ? start + 1
        : tokens[start].Kind == TokenKind.Power && tokens[start + 1].Kind == TokenKind.Number ? start + 2
        : start;
}
