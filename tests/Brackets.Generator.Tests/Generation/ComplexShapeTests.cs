using Brackets.Generator.Tests.Hosts;

namespace Brackets.Generator.Tests.Generation;

public class ComplexShapeTests
{
    /// <summary>
    /// Real and complex balls mix in the generated text, and only the compiler can tell that each overload exists.
    /// </summary>
    [Theory]
    [InlineData("Complex", "double")]
    [InlineData("Estimate<double>", "Complex")]
    public async Task Formulas_compile_with_complex_results_and_with_complex_parameters(string result, string parameter)
    {
        var lines = File.ReadAllLines(Repository.PathOf("tests/Brackets.Generator.Tests/Generation/formulas.txt"))
            .Where(line => line.Contains("partial double ", StringComparison.Ordinal))
            .Where(line => line.EndsWith(");", StringComparison.Ordinal))
            .Where((line, index) => line.Split("partial").Length == 2 && (Sweep.Times > 1 || index % 8 == 0))
            .Select(line => line.Replace("partial double ", $"partial {result} ").Replace("double ", $"{parameter} "));
        var diagnostics = await UserProject.Build(
            lines.Select((line, index) => $"static partial class Line{index} {{ {line} }}"));

        // A formula may refuse a complex parameter, as in a slope, with a diagnostic of its own.
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Id.StartsWith("CS", StringComparison.Ordinal));
    }
}
