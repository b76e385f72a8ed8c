using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Description;
using Brackets.Generator.Emit.Evaluators;
using Brackets.Generator.Emit.Methods;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Folds;

/// <summary>
/// Writes the class <c>Evaluation</c> for a method that returns a Laurent series, and the struct <c>Factors</c>.
/// </summary>
internal static class ExpansionEmitter
{
    public static void Emit(CodeWriter writer, FormulaPlan plan)
    {
        var (signature, options) = (new Signature(plan.Declaration), plan.Declaration.Options);
        var (variable, terms) = (plan.Arguments[plan.Arguments.Count - 1], DriftingTerms.Of(plan));
        var method = $"{(signature.IsReal ? "RealSeries" : "Series")}<Formula, {(terms is null ? "NoFactors" : "Factors")}>";
        var inputs = string.Join(", ", signature.Inputs.Select(input => input.Name));
        var arguments = $"[{inputs}], {CSharpText.Literal(variable.Name)}, "
            + $"order: {(Rational)options.Order}, tolerance: {CSharpText.Literal(options.Tolerance)}";
        using (writer.Block("file static class Evaluation"))
        {
            writer.Line($"public static Laurent<{signature.ValueType}> Run({signature.PointParameters}) =>");
            writer.Line($"    Expander.{method}({arguments});");
        }

        if (terms is not null)
        {
            writer.Gap();
            writer.Comment($"The formula factor by factor. The last slope of each is that of {variable.Name}.");
            using (writer.Block("file readonly struct Factors : IFactors"))
            {
                EmitList(writer, plan, terms);
            }
        }
    }

    private static void EmitList(CodeWriter writer, FormulaPlan plan, IReadOnlyList<PlanTerm> terms)
    {
        var names = new NameAllocator();
        var locals = plan.Arguments.ToDictionary(argument => argument, argument => names.Allocate(argument.Name));
        var (evaluator, add) = (names.Allocate("e"), names.Allocate("add"));
        locals[Expr.Regulator] = $"{evaluator}.Regulator";
        var text = new NumberText(symbol => locals[symbol], symbol => locals[symbol]);
        var parameters = $"Evaluator<T> {evaluator}, Action<Number<T>, IntegralBuilder<T>> {add}";
        using (writer.Block($"public static bool List<T>({parameters}) where T : struct, IReal<T>"))
        {
            foreach (var argument in plan.Arguments.Take(plan.Arguments.Count - 1))
            {
                writer.Line($"var {locals[argument]} = {evaluator}.Argument({(Rational)argument.Index});");
            }

            foreach (var term in terms)
            {
                writer.Gap();
                using (term.When.IsTrue ? default(CodeWriter.Scope?) : writer.Block($"if ({text.Of(term.When)})"))
                {
                    var integrand = term.Integrand;
                    var gammas = integrand.Gammas.Select(gamma => (BuilderText.MethodOf(gamma), gamma));
                    var builder = $"{evaluator}.Integral({(Rational)integrand.Variables.Count})";
                    List<string> lines =
                        [$"{add}({text.Of(term.Coefficient)}, {builder}", .. BuilderText.Calls(text, integrand, gammas)];
                    for (var i = 0; i < lines.Count; i++)
                    {
                        writer.Line($"{(i > 0 ? "    " : "")}{lines[i]}{(i == lines.Count - 1 ? ");" : "")}");
                    }
                }
            }

            writer.Gap();
            writer.Line($"return {text.Of(Condition.All(plan.Requirements.Select(requirement => requirement.Condition)))};");
        }
    }
}
