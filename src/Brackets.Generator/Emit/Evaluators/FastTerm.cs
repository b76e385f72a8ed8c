using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Folds;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>A term with the rungs that apply to it. The suffix tells its methods from those of other terms.</summary>
internal sealed record FastTerm(PlanTerm Term, string Suffix, IReadOnlyList<Side> Sides, bool HasQuadrature)
{
    /// <summary>The nested sums of an integral over several contours.</summary>
    public ConeEmitter? Cones { get; private init; }

    public bool IsClosed => Term.Integrand.Variables.Count == 0;

    /// <summary>Null if no rung in double can serve the term.</summary>
    public static FastTerm? Of(PlanTerm term, string suffix, BallText text)
    {
        var fast = term.Integrand.Variables.Count == 1
            ? new FastTerm(term, suffix, [.. Side.Of(term, text)], QuadratureEmitter.Applies(term, text))
            : new FastTerm(term, suffix, [], HasQuadrature: false) { Cones = text.IsComplex ? null : ConeEmitter.For(term) };
        var hasRung = fast.Sides.Count > 0 || fast.HasQuadrature || fast.Cones is not null;
        var isServed = fast.IsClosed ? text.CanSpell(term.Coefficient) : hasRung;
        return isServed && !text.Surely(term.When).IsFalse ? fast : null;
    }
}
