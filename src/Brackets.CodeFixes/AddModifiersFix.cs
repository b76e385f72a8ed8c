using System.Collections.Immutable;
using Brackets.Generator.Editor;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.CodeFixes;

/// <summary>Makes an annotated method static and partial, and the types around it partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class AddModifiersFix() : MethodFix(FixData.MissingModifiers)
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["BRK003"];

    protected override string Title(MethodDeclarationSyntax method, string data) =>
        "Add the missing 'static' or 'partial'" + (HasBody(method) ? " and remove the body" : "");

    protected override SyntaxNode Mend(SyntaxNode root, MethodDeclarationSyntax method, string data)
    {
        var members = method.Ancestors().OfType<TypeDeclarationSyntax>().Append<MemberDeclarationSyntax>(method);
        return root.ReplaceNodes(members, (_, member) => member is MethodDeclarationSyntax found
            ? Mend(found)
            : With(member, SyntaxKind.PartialKeyword));
    }

    private static bool HasBody(MethodDeclarationSyntax method) => method.Body is not null || method.ExpressionBody is not null;

    private static MemberDeclarationSyntax Mend(MethodDeclarationSyntax method)
    {
        MemberDeclarationSyntax mended = !HasBody(method) ? method : method
            .WithBody(null)
            .WithExpressionBody(null)
            .WithParameterList(method.ParameterList.WithoutTrailingTrivia())
            .WithSemicolonToken(SyntaxFactory.Token(SyntaxKind.SemicolonToken).WithTrailingTrivia(method.GetTrailingTrivia()));

        // A partial method that returns a value must state its accessibility.
        if (!method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())))
        {
            var implied = method.Parent is InterfaceDeclarationSyntax ? SyntaxKind.PublicKeyword : SyntaxKind.PrivateKeyword;
            mended = Insert(mended, 0, implied);
        }

        return With(With(mended, SyntaxKind.StaticKeyword), SyntaxKind.PartialKeyword);
    }

    /// <summary>Adds a modifier after the others, except that <c>partial</c> must stay last.</summary>
    private static MemberDeclarationSyntax With(MemberDeclarationSyntax member, SyntaxKind modifier)
    {
        var position = member.Modifiers.TakeWhile(other => !other.IsKind(SyntaxKind.PartialKeyword)).Count();
        return member.Modifiers.Any(modifier) ? member : Insert(member, position, modifier);
    }

    private static MemberDeclarationSyntax Insert(MemberDeclarationSyntax member, int position, SyntaxKind modifier)
    {
        var token = SyntaxFactory.Token(default, modifier, [SyntaxFactory.Space]);
        if (position == 0)
        {
            // The new first word takes over the indentation and comments.
            var first = member.AttributeLists.LastOrDefault()?.GetLastToken().GetNextToken() ?? member.GetFirstToken();
            token = token.WithLeadingTrivia(first.LeadingTrivia);
            member = member.ReplaceToken(first, first.WithLeadingTrivia());
        }

        return member.WithModifiers(member.Modifiers.Insert(position, token));
    }
}
