using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the struct <c>Rungs</c>: the formula in double precision, each integral by the rung that suits its arguments.</summary>
internal sealed class RungsEmitter
{
    /// <summary>A longer sum would be slow to compile, and is left to the ladder.</summary>
    private const int MostTerms = 24;

    private readonly FormulaPlan plan;
    private readonly RungScope scope;
    private readonly SeriesEmitter series;

    /// <summary>Those that some rung can serve.</summary>
    private readonly List<FastTerm> served;

    public RungsEmitter(CodeWriter writer, FormulaPlan plan, Signature signature)
    {
        (this.plan, scope) = (plan, new RungScope(writer, signature));
        series = new SeriesEmitter(scope);
        var isReal = plan.Definitions.Count == 0 && plan.Terms.Count <= MostTerms
            && plan.Requirements.Select(requirement => requirement.Condition).Concat(plan.Terms.Select(term => term.When)).All(BallText.CanSpell);
        served = [.. (isReal ? plan.Terms : []).Select((term, place) => FastTerm.Of(term, plan.Terms.Count == 1 ? "" : $"{place + 1}"))
            .Where(term => term.IsServed)];
        HasRungs = served.Count > 0 && plan.Terms.All(term => !term.When.IsTrue || served.Any(fast => ReferenceEquals(fast.Term, term)));
    }

    /// <summary>False if every point must go to the ladder.</summary>
    public bool HasRungs { get; }

    private CodeWriter Writer => scope.Writer;

    private Signature Signature => scope.Signature;

    private string Method => scope.Method;

    /// <summary>A test that all these expressions of the bound parameters are below a limit in size.</summary>
    public string AreWithin(IReadOnlyList<Expr> expressions, double limit)
    {
        // The test stands where the parameters are doubles.
        var text = new BallText([.. Signature.Inputs.Select(input => input with { Name = $"(Exact){input.RealPart}" })], hasFields: false);
        return expressions.Count == 0 ? "true" : string.Join(" && ", expressions.Select(expr => $"IsWithin({text.Of(expr)}, {limit})"));
    }

    public void Emit()
    {
        var variable = Signature.Variable?.Name ?? "_";
        var point = Signature.Inputs.Select(input => input == Signature.Variable ? input.Name : $"{input.Name}.ToDouble()");
        Writer.Gap();
        Writer.Comment("The rungs in double precision. Whatever they cannot bound within the tolerance climbs the ladder.");
        using (Writer.Block($"file struct Rungs({string.Join(", ", Signature.Bound.Select(input => $"Exact {input.Name}"))}) : IRungs"))
        {
            Writer.Line($"private EvaluationMethod {Method} = EvaluationMethod.None;");
            Writer.Gap();
            Writer.Line($"public readonly EvaluationMethod Method => {Method};");
            Writer.Gap();
            Writer.Line($"public readonly Estimate<double> Climb(double {variable}, double {scope.Tolerance}) =>");
            Writer.Line($"    Ladder.EvaluateReal<Formula>([{string.Join(", ", point)}], {scope.Tolerance});");
            Writer.Gap();
            Writer.Line($"public Ball At(double {variable}, double {scope.Tolerance}) => {(HasRungs ? $"Sum({scope.Arguments})" : "Ball.Unknown")};");
            if (HasRungs)
            {
                EmitSum();
                served.Where(term => !term.IsClosed).ToList().ForEach(term => new IntegralEmitter(scope, series, term).Emit());
                scope.EmitRemembered();
            }
        }

        series.EmitLoops();
        scope.Text.EmitConstants(Writer);
    }

    private void EmitSum()
    {
        using (scope.Member("Sum"))
        {
            if (Signature.Inputs.Count > 0)
            {
                scope.Require($"({string.Join(" && ", Signature.Inputs.Select(input => $"IsFinite({input.Name})"))})", "The ladder says why there is no value.");
            }

            foreach (var requirement in plan.Requirements)
            {
                scope.Require(requirement.Condition, $"{requirement.Condition}, so that {requirement.Reason}.");
            }

            Writer.Line($"{Method} = EvaluationMethod.ClosedForm;");
            if (plan.Terms is [var only])
            {
                Writer.Line($"return {ValueOf(only)};");
                return;
            }

            var names = plan.Terms.Select((_, i) => scope.Local($"term{i + 1}")).ToList();
            for (var i = 0; i < names.Count; i++)
            {
                Writer.Line($"Ball {names[i]} = {ValueOf(plan.Terms[i])};");
            }

            Writer.Line($"return {string.Join(" + ", names)};");
        }
    }

    private string ValueOf(PlanTerm term)
    {
        var value = served.FirstOrDefault(fast => ReferenceEquals(fast.Term, term)) switch
        {
            null => null,
            { IsClosed: false } fast => $"Integral{fast.Suffix}({scope.Arguments})",
            _ => scope.Product(GammaQuotients.Cancel(term.Coefficient)),
        };
        if (term.When.IsTrue)
        {
            return value!;
        }

        var otherwise = $"{scope.Text.Of(!term.When)} ? Ball.Zero : Ball.Unknown";
        return value is null ? otherwise : $"{scope.Text.Of(term.When)} ? (Ball)({value}) : {otherwise}";
    }
}
