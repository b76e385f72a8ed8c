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

        RequireSlopesAsWritten(x, integral);
        if (integral.Contours.Count == 1)
        {
            RequireOneFunction(x, integral);
        }
        else
        {
            RequirePowerBounds(x, kernel);
        }

        if (integral.Line.Count == 0)
        {
            return kernel;
        }

        var (bent, separates) = StraightContour.AsBarnes(integral);
        x.Context.Require(separates, Refusal.Inaccurate, "the straight contour splits no family of poles");
        return new Kernel(bent, kernel.Source);
    }

    /// <summary>Each sign that is left open doubles the cases to be told apart. That of a sine's slope moves no pole.</summary>
    private static void RequireSlopesAsWritten(Coordinates x, Term integral)
    {
        var asWritten = Condition.All(
            from gamma in integral.Gammas
            where gamma.HasPoles || !integral.Gammas.Contains(gamma with { Argument = -gamma.Argument + 1 })
            from entry in gamma.Argument.Slopes
            where entry.Slope is not Sum
            select Condition.Positive(entry.Slope.Coefficient.Sign * entry.Slope));
        x.Context.Require(asWritten, Refusal.Inaccurate, "each slope has the sign that it is written with");
    }

    /// <summary>Past the edge of its sector a balanced integral is two unrelated functions, parted by its radius.</summary>
    private static void RequireOneFunction(Coordinates x, Term integral)
    {
        var growth = new Growth(x.WithoutVariables(integral));
        var isBroken = growth.Excess.IsZero ? growth.IsPastSector : growth.IsAtEdgeOfSector;
        x.Context.Require(!isBroken, Refusal.Inaccurate, "the argument of a balanced integral stays within its sector");
    }

    /// <summary>
    /// With several contours, convergence is judged by the powers that the poles give. They bound the function if its integrand
    /// decays along straight contours, which can then be pushed up to those poles; otherwise it may swing or grow.
    /// </summary>
    private static void RequirePowerBounds(Coordinates x, Kernel kernel)
    {
        var scales = kernel.Integral.Powers.Select(power => x.Split(power.Base));
        x.Context.Require(Positivity.TermByTerm(scales), Refusal.Inaccurate, "the arguments of a multiple integral are positive");
        if (!x.MustConverge)
        {
            return;
        }

        var decays = Decays(x.Context, kernel.Integral);
        if (decays.IsFalse)
        {
            throw x.Context.OutsideClass(
                kernel.Source,
                "it has several contours and may swing or grow, so no rule tells whether the integral converges. Write it out, "
                    + "or set AnalyticContinuation = true if you know that it does.");
        }

        x.Context.Require(decays, Refusal.Inaccurate, "a multiple integral is bounded by powers of its arguments");
    }

    /// <summary>
    /// At s = iy, a gamma of slopes A is of size exp(-π |A·y|/2). The exponent of the whole is linear in y between the planes
    /// A·y = 0, so it is negative everywhere if it is so on the lines in which they meet.
    /// </summary>
    private static Condition Decays(Context context, Term integral)
    {
        var (integrand, count) = (integral.Integrand, integral.Contours.Count);
        var planes = integral.Gammas.Select(gamma => integrand.SlopesOf(gamma.Argument).ToArray()).ToList();
        var lines = RuleE3.Choices(planes.Count, count - 1).Select(chosen => Matrix.Normal([.. chosen.Select(k => planes[k])]));
        return Condition.All(lines.Select(DecaysAlong));

        Condition DecaysAlong(Expr[] y)
        {
            context.Tick();
            var gammas = integral.Gammas.Where(gamma => !gamma.IsLinear);
            var decay = Expr.Add(gammas.Select(gamma => gamma.Power * Slope(gamma.Argument).Apply(Function.Abs))) * Expr.Pi / 2;
            var growth = Slope(integral.Exponential).Apply(Function.Im).Apply(Function.Abs);
            return Condition.All(y.Select(Condition.Zero)) | Condition.Positive(decay - growth);

            Expr Slope(LinearForm form) => Matrix.Dot(integrand.SlopesOf(form), y).Tidy();
        }
    }
}
