using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Brackets.Generator;

/// <summary>What Brackets.targets tells the generator in a real build. The benchmarks compile this file too.</summary>
internal sealed class BuildProperties(bool analyzerRuns) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(analyzerRuns);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

    private sealed class Options(bool analyzerRuns) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = analyzerRuns ? "true" : "false";
            return key == "build_property.BracketsAnalyzerRuns";
        }
    }
}
