using System.Collections.Immutable;
using Brackets.Generator.Editor;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.CodeFixes;

/// <summary>Makes a formula's unknown name a parameter.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AddParameterFix() : MethodFix(FixData.MissingParameter)
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["BRK002"];

    protected override string Title(MethodDeclarationSyntax method, string data) => $"Add the parameter 'double {data}'";

    protected override SyntaxNode Mend(SyntaxNode root, MethodDeclarationSyntax method, string data)
    {
        var name = SyntaxFacts.GetKeywordKind(data) == SyntaxKind.None ? data : "@" + data;
        var added = SyntaxFactory.ParseParameterList($"(double {name})").Parameters[0];

        // It goes last, but before optional parameters and a batch's result.
        var parameters = method.ParameterList.Parameters;
        var isBatch = method.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" };
        var inputs = parameters.Take(parameters.Count - (isBatch ? 1 : 0));
        var position = inputs.TakeWhile(parameter => parameter.Default is null).Count();
        return root.ReplaceNode(method.ParameterList, method.ParameterList.WithParameters(parameters.Insert(position, added)));
    }
}
