using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Brackets.Generator.Editor;

/// <summary>
/// Finds where each character of a constant string stands in the source, which Roslyn has no public way to tell.
/// </summary>
internal static class StringMap
{
    /// <summary>One span for each character; null unless the expression is a literal or a sum of literals.</summary>
    public static List<TextSpan>? Of(ExpressionSyntax expression)
    {
        var parts = expression.DescendantNodesAndSelf().Where(node => !IsJoint(node)).ToList();
        if (!parts.All(part => part.IsKind(SyntaxKind.StringLiteralExpression) && !part.ContainsDiagnostics))
        {
            return null;
        }

        return [.. parts.SelectMany(part => Of(part.GetFirstToken()))];
    }

    private static bool IsJoint(SyntaxNode node) => node.Kind() is SyntaxKind.AddExpression or SyntaxKind.ParenthesizedExpression;

    private static IEnumerable<TextSpan> Of(SyntaxToken literal)
    {
        var spans = literal.Kind() switch
        {
            SyntaxKind.MultiLineRawStringLiteralToken => MultiLineRaw(literal.Text),
            SyntaxKind.SingleLineRawStringLiteralToken =>
                Plain(literal.Text.TakeWhile(c => c == '"').Count(), literal.ValueText.Length),
            _ => literal.Text[0] == '@' ? Verbatim(literal.Text) : Regular(literal.Text),
        };
        return spans.Select(span => new TextSpan(literal.SpanStart + span.Start, span.Length));
    }

    private static IEnumerable<TextSpan> Plain(int start, int count) =>
        Enumerable.Range(start, count).Select(at => new TextSpan(at, 1));

    private static IEnumerable<TextSpan> Regular(string source)
    {
        for (var at = 1; at < source.Length - 1;)
        {
            var span = new TextSpan(at, source[at] == '\\' ? EscapeLength(source, at) : 1);
            yield return span;

            // An escape above U+FFFF is two characters of the value.
            if (source[at] == '\\' && source[at + 1] == 'U' && source.Substring(at + 2, 4) != "0000")
            {
                yield return span;
            }

            at = span.End;
        }
    }

    private static int EscapeLength(string source, int backslash) => source[backslash + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + source.Skip(backslash + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };

    private static IEnumerable<TextSpan> Verbatim(string source)
    {
        for (var at = 2; at < source.Length - 1;)
        {
            var span = new TextSpan(at, source[at] == '"' ? 2 : 1);
            yield return span;
            at = span.End;
        }
    }

    /// <summary>
    /// The value is the lines between the quotes, less the indentation of the closing ones and the last line break.
    /// </summary>
    private static IEnumerable<TextSpan> MultiLineRaw(string source)
    {
        var lines = SourceText.From(source).Lines;
        var indentation = lines[lines.Count - 1].ToString().IndexOf('"');
        return lines.Skip(1).Take(lines.Count - 2).SelectMany(line =>
        {
            var start = Math.Min(line.Start + indentation, line.End);
            var end = line.LineNumber == lines.Count - 2 ? line.End : line.EndIncludingLineBreak;
            return Plain(start, end - start);
        });
    }
}
