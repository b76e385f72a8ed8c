using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.CodeFixes;

/// <summary>A fix that edits the declaration of an annotated method, for diagnostics that carry a certain key.</summary>
public abstract class MethodFix(string key) : CodeFixProvider
{
    /// <summary>
    /// Mends one method after another. The stock fixer would drop edits that overlap, as those to a shared type do.
    /// </summary>
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) =>
            await Apply(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var (diagnostic, method, data) in Faults(root!, context.Diagnostics))
        {
            var action = CodeAction.Create(
                Title(method, data), cancellation => Apply(context.Document, [diagnostic], cancellation), key);
            context.RegisterCodeFix(action, diagnostic);
        }
    }

    protected abstract string Title(MethodDeclarationSyntax method, string data);

    /// <summary>The root of the mended tree.</summary>
    protected abstract SyntaxNode Mend(SyntaxNode root, MethodDeclarationSyntax method, string data);

    private IEnumerable<(Diagnostic Diagnostic, MethodDeclarationSyntax Method, string Data)> Faults(
        SyntaxNode root, ImmutableArray<Diagnostic> diagnostics) =>
        from diagnostic in diagnostics
        let data = diagnostic.Properties.GetValueOrDefault(key)
        let method = root.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<MethodDeclarationSyntax>()
        where data is not null && method is not null
        select (diagnostic, method, data);

    private async Task<Document> Apply(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var faults = Faults(root, diagnostics).ToList();
        return document.WithSyntaxRoot(faults.Aggregate(
            root.TrackNodes(faults.Select(fault => fault.Method)),
            (mended, fault) => Mend(mended, mended.GetCurrentNode(fault.Method)!, fault.Data)));
    }
}
