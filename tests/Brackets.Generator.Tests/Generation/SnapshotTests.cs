using Brackets.Generator.Tests.Hosts;

namespace Brackets.Generator.Tests.Generation;

/// <summary>
/// Keeps a few whole generated files in view, so that a change in how they read shows in a review. To accept a change, run
/// <c>BRACKETS_SNAPSHOTS=refresh dotnet test tests/Brackets.Generator.Tests --filter SnapshotTests</c> and read the diff.
/// </summary>
public class SnapshotTests
{
    private static readonly Dictionary<string, string> Declarations = new()
    {
        ["Gauss"] = """
            /// <summary>The hypergeometric function of Gauss.</summary>
            [MellinBarnes("Gamma(c) / (Gamma(a) Gamma(b)) * Gamma(-s) Gamma(a + s) Gamma(b + s) / Gamma(c + s) * (-z)^s")]
            public static partial double Gauss(double a, double b, double c, double z);
            """,
        ["MacdonaldBatch"] = """
            [Formula("BesselK(0, x)")]
            public static partial void K0(ReadOnlySpan<double> x, Span<double> result);
            """,
        ["ClosedForm"] = """
            [Integral("x^(a - 1) * exp(-b*x^2)")]
            public static partial Estimate<double> Moment(double a, double b);
            """,
        ["Refused"] = """
            [MellinBarnes("Gamma(s + alpah) * x^(-s)")]
            public static partial double Shifted(double alpha, double x);
            """,
    };

    public static TheoryData<string> Names { get; } = [.. Declarations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_generated_file_reads_as_its_snapshot(string name)
    {
        var path = Repository.PathOf($"tests/Brackets.Generator.Tests/Generation/Snapshots/{name}.txt");
        var generated = UserProject.GeneratedText(UserProject.InClass(Declarations[name]));
        if (Environment.GetEnvironmentVariable("BRACKETS_SNAPSHOTS") == "refresh")
        {
            File.WriteAllText(path, generated);
        }

        Assert.Equal(File.ReadAllText(path), generated);
    }
}
