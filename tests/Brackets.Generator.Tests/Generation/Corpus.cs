using Brackets.Generator.Declarations;
using Brackets.Generator.Tests.Hosts;
using Microsoft.CodeAnalysis;

namespace Brackets.Generator.Tests.Generation;

/// <summary>The valid declarations of formulas.txt. A line holds a method, and then the members that it needs.</summary>
internal static class Corpus
{
    public static IReadOnlyList<AnnotatedMethod> Methods { get; } = Read();

    public static AnnotatedMethod WithText(this AnnotatedMethod method, string text) =>
        method with { Declaration = method.Declaration! with { Text = text } };

    public static CompiledMethod Compile(this AnnotatedMethod method) => CompiledMethod.From(method, CancellationToken.None);

    private static List<AnnotatedMethod> Read()
    {
        var lines = File.ReadAllLines(Repository.PathOf("tests/Brackets.Generator.Tests/Generation/formulas.txt"));
        var project = UserProject.Of(lines.Select((line, index) => $"static partial class Line{index + 1} {{ {line} }}"));
        return
        [
            .. from number in Enumerable.Range(1, lines.Length)
               let method = project.GetTypeByMetadataName($"Line{number}")!.GetMembers().OfType<IMethodSymbol>().First()
               select MethodReader.Read(method, AttributeReader.FirstOn(method)!, CancellationToken.None),
        ];
    }
}
