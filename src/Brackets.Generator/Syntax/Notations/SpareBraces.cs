namespace Brackets.Generator.Syntax.Notations;

/// <summary>
/// Removes the braces with which equation editors litter LaTeX, where they would be misread: in Γ({a + 1}) as a list, and in
/// {K_0}(x) as parting a function from its argument.
/// </summary>
internal static class SpareBraces
{
    public static void Remove(List<Token> tokens)
    {
        for (var at = tokens.Count - 1; at >= 0; at--)
        {
            if (tokens[at].Text != "{" || Group.At(tokens, at) is not { } group)
            {
                continue;
            }

            var (before, after) = (at > 0 ? tokens[at - 1] : default, tokens[at + group.Length]);
            var fillsParentheses = before.Text is "(" or "[" && after.Kind == TokenKind.Close;
            var isScript = before.Kind is TokenKind.Power or TokenKind.Subscript;
            if (fillsParentheses || !isScript && IsSubscriptedFunction(group.Content) && after.Text is "(" or "[")
            {
                tokens.RemoveAt(at + group.Length - 1);
                tokens.RemoveAt(at);

                // Another pair may have stood just inside.
                at++;
            }
        }
    }

    private static bool IsSubscriptedFunction(List<Token> content) =>
        content is [{ Text: "J" or "Y" or "I" or "K" or "E" or "W" or "M" or "log" }, { Kind: TokenKind.Subscript }, ..]
        && (content.Count == 3 || Group.At(content, 2)?.Length == content.Count - 2);
}
