using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.CodeFixes;

/// <summary>A fix that edits the declaration of an annotated method, for diagnostics that carry a certain key.</summary>
public abstract class MethodFix(string key) : CodeFixProvider
{
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.GetValueOrDefault(key) is { } data
                && root?.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } method)
            {
                var action = CodeAction.Create(
                    Title(method, data),
                    _ => Task.FromResult(context.Document.WithSyntaxRoot(Mend(root, method, data))),
                    equivalenceKey: key);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    protected abstract string Title(MethodDeclarationSyntax method, string data);

    /// <summary>The root of the mended tree.</summary>
    protected abstract SyntaxNode Mend(SyntaxNode root, MethodDeclarationSyntax method, string data);
}
