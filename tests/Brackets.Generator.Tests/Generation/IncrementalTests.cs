using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Tests.Hosts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Brackets.Generator.Tests.Generation;

public class IncrementalTests
{
    private static readonly string Source = UserProject.InClass("""
        const double Scale = 2;
        const double Other = 3;
        static int Plain() => 1;

        [MellinBarnes("Gamma(s) * x^(-s)")]
        public static partial double Decay(double x);

        [Integral("Decay(a*x) * x")]
        public static partial double Moment(double a);

        [Formula("Scale * Gamma(x)")]
        public static partial double Scaled(double x);
        """);

    [Theory]
    [InlineData("static partial class", "// A comment moves everything.\nstatic partial class")]
    [InlineData("=> 1", "=> 12")]
    [InlineData("Other = 3", "Other = 4")]
    [InlineData("Scale = 2", "Scale = 5", "Scaled")]
    [InlineData("* x\"", "* x^2\"", "Moment")]
    [InlineData("Gamma(s)", "Gamma(s + 1)", "Decay", "Moment")]
    [InlineData("[Formula", "/// <summary>New.</summary>\n[Formula", "Scaled")]
    public void An_edit_recompiles_only_the_methods_that_depend_on_it(string before, string after, params string[] expected)
    {
        var project = UserProject.Of(Source);
        var tree = project.SyntaxTrees[0];
        var changed = CSharpSyntaxTree.ParseText(Source.Replace(before, after), UserProject.Language, tree.FilePath);
        var edited = project.ReplaceSyntaxTree(tree, changed);
        var run = UserProject.Driver().RunGenerators(project).RunGenerators(edited).GetRunResult().Results.Single();

        var outputs = run.TrackedSteps[FormulaGenerator.CompileStep].SelectMany(step => step.Outputs).ToList();
        var recompiled = outputs.Where(output => output.Reason != IncrementalStepRunReason.Cached);
        Assert.Equal(3, outputs.Count);
        var files = recompiled.Select(output => (Emit.Methods.GeneratedFile)output.Value);
        Assert.Equal(expected, files.Select(file => file.Name.Split('.')[1]).Order());
    }

    [Fact]
    public void Cancellation_is_honoured_and_is_no_diagnostic()
    {
        var method = new AnnotatedMethod(null, new("F", FormulaKind.MellinBarnes, "Gamma(s) * x^(-s)", [new("x")]), null);
        Assert.ThrowsAny<OperationCanceledException>(() => CompiledMethod.From(method, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void A_fault_of_the_generator_becomes_a_diagnostic_and_a_throwing_body()
    {
        var frame = new MethodFrame("F.cs", "F", ["partial class C"], "static partial void F()", [], "");
        var compiled = CompiledMethod.Guarded(frame, () => throw new DivideByZeroException("A \"fault\"\non two lines."));
        Assert.Equal(ProblemKind.InternalError, Assert.Single(compiled.Problems).Kind);
        Assert.Contains("throw new global::System.NotSupportedException(\"BRK012", compiled.File!.Text, StringComparison.Ordinal);
        Assert.Empty(CSharpSyntaxTree.ParseText(compiled.File.Text).GetDiagnostics());
    }
}
