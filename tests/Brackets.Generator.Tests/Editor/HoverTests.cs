using System.Xml.Linq;
using Brackets.Generator.Tests.Hosts;
using Microsoft.CodeAnalysis;

namespace Brackets.Generator.Tests.Editor;

public class HoverTests
{
    private const string Gauss = """
        [MellinBarnes("Gamma(-s) Gamma(a + s) Gamma(b + s) / Gamma(c + s) * x^s")]
        public static partial double F(double a, double b, double c, double x);
        """;

    [Fact]
    public void The_users_comment_is_kept_and_the_derivation_added()
    {
        var hover = Hover($"""
            /// <summary>Mine, with a &lt; b and <see cref="Complex"/>.</summary>
            /// <param name="x">The argument.</param>
            /// <remarks>Also mine.</remarks>
            {Gauss}
            """);
        Assert.Equal("Mine, with a < b and .", hover.Element("summary")!.Value);
        Assert.Equal("T:System.Numerics.Complex", hover.Descendants("see").Single().Attribute("cref")!.Value);
        Assert.Equal("The argument.", hover.Element("param")!.Value);

        var remarks = hover.Elements("remarks").Single().Value;
        Assert.StartsWith("Also mine.", remarks, StringComparison.Ordinal);
        Assert.Contains("index", remarks, StringComparison.Ordinal);
        Assert.Contains("2F1", remarks.Replace('₂', '2').Replace('₁', '1'), StringComparison.Ordinal);
    }

    [Fact]
    public void The_file_opens_with_the_derivation_of_the_hover()
    {
        var header = UserProject.GeneratedText(UserProject.InClass(Gauss)).Split("#nullable")[0];
        var derivation = Hover(Gauss).Descendants("code").Single().Value;
        var lines = derivation.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Contains(line, header, StringComparison.Ordinal));
    }

    [Fact]
    public void Without_a_comment_the_summary_quotes_the_formula_whatever_it_holds()
    {
        var hover = Hover(
            """[BracketSeries("x^n\u2028*\u0085<n\r\n+\u2029a>")] public static partial double F(double a, double x);""");
        Assert.Contains("x^n * <n + a>", hover.Element("summary")!.Value, StringComparison.Ordinal);
    }

    private static XElement Hover(string member)
    {
        var project = UserProject.Of(UserProject.InClass(member)).Generate();
        var generated = project.SyntaxTrees.Last();
        var warnings = project.GetDiagnostics().Where(found => found.Severity > DiagnosticSeverity.Info);
        Assert.DoesNotContain(warnings, warning => warning.Location.SourceTree == generated);
        return XElement.Parse(project.GetTypeByMetadataName("Special")!.GetMembers("F").Single().GetDocumentationCommentXml()!);
    }
}
