using Brackets.Runtime.Contours.Integrands;
using Brackets.Runtime.Contours.Residues;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>What differs when the contour is a given vertical line. Where it converges, it may be bent like any other.</summary>
internal static class StraightLine
{
    /// <summary>Counts the poles that the line leaves on their wrong side; a result is returned if it runs through one.</summary>
    public static Number<T>? Place<T>(Integrand<T> integrand, ref Poles poles, Number<T> line, Effort effort)
        where T : struct, IReal<T>
    {
        var families = new PoleFamily[poles.Families.Length];
        for (var i = 0; i < families.Length; i++)
        {
            var family = poles.Families[i];
            var factor = integrand.Factors[family.Factor];
            var index = -Number.Re(factor.Offset + factor.Slope * line);
            var (nearest, excess) = (index.Nearest.ToComplex().Real, index - index.Nearest);
            if (excess.IsZero && nearest >= 0 && nearest < family.Count
                && new FamilyResidues<T>(integrand, poles, family, isBarnes: false).Order((long)nearest) > 0)
            {
                // The sides of a pole give different values, so there is no limit to look for.
                return excess.IsSurelyZero ? effort.Refuse<T>(EvaluationStatus.Undefined) : Number<T>.Unknown;
            }

            families[i] = family with { Misplaced = Math.Clamp(nearest + (excess.Sign > 0 ? 1 : 0), 0, family.Count) };
        }

        poles = new(families);
        return null;
    }

    /// <summary>Null if the integral up the line converges. With no exponential decay, |f| goes as |s|^(Δ Re s + Re μ).</summary>
    public static Number<T>? Divergence<T>(Integrand<T> integrand, FarField far, Number<T> line, Effort effort)
        where T : struct, IReal<T>
    {
        if (far.UpwardRate != 0)
        {
            return far.UpwardRate < 0 ? null : effort.Diverge<T>();
        }

        var power = Number.Re(FarField.ExponentOf(integrand));
        foreach (var gamma in integrand.Factors.Where(factor => !factor.IsLinear))
        {
            power += gamma.Slope * gamma.Power * Number.Re(line);
        }

        return !far.IsCertain || (power.IsZero && !power.IsSurelyZero) ? Number<T>.Unknown
            : power.Sign < 0 ? null
            : effort.Diverge<T>();
    }
}
