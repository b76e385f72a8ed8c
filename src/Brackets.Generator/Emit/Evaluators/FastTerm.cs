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

    public bool IsServed => IsClosed ? BallText.CanSpell(Term.Coefficient) : Sides.Count > 0 || HasQuadrature || Cones is not null;

    public static FastTerm Of(PlanTerm term, string suffix) => term.Integrand.Variables.Count == 1
        ? new(term, suffix, [.. Side.Of(term)], QuadratureEmitter.Applies(term))
        : new(term, suffix, [], HasQuadrature: false) { Cones = ConeEmitter.For(term) };
}
