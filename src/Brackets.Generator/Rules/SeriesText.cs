using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Records the series of rule E3, region by region.</summary>
internal static class SeriesText
{
    public static void Note(Term integral, EquatableArray<Region> regions, Derivation derivation)
    {
        if (regions.Count == 0 || derivation == Derivation.Silent)
        {
            return;
        }

        var all = regions.SelectMany(region => region.Series).GroupBy(series => series.Poles, (_, same) => same.First()).ToList();
        var factor = integral.Coefficient.IsOne ? "" : $", each times {integral.Coefficient}";
        derivation.Note($"Rule E3, at index {integral.Contours.Count}, gives {all.Count} series{factor}:");
        foreach (var series in all)
        {
            var free = string.Join(", ", series.Summand.Variables);
            derivation.Note($"  {NameOf(series)}, {free} free: {Describe(series)}");
        }

        foreach (var region in regions)
        {
            var members = region.Series.Select(series => NameOf(series) + (series.When.IsTrue ? "" : $" (if {series.When})"));
            var sum = region.Series.Count == 0 ? "none, so 0" : string.Join(" + ", members);
            var poles = region.Direction is [var side] ? $"{(side.Sign > 0 ? "Left" : "Right")} poles" : "One region";
            if (region.Series.Count > 0 || region.Convergence != Convergence.Asymptotic)
            {
                derivation.Note($"  {poles}: {sum}{Fate(region)}.");
            }
        }

        string NameOf(Series series) => $"T{all.FindIndex(other => other.Poles == series.Poles) + 1}";
    }

    private static string Fate(Region region) => region.Convergence switch
    {
        Convergence.Everywhere => ", everywhere",
        Convergence.Asymptotic => ", discarded as divergent, but asymptotic",
        _ => region.Converges is null ? "" : region.Converges.IsFalse ? ", not within the radius" : $", where {region.Converges}",
    };

    private static string Describe(Series series)
    {
        if (series.Kind == SeriesKind.Plain && Hypergeometric.From(series) is { Count: > 0 } parts)
        {
            return string.Join(" + ", parts);
        }

        var (variables, gammas, powers, exponential) = series.Summand;
        var sum = new Term(series.Coefficient) { Sums = variables, Gammas = gammas, Powers = powers, Exponential = exponential };
        return sum + series.Kind switch
        {
            SeriesKind.Colliding => "; poles collide, so the limit has logarithms",
            SeriesKind.Null => "; every term is zero",
            _ => "",
        };
    }
}
