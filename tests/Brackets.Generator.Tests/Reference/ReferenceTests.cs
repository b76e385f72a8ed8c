using System.Globalization;
using System.Reflection;
using Brackets.Generator.Tests.Hosts;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace Brackets.Generator.Tests.Reference;

/// <summary>Compiles each suite as a user's project and holds it to the promise. The output is the table in docs/accuracy.md.</summary>
public class ReferenceTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("one contour", "contours", "paper-contours")]
    [InlineData("integrals", "integrals", "paper-integrals")]
    [InlineData("functions", "functions", "reported")]
    [InlineData("several contours", "folds")]
    [InlineData("Laurent series", "laurent")]
    public void Every_point_is_right(string title, params string[] suites)
    {
        var outcomes = suites.SelectMany(suite => Run(Family.Read(suite))).ToList();
        foreach (var kind in outcomes.GroupBy(outcome => outcome.Kind).OrderByDescending(kind => kind.Count()))
        {
            output.WriteLine(Row($"{title} | {kind.Key}", [.. kind]));
        }

        output.WriteLine(Row($"{title} | all", outcomes));
        var faults = outcomes.Where(outcome => outcome.IsWrong || outcome.IsRefused).Select(outcome => outcome.Description).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static IEnumerable<Outcome> Run(Family[] families)
    {
        var project = UserProject.Of(families.Select(family => family.Source));
        using var image = new MemoryStream();
        var emitted = project.WithOptions(project.Options.WithOptimizationLevel(OptimizationLevel.Release)).Generate().Emit(image);
        Assert.True(emitted.Success, string.Join('\n', emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        var assembly = Assembly.Load(image.ToArray());
        return
            from family in families
            let method = assembly.GetType($"{family.Name}Family")!.GetMethod("Reference")!
            from point in family.Points
            let arguments = method.GetParameters().Select(parameter => point.Argument(parameter.Position, parameter.ParameterType))
            select Outcome.Of(family, point, method.Invoke(null, [.. arguments])!);
    }

    private static string Row(string label, List<Outcome> outcomes)
    {
        double[] errors = [.. outcomes.Select(outcome => outcome.Error).OfType<double>().Order().DefaultIfEmpty()];
        var refused = outcomes.Count(outcome => outcome.IsRefused);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"| {label} | {outcomes.Count} | {refused} | {errors[errors.Length / 2]:0.0e0} | {errors[^1]:0.0e0} |");
    }
}
