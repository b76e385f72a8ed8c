using Brackets.Generator.Declarations;
using Brackets.Generator.Emit.Methods;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the class <c>Evaluation</c>, whose <c>Run</c> has the parameters and the result of the user's method.</summary>
internal sealed class EvaluatorEmitter
{
    /// <summary>A fit's own rounding leaves no room for a tighter tolerance.</summary>
    private const double TightestFit = 2e-14;

    private readonly CodeWriter writer;
    private readonly FormulaPlan plan;
    private readonly Signature signature;
    private readonly RungsEmitter rungs;

    /// <summary>The test of whether the formula may be fitted in its variable; null if it never may.</summary>
    private readonly string? isSmooth;

    private EvaluatorEmitter(CodeWriter writer, FormulaPlan plan)
    {
        (this.writer, this.plan, signature) = (writer, plan, new Signature(plan.Declaration));
        rungs = new RungsEmitter(writer, plan, signature);
        if (signature.Variable is { } variable && plan.Declaration.Options.Tolerance >= TightestFit
            && new Smoothness(plan.Arguments[variable.Index]).Limits(plan) is { } limits)
        {
            isSmooth = rungs.AreWithin(limits, Smoothness.LargestExponent);
        }
    }

    /// <summary>A function of one real argument alone is the same at every call, so its fits are kept for good.</summary>
    private bool IsTabulated =>
        signature is { IsReal: true, Inputs: [{ Parameter.Type: NumberType.Double }] } && isSmooth is not null && plan.Folds == 1;

    private string Smooth => isSmooth ?? "false";

    public static void Emit(CodeWriter writer, FormulaPlan plan) => new EvaluatorEmitter(writer, plan).Emit();

    private void Emit()
    {
        using (writer.Block("file static class Evaluation"))
        {
            writer.Line($"private const double Tolerance = {CSharpText.Literal(plan.Declaration.Options.Tolerance)};");
            writer.Gap();
            if (IsTabulated)
            {
                writer.Comment("With no parameter to change it, the function is fitted once, a piece at a time as points fall in them.");
                writer.Line($"private static readonly Curve Table = Spans.Bind(new Rungs(), Tolerance, isSmooth: {Smooth});");
                writer.Gap();
            }

            switch (plan.Declaration.Shape)
            {
                case ResultShape.Batch:
                    EmitBatch();
                    break;
                case ResultShape.Curve:
                    writer.Line($"public static Curve Run({string.Join(", ", signature.Bound.Select(input => input.Declaration))}) =>");
                    writer.Line(IsTabulated ? "    Table;" : $"    Spans.Bind({signature.NewRungs}, Tolerance, isSmooth: {Smooth});");
                    break;
                default:
                    EmitPoint("public", "Run");
                    break;
            }
        }

        if (rungs.HasRungs || signature.ServesManyPoints || IsTabulated)
        {
            rungs.Emit();
        }
    }

    private void EmitBatch()
    {
        var (result, index) = (signature.Names.Allocate("result"), signature.Names.Allocate("i"));
        var parameters = signature.Inputs.Select(input => input.Declaration).Append($"Span<{signature.ValueType}> {result}");
        using (writer.Block($"public static void Run({string.Join(", ", parameters)})"))
        {
            foreach (var span in signature.Inputs.Where(input => input.Parameter.IsSpan))
            {
                writer.Line($"Spans.Check({span.Name}, {result}, {CSharpText.Literal(span.Parameter.Name)});");
            }

            if (signature is { ServesManyPoints: true, Variable.Name: var x })
            {
                var local = signature.Names.Allocate("rungs");
                if (!IsTabulated)
                {
                    writer.Line($"var {local} = {signature.NewRungs};");
                }

                writer.Line(IsTabulated ? $"Table.At({x}, {result});" : $"Spans.Evaluate(ref {local}, {x}, {result}, Tolerance, isSmooth: {Smooth});");
                return;
            }

            using (writer.Block($"for (var {index} = 0; {index} < {result}.Length; {index}++)"))
            {
                var point = signature.Inputs.Select(input => input.Parameter.IsSpan ? $"{input.Name}[{index}]" : input.Name);
                writer.Line($"{result}[{index}] = Point({string.Join(", ", point)});");
            }
        }

        writer.Gap();
        EmitPoint("private", "Point");
    }

    private void EmitPoint(string access, string name)
    {
        var header = $"{access} static {signature.ReturnType} {name}({signature.PointParameters})";
        var x = signature.Variable?.RealPart ?? "0";
        if (IsTabulated || !rungs.HasRungs)
        {
            writer.Line($"{header} =>");
            writer.Line($"    {(IsTabulated ? $"Table.{(signature.IsEstimate ? "EstimateAt" : "At")}({x})" : signature.LadderCall)};");
            return;
        }

        var (local, ball) = (signature.Names.Allocate("rungs"), signature.Names.Allocate("ball"));
        var areReal = signature.Inputs.Where(input => input.IsComplex).Select(input => $"{input.Name}.Imaginary == 0 && ").ToList();
        using (writer.Block(header))
        {
            writer.Line($"var {local} = {signature.NewRungs};");
            if (signature.IsReal && areReal.Count == 0)
            {
                writer.Line($"return Rung.{(signature.IsEstimate ? "Estimate" : "Value")}(ref {local}, {x}, Tolerance);");
                return;
            }

            var value = signature.IsEstimate ? $"new({ball}.Value, {ball}.Error, EvaluationStatus.Converged, {local}.Method)" : $"{ball}.Value";
            writer.Line($"return {string.Concat(areReal)}Rung.Suffices(ref {local}, {x}, Tolerance, out var {ball})");
            writer.Line($"    ? {value}");
            writer.Line($"    : {signature.LadderCall};");
        }
    }
}
