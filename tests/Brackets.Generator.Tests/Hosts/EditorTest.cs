using Brackets.Generator.Editor;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Brackets.Generator.Tests.Hosts;

/// <summary>
/// Runs the generator, the analyzer and a fix as an editor does. Sources mark diagnostics as <c>{|BRK001:span|}</c>.
/// </summary>
internal sealed class EditorTest<TFix> : CSharpCodeFixTest<FormulaAnalyzer, TFix, DefaultVerifier>
    where TFix : CodeFixProvider, new()
{
    public EditorTest(string source)
    {
        ReferenceAssemblies = new("net10.0");
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipGeneratedCodeCheck
            | TestBehaviors.SkipSuppressionCheck;
        TestState.AdditionalReferences.AddRange(UserProject.References);
        TestState.AnalyzerConfigFiles.Add(("/.globalconfig", "is_global = true\nbuild_property.BracketsAnalyzerRuns = true"));
        TestCode = WithUsings(source);
    }

    public string Mended
    {
        set => FixedCode = WithUsings(value);
    }

    protected override IEnumerable<Type> GetSourceGenerators() => [typeof(FormulaGenerator)];

    private static string WithUsings(string source) => $"{UserProject.Usings}\n{source}";
}
