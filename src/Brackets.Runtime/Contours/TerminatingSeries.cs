using Brackets.Runtime.Contours.Integrands;
using Brackets.Runtime.Contours.Residues;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>An integral with factors Γ(a + A s)/Γ(a), in the limit a → -n.</summary>
/// <remarks>
/// Such a factor vanishes except at whole A s = m, where it is (-1)^m n! / Γ(1 + n - m). There its poles pinch those that run
/// the other way, so all that is left of the integral is their residues: a polynomial.
/// </remarks>
internal static class TerminatingSeries
{
    public static Number<T> Sum<T>(
        MellinBarnesIntegral<T> integral, IReadOnlyList<(long Degree, Number<T> Slope)> limits, Effort effort)
        where T : struct, IReal<T>
    {
        var side = limits[0].Slope.Sign;
        if (integral.Line is not null || limits.Any(limit => limit.Slope.Sign != side))
        {
            return Number<T>.Singular;
        }

        var reciprocals = limits.Select(limit => new Factor<T>(1 + limit.Degree, -limit.Slope, -1, IsLinear: false));
        var given = new Integrand<T>(integral.FactorsOfOneVariable(), integral.LogArguments[0]);
        var integrand = new Integrand<T>(given.Factors.Concat(reciprocals), given.LogArgument);

        // Only poles that run the other way are pinched, and none past the lowest degree.
        var poles = new Poles([.. Poles.Of(integrand).Families.Where(family => family.Side == side)]);
        var end = limits.Min(limit => (limit.Degree + 0.5) / limit.Slope.Size.ToDouble());
        effort.Used(EvaluationMethod.Series);
        var sum = new ResidueSum<T>(integrand, poles, isBarnes: true, effort).MoveTo(side * end, Weight);
        return limits.Aggregate(sum, (product, limit) => product * Number.Gamma<T>(1 + limit.Degree));

        Number<T> Weight(FamilyResidues<T> family, long k)
        {
            var weight = ZeroArgument.Weight(integral.ZeroPowers, family, k);
            foreach (var limit in limits)
            {
                var m = (limit.Slope * family.Position(k)).Snapped();
                weight *= !m.IsInteger ? 0
                    : !m.IsExact ? Number<T>.Unknown
                    : family.Order(k) > 1 ? Number<T>.Singular
                    : m.ToComplex().Real % 2 == 0 ? 1 : -1;
            }

            return weight;
        }
    }
}
