using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>
/// Writes the rungs of one integral, and the method that tries them: the quickest that suits the arguments first.
/// </summary>
internal sealed class IntegralEmitter(RungScope scope, SeriesEmitter series, FastTerm fast)
{
    private const string Series = "EvaluationMethod.Series";
    private const string Asymptotic = "EvaluationMethod.AsymptoticSeries";

    private bool hasOffered;

    private CodeWriter Writer => scope.Writer;

    private string Best => scope.Local("best");

    private bool HasResidues => fast.HasQuadrature && !scope.IsComplex && QuadratureEmitter.HasResidues(fast.Term);

    public void Emit()
    {
        if (fast.Cones is { } cones)
        {
            cones.Emit(scope, fast.Suffix);
            return;
        }

        using (scope.Member($"Integral{fast.Suffix}"))
        {
            Writer.Line($"var {Best} = new Best<{scope.Ball}>({scope.Tolerance});");
            EmitOffers();
            Writer.Line($"return {Best}.Take(ref {scope.Method});");
        }

        foreach (var side in fast.Sides)
        {
            var method = AsymptoticFrom(side) is null ? null : scope.Local("by");
            using (scope.Member(NameOf(side), method is null ? "" : $", EvaluationMethod {method}"))
            {
                series.EmitSide(side, fast.Term.Integrand.Variables[0].Name, method);
            }

            if (side.HasFineForm)
            {
                using var member = scope.Member($"{NameOf(side)}Finely");
                Writer.Comment("The same rows to twenty digits, for where they cancel one another.");
                series.EmitSideFinely(side);
            }
        }

        if (fast.HasQuadrature)
        {
            using var member = scope.Member($"Quadrature{fast.Suffix}");
            QuadratureEmitter.EmitQuadrature(scope, fast.Term);
        }

        if (HasResidues)
        {
            using var member = scope.Member($"ResidueByResidue{fast.Suffix}");
            QuadratureEmitter.EmitResidues(scope, fast.Term);
        }
    }

    private void EmitOffers()
    {
        foreach (var side in fast.Sides)
        {
            if (AsymptoticFrom(side) is { } start)
            {
                OfferAsymptotic(side, start);
            }

            OfferSide(side, Series, Reach(side) is { } reach ? [Within(side, reach)] : Convergence(side));
        }

        // Where the integrand does not fall along the line, quadrature is the last resort.
        OfferFinely(fast.Sides.Where(side => Reach(side) is null));
        if (fast.HasQuadrature)
        {
            Offer($"Quadrature{fast.Suffix}({scope.Arguments})", "EvaluationMethod.Quadrature", []);
        }

        var limited = fast.Sides.Where(side => Reach(side) is not null).ToList();
        limited.ForEach(side => OfferSide(side, Series, [$"!{Within(side, Reach(side)!.Value)}", .. Convergence(side)]));
        OfferFinely(limited);
        if (HasResidues)
        {
            Offer($"ResidueByResidue{fast.Suffix}({scope.Arguments})", Series, []);
        }
    }

    private void OfferAsymptotic(Side side, double start)
    {
        var size = scope.Text.Of(-side.Ratio!.Z);
        OfferSide(side, Asymptotic, [$"IsAbove({size}, {CSharpText.Literal(start)})"]);
        if (side.Ratio.Excess == 2)
        {
            Writer.Comment("So far out among the oscillations, no other rung in double can do better.");
            using (Writer.Block($"if ({Best}.IsNear && IsAbove({size}, {CSharpText.Literal(Side.FarOut)}))"))
            {
                Writer.Line($"return {Best}.Take(ref {scope.Method});");
            }

            Writer.Gap();
        }
    }

    private void OfferSide(Side side, string method, string[] tests) =>
        Offer($"{NameOf(side)}({scope.Arguments}{(AsymptoticFrom(side) is null ? "" : $", {method}")})", method, tests);

    private void OfferFinely(IEnumerable<Side> sides)
    {
        foreach (var side in sides.Where(side => side.HasFineForm))
        {
            Offer($"{NameOf(side)}Finely({scope.Arguments})", Series, Convergence(side));
        }
    }

    private void Offer(string call, string method, string[] tests)
    {
        (tests, hasOffered) = (hasOffered ? [$"{Best}.Misses", .. tests] : tests, true);
        using (tests.Length == 0 ? default(CodeWriter.Scope?) : Writer.Block($"if ({string.Join(" && ", tests)})"))
        {
            Writer.Line($"{Best}.Offer({call}, {method});");
        }

        Writer.Gap();
    }

    private string NameOf(Side side) => (side.IsLeft ? "LeftPoles" : "RightPoles") + fast.Suffix;

    private double? Reach(Side side) => fast.HasQuadrature ? side.Reach(fast.Term.Integrand, scope.Signature.Tolerance) : null;

    private double? AsymptoticFrom(Side side) => side.AsymptoticFrom(scope.Signature.Tolerance);

    private string Within(Side side, double limit) =>
        scope.Text.Apply("IsWithin", side.Ratio!.Z, $", {CSharpText.Literal(limit)}");

    private string[] Convergence(Side side) => side.Ratio switch
    {
        null => side.Converges.IsTrue ? [] : [scope.Text.Operand(side.Converges)],
        { Excess: 0 } => [Within(side, Side.NearRadius)],
        _ => [],
    };
}
