using System.Collections.Immutable;
using Brackets.Generator.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Brackets.Generator.Editor;

/// <summary>Checks each formula as it is typed, by the same steps that the generator takes.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FormulaAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Descriptors.All];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        var (syntax, cancellation) = ((AttributeSyntax)context.Node, context.CancellationToken);
        if (syntax.Parent?.Parent is not { } target)
        {
            return;
        }

        var symbol = target is LambdaExpressionSyntax
            ? context.SemanticModel.GetSymbolInfo(target, cancellation).Symbol
            : context.SemanticModel.GetDeclaredSymbol(target, cancellation);
        if (symbol is not IMethodSymbol method)
        {
            return;
        }

        var site = new AttributeSite(syntax);
        foreach (var attribute in AttributeReader.AllOn(method).Where(attribute => AttributeReader.Syntax(attribute, cancellation) == syntax))
        {
            foreach (var problem in CompiledMethod.From(MethodReader.Read(method, attribute, cancellation), cancellation).Problems)
            {
                context.ReportDiagnostic(site.Diagnose(problem));
            }
        }
    }
}
