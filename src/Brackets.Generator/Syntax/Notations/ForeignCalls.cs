using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax.Notations;

/// <summary>
/// Rewrites the calls whose meaning a table of names cannot give, since it rests on the exact letters or on the delimiters.
/// </summary>
internal static class ForeignCalls
{
    private const string Disputed = "It means different things in different systems: write";

    public static void Rewrite(List<Token> tokens, Vocabulary vocabulary)
    {
        for (var at = 0; at < tokens.Count; at++)
        {
            var isBuiltIn = tokens[at].Kind is TokenKind.Name or TokenKind.Function && !vocabulary.IsUsers(tokens[at].Text);
            if (isBuiltIn && Group.At(tokens, at + 1) is { } call)
            {
                Rewrite(tokens, at, call);
            }
        }
    }

    private static void Rewrite(List<Token> tokens, int at, Group call)
    {
        var (name, arguments) = (tokens[at], Group.Split(call.Content));
        if (Refusal(name.Text, arguments.Count, call.Opener) is { } advice)
        {
            throw new FormulaException(ProblemKind.Name, $"A formula cannot call '{name.Text}'. {advice}", name.Range);
        }

        List<Token> List(List<Token> argument) => MatlabList(call, argument);
        switch (name.Text, arguments)
        {
            case ("hypergeom", [var upper, var lower, var z]):
                call.Replace(tokens, at + 1, List(upper), List(lower), z);
                break;
            case ("meijerG", [var an, var ap, var bm, var bq, var z]):
                call.Replace(tokens, at + 1, call.List(List(an), List(ap)), call.List(List(bm), List(bq)), z);
                break;
        }

        tokens[at] = name with { Text = PlainName(name.Text, arguments.Count) };
    }

    /// <summary>
    /// Whether MATLAB would start a new item of a list between these tokens, as in [a b] and [a -b] but not [a - b].
    /// </summary>
    public static bool SpaceSeparates(Token left, Token right, Token next) =>
        left.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Close && left.Range.End < right.Range.Start
        && (right.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Open
            || right.Kind is TokenKind.Minus or TokenKind.Plus && right.Range.End == next.Range.Start);

    private static string PlainName(string name, int arguments) => (name, arguments) switch
    {
        ("hypergeom", _) => "HypergeometricPFQ",
        ("Log", 2) => "LogToBase",
        ("Q", 1) => "qfunc",
        ("B", 2) => "Beta",
        ("U", 3) => "HypergeometricU",
        _ => name,
    };

    private static string? Refusal(string name, int arguments, Token opener) => (name, arguments) switch
    {
        ("gammainc", _) => $"{Disputed} GammaLower(a, z) or Gamma(a, z), divided by Gamma(a) for the regularised function.",
        ("betainc", _) => $"{Disputed} Beta(z, a, b) or BetaRegularized(z, a, b).",
        ("sinc" or "Sinc", 1) => $"{Disputed} sin(z)/z or sin(pi*z)/(pi*z).",
        ("log" or "Log", 2) when opener.Text != "[" || name == "log" => $"{Disputed} log(z)/log(b) for the base b.",
        ("Integrate" or "NIntegrate" or "integrate" or "integral" or "quad", > 1) =>
            "Give the integrand alone to the attribute Integral, with the variable in Over and the limits in From and To.",
        ("Sum" or "sum" or "nsum" or "symsum", > 1) => "Make a method of one term, and add up its values in C#.",
        _ => null,
    };

    /// <summary>In MATLAB a lone value is a list of one, and spaces may stand for commas.</summary>
    private static List<Token> MatlabList(Group call, List<Token> argument)
    {
        if (Group.Whole(argument, "[") is not { } list)
        {
            return Group.Whole(argument, "{") is null ? call.List(argument) : argument;
        }

        List<Token> separated = [];
        var depth = 0;
        for (var at = 1; at < argument.Count - 1; at++)
        {
            if (depth == 0 && SpaceSeparates(argument[at - 1], argument[at], argument[at + 1]))
            {
                separated.Add(new Token(TokenKind.Comma, ",", argument[at].Range));
            }

            separated.Add(argument[at]);
            depth += argument[at].Depth;
        }

        return list.List(separated);
    }
}
