using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Brackets.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Brackets.Generator.Editor;

/// <summary>An attribute in the source, which turns problems into diagnostics on the characters at fault.</summary>
internal sealed record AttributeSite(AttributeSyntax Attribute)
{
    private MethodDeclarationSyntax? Method => Attribute.Parent?.Parent as MethodDeclarationSyntax;

    public Diagnostic Diagnose(Problem problem)
    {
        var characters = Characters(problem.Range);
        var location = Location.Create(Attribute.SyntaxTree, characters ?? WholePart(problem) ?? Attribute.Span);
        var fixes = ImmutableDictionary.CreateBuilder<string, string?>();
        if (problem.Replacements.Count > 0 && characters is { } span && Attribute.FindToken(span.Start) is var literal
            && literal.Span.Contains(span))
        {
            var backslash = literal.IsKind(SyntaxKind.StringLiteralToken) && !literal.IsVerbatimStringLiteral() ? @"\\" : @"\";
            var texts = problem.Replacements.Select(text => OneLine(text).Replace(@"\", backslash));
            fixes[FixData.Replacements] = string.Join("\n", texts);
        }

        if (problem.Kind == ProblemKind.Name && SyntaxFacts.IsValidIdentifier(problem.Parameter))
        {
            fixes[FixData.MissingParameter] = problem.Parameter;
        }

        if (problem.Range.Part == DeclarationPart.Modifiers)
        {
            fixes[FixData.MissingModifiers] = "";
        }

        return Diagnostic.Create(Descriptors.For(problem.Kind), location, fixes.ToImmutable(), OneLine(problem.Message));
    }

    /// <summary>Build tools read diagnostics line by line, and lose one that quotes a line break.</summary>
    private static string OneLine(string text) => Regex.Replace(text, @"\s+", " ");

    private TextSpan? Characters(TextRange range) =>
        range.Length > 0 && Argument(range.Part) is { } argument && StringMap.Of(argument) is { } map && range.End <= map.Count
            ? TextSpan.FromBounds(map[range.Start].Start, map[range.End - 1].End)
            : null;

    private TextSpan? WholePart(Problem problem) => problem.Range.Part switch
    {
        DeclarationPart.Method or DeclarationPart.Modifiers => Method?.Identifier.Span,
        DeclarationPart.ReturnType => Method?.ReturnType.Span,
        DeclarationPart.Parameter => Parameter(problem.Parameter)?.Span,
        _ => Argument(problem.Range.Part)?.Span,
    };

    private ParameterSyntax? Parameter(string? name) =>
        Method?.ParameterList.Parameters.FirstOrDefault(parameter => parameter.Identifier.ValueText == name);

    private ExpressionSyntax? Argument(DeclarationPart part)
    {
        var option = part == DeclarationPart.Formula ? null : part.ToString();
        var arguments = Attribute.ArgumentList?.Arguments;
        return arguments?.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == option)?.Expression;
    }
}
