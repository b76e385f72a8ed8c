using Brackets.Generator.Declarations;
using Brackets.Generator.Editor;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.Generator;

/// <summary>Implements each annotated method in a file of its own.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class FormulaGenerator : IIncrementalGenerator
{
    /// <summary>The name under which tests track the step that does the mathematics.</summary>
    internal const string CompileStep = "Compile";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Set by Brackets.targets. Where it is missing, the analyzer cannot be counted on.
        var analyzerRuns = context.AnalyzerConfigOptionsProvider.Select((options, _) =>
            options.GlobalOptions.TryGetValue("build_property.BracketsAnalyzerRuns", out var value) && value == "true");

        foreach (var kind in AttributeReader.Kinds)
        {
            // This step runs after every edit, so it only reads.
            var targets = context.SyntaxProvider.ForAttributeWithMetadataName(
                AttributeReader.MetadataName(kind),
                (node, _) => node is MethodDeclarationSyntax,
                Read);

            // Past the first Select there are only plain values, so the rest runs only for a method that changed.
            var files = targets
                .Select((target, _) => target.Method)
                .Where(method => method.Frame is not null)
                .Select((method, cancellation) => CompiledMethod.From(method, cancellation).File!)
                .WithTrackingName(CompileStep);
            context.RegisterSourceOutput(files, (output, file) => output.AddSource(file.Name, file.Text));

            // Errors are the analyzer's to report. Where it will not run, a throwing body must still not build quietly.
            var unwatched = targets
                .Combine(analyzerRuns)
                .Where(pair => !pair.Right || pair.Left.StopsCompiler)
                .Select((pair, _) => pair.Left);
            context.RegisterSourceOutput(unwatched, ReportErrors);
        }
    }

    private static Target Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) => new(
        MethodReader.Read((IMethodSymbol)context.TargetSymbol, context.Attributes[0], cancellation),
        new AttributeSite(AttributeReader.Syntax(context.Attributes[0], cancellation)!),
        PlacementRules.StopsCompiler((IMethodSymbol)context.TargetSymbol, cancellation));

    private static void ReportErrors(SourceProductionContext output, Target target)
    {
        var compiled = CompiledMethod.From(target.Method, output.CancellationToken);
        foreach (var error in compiled.Problems.Where(problem => problem.IsError))
        {
            output.ReportDiagnostic(target.Site.Diagnose(error));
        }
    }

    private sealed record Target(AnnotatedMethod Method, AttributeSite Site, bool StopsCompiler);
}
