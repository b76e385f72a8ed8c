using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators;
using Brackets.Generator.Emit.Methods;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Folds;

/// <summary>Writes the class <c>Evaluation</c> for a method that returns a Laurent series.</summary>
internal static class ExpansionEmitter
{
    public static void Emit(CodeWriter writer, FormulaPlan plan)
    {
        var (signature, options) = (new Signature(plan.Declaration), plan.Declaration.Options);
        var variable = plan.Arguments[plan.Arguments.Count - 1];
        var arguments = $"[{string.Join(", ", signature.Inputs.Select(input => input.Name))}], {CSharpText.Literal(variable.Name)}, "
            + $"order: {(Rational)options.Order}, tolerance: {CSharpText.Literal(options.Tolerance)}";
        using (writer.Block("file static class Evaluation"))
        {
            writer.Line($"public static Laurent<{signature.ValueType}> Run({signature.PointParameters}) =>");
            writer.Line($"    Expander.{(signature.IsReal ? "RealSeries" : "Series")}<Formula>({arguments});");
        }
    }
}
