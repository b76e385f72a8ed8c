using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>What a Mellin-Barnes integral must satisfy to be a factor of an integrand.</summary>
internal static class Admission
{
    /// <summary>Records the conditions, and gives the kernel on Barnes's contour.</summary>
    public static Kernel Admit(Coordinates x, Kernel kernel)
    {
        var integral = kernel.Integral;
        var forms = integral.Gammas.Select(gamma => gamma.Argument).Concat(integral.Powers.Select(power => power.Exponent));
        if (forms.Append(integral.Exponential).Select(form => form.ToExpr()).Concat(integral.Line).Any(x.OccurIn))
        {
            throw x.Context.OutsideClass(
                kernel.Source, "the variable may stand only in the bases of its powers, not in gammas or exponents.");
        }

        // Each sign that is left open doubles the cases to be told apart.
        var slopes = integral.Gammas.SelectMany(gamma => gamma.Argument.Slopes, (_, entry) => entry.Slope)
            .Where(slope => slope is not Sum);
        var asWritten = Condition.All(slopes.Select(slope => Condition.Positive(slope.Coefficient.Sign * slope)));
        x.Context.Require(asWritten, Refusal.Inaccurate, "each slope has the sign that it is written with");

        // Past the edge of its sector a balanced integral is two unrelated functions, one on each side of its radius.
        if (integral.Contours.Count == 1 && new Growth(x.WithoutVariables(integral)) is var growth)
        {
            var isBroken = growth.Excess.IsZero ? growth.IsPastSector : growth.IsAtEdgeOfSector;
            x.Context.Require(!isBroken, Refusal.Inaccurate, "the argument of a balanced integral stays within its sector");
        }

        // With several contours nothing is known of exponential growth, which other phases would bring.
        if (integral.Contours.Count > 1)
        {
            var scales = integral.Powers.Select(power => x.Split(power.Base));
            x.Context.Require(
                Positivity.TermByTerm(scales), Refusal.Inaccurate, "the arguments of a multiple integral are positive");
        }

        if (integral.Line.Count == 0)
        {
            return kernel;
        }

        var (bent, separates) = StraightContour.AsBarnes(integral);
        x.Context.Require(separates, Refusal.Inaccurate, "the straight contour splits no family of poles");
        return new Kernel(bent, kernel.Source);
    }
}
