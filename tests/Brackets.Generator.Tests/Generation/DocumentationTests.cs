using System.Text.RegularExpressions;
using Brackets.Generator.Editor;
using Brackets.Generator.Tests.Hosts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.Generator.Tests.Generation;

/// <summary>
/// Builds the manual's code. The <c>csharp</c> blocks of a page make one program, in which loose methods and statements go into
/// a class Special. A block that opens with a comment such as <c>// BRK001</c> is built alone and must give that diagnostic.
/// </summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Pages { get; } =
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_code_of_a_page_builds_as_it_says(string page)
    {
        var blocks = CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page)));
        Assert.Empty(await UserProject.Build(blocks.Where(block => !block.Groups["id"].Success).Select(AsFile)));
        foreach (var failing in blocks.Where(block => block.Groups["id"].Success))
        {
            var found = Assert.Single(await UserProject.Build(AsFile(failing, 0)));
            Assert.Equal(failing.Groups["id"].Value, found.Id);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_of_a_page_lead_to_files(string page)
    {
        var path = Repository.PathOf(page);
        var targets = LocalLink().Matches(File.ReadAllText(path)).Select(link => link.Groups["path"].Value);
        Assert.DoesNotContain(targets, target => !Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, target)));
    }

    [Fact]
    public void Every_diagnostic_has_a_section()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));
        Assert.All(Descriptors.All, descriptor => Assert.Contains($"\n## {descriptor.Id}", page, StringComparison.Ordinal));
    }

    private static string AsFile(Match block, int index)
    {
        // A script is the one kind of source in which types, methods and statements may stand side by side.
        var script = CSharpSyntaxTree.ParseText(block.Groups["code"].Value, new CSharpParseOptions(kind: SourceCodeKind.Script));
        Assert.Empty(script.GetDiagnostics());
        var root = script.GetCompilationUnitRoot();
        var types = root.Members.OfType<TypeDeclarationSyntax>();
        var members = root.Members.Except(types).Where(member => member.Modifiers.Any());
        var statements = root.Members.Except(types).Except(members);
        return $$"""
            using System.Linq;
            using System.Threading;
            {{root.Usings}}
            {{Join(types)}}
            {{UserProject.InClass($"{Join(members)}\nstatic void Block{index}()\n{{\n{Join(statements)}\n}}")}}
            """;
    }

    private static string Join(IEnumerable<SyntaxNode> nodes) => string.Concat(nodes.Select(node => node.ToFullString()));

    [GeneratedRegex(@"^```csharp\n(?<code>(// (?<id>BRK\d{3}))?.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"(?<=\[[^\]`]*)\]\((?<path>[\w./-]*[./][\w./-]+)(#[\w-]+)?\)")]
    private static partial Regex LocalLink();
}
