using Brackets.Generator.Declarations;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the class <c>Evaluation</c>, whose <c>Run</c> has the parameters and the result of the user's method.</summary>
internal static class EvaluatorEmitter
{
    public static void Emit(CodeWriter writer, FormulaDeclaration declaration)
    {
        var signature = new Signature(declaration);
        using (writer.Block("file static class Evaluation"))
        {
            writer.Line($"private const double Tolerance = {CSharpText.Literal(declaration.Options.Tolerance)};");
            writer.Gap();
            if (declaration.Shape == ResultShape.Batch)
            {
                EmitBatch(writer, signature);
                return;
            }

            writer.Line($"public static {signature.ReturnType} Run({signature.Parameters}) =>");
            using (writer.Indent())
            {
                writer.Line($"{signature.LadderCall(signature.Inputs.Select(input => input.Name))};");
            }
        }
    }

    private static void EmitBatch(CodeWriter writer, Signature signature)
    {
        var (result, index) = (signature.Names.Allocate("result"), signature.Names.Allocate("i"));
        var parameters = signature.Inputs.Select(input => input.Declaration).Append($"Span<{signature.ValueType}> {result}");
        using (writer.Block($"public static void Run({string.Join(", ", parameters)})"))
        {
            foreach (var span in signature.Inputs.Where(input => input.Parameter.IsSpan))
            {
                writer.Line($"Spans.Check({span.Name}, {result}, {CSharpText.Literal(span.Parameter.Name)});");
            }

            writer.Gap();
            using (writer.Block($"for (var {index} = 0; {index} < {result}.Length; {index}++)"))
            {
                var point = signature.Inputs.Select(input => input.Parameter.IsSpan ? $"{input.Name}[{index}]" : input.Name);
                writer.Line($"{result}[{index}] = {signature.LadderCall(point)};");
            }
        }
    }
}
