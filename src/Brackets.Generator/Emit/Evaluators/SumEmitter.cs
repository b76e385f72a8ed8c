using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the method <c>Sum</c> and all that it calls: the plan's terms in real or in complex balls.</summary>
internal sealed class SumEmitter
{
    /// <summary>A longer sum would be slow to compile, and is left to the ladder.</summary>
    private const int MostTerms = 24;

    private readonly FormulaPlan plan;
    private readonly RungScope scope;
    private readonly SeriesEmitter series;

    /// <summary>For each term, null if no rung can serve it.</summary>
    private readonly List<FastTerm?> terms = [];

    public SumEmitter(RungScope scope, FormulaPlan plan)
    {
        (this.plan, this.scope, series) = (plan, scope, new SeriesEmitter(scope));
        if (plan.Definitions.Count == 0 && plan.Terms.Count <= MostTerms
            && !plan.Requirements.Any(requirement => scope.Text.Surely(requirement.Condition).IsFalse))
        {
            terms = [.. plan.Terms.Select((term, place) => FastTerm.Of(term, plan.Terms.Count == 1 ? "" : $"{place + 1}", scope.Text))];
        }

        HasRungs = terms.Any(term => term is not null)
            && terms.Select((term, place) => term is not null || !plan.Terms[place].When.IsTrue).All(isServed => isServed);
    }

    /// <summary>False if every point must go to the ladder.</summary>
    public bool HasRungs { get; }

    public RungScope Scope => scope;

    private CodeWriter Writer => scope.Writer;

    public void EmitMembers()
    {
        using (scope.Member("Sum"))
        {
            EmitRequirements();
            Writer.Line($"{scope.Method} = EvaluationMethod.ClosedForm;");
            var names = terms.Select((_, i) => scope.Local($"term{i + 1}")).ToList();
            for (var i = 0; i < names.Count; i++)
            {
                Writer.Line($"{(names.Count == 1 ? "return" : $"{scope.Ball} {names[i]} =")} {ValueOf(i)};");
            }

            if (names.Count > 1)
            {
                Writer.Line($"return {string.Join(" + ", names)};");
            }
        }

        foreach (var term in terms.OfType<FastTerm>().Where(term => !term.IsClosed))
        {
            new IntegralEmitter(scope, series, term).Emit();
        }

        scope.EmitRemembered();
    }

    /// <summary>The series' loops and the constants, which follow the struct.</summary>
    public void EmitTypes()
    {
        series.EmitLoops();
        scope.Text.EmitConstants(Writer);
    }

    private void EmitRequirements()
    {
        var areFinite = plan.Arguments.Take(scope.Signature.Inputs.Count).Select(argument => scope.Text.Apply("IsFinite", argument)).ToList();
        if (areFinite.Count > 0)
        {
            scope.Require($"({string.Join(" && ", areFinite)})", "The ladder says why there is no value.");
        }

        foreach (var requirement in plan.Requirements)
        {
            scope.Require(requirement.Condition, $"{requirement.Condition}, so that {requirement.Reason}.");
        }
    }

    private string FromConjugate(int place, string otherwise)
    {
        for (var earlier = 0; earlier < place; earlier++)
        {
            if (scope.Text.Surely(Conjugates.When(plan.Terms[earlier], plan.Terms[place])) is { IsFalse: false } when)
            {
                return $"{scope.Text.Of(when)} ? {scope.Local($"term{earlier + 1}")}.Conjugate : {otherwise}";
            }
        }

        return otherwise;
    }

    private string ValueOf(int place)
    {
        var term = plan.Terms[place];
        var value = terms[place] switch
        {
            null => null,
            { IsClosed: true } => scope.Product(GammaQuotients.Cancel(term.Coefficient)),
            var fast => $"Integral{fast.Suffix}({scope.Arguments})",
        };
        if (value is not null && scope is { IsComplex: true, Signature.IsAllReal: true })
        {
            value = FromConjugate(place, value);
        }

        if (term.When.IsTrue)
        {
            return value!;
        }

        var otherwise = $"{scope.Text.Of(!term.When)} ? {scope.Ball}.Zero : {scope.Ball}.Unknown";
        return value is null ? otherwise : $"{scope.Text.Of(term.When)} ? ({scope.Ball})({value}) : {otherwise}";
    }
}
