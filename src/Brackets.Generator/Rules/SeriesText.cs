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

        // Each series once, in the dictionary order of its poles, whose places serve as letters.
        var all = regions.SelectMany(region => region.Series).GroupBy(series => series.Poles, (_, same) => same.First())
            .OrderBy(series => string.Concat(series.Poles.Select(place => (char)place)), StringComparer.Ordinal)
            .ToList();
        var factor = integral.Coefficient.IsOne ? "" : $", each times {integral.Coefficient}";
        derivation.Note($"Rule E3 gives {all.Count} series{factor}:");
        foreach (var series in all)
        {
            var free = string.Join(", ", series.Summand.Variables);
            derivation.Note($"  {NameOf(series)}, {free} free: {Describe(series)}");
        }

        foreach (var region in regions)
        {
            var members = region.Series.Select(series => NameOf(series) + (series.When.IsTrue ? "" : $" (if {series.When})"));
            var sum = region.Series.Count == 0 ? "none, so 0" : string.Join(" + ", members);
            var poles = region.Direction is [var side] ? $"{(side.Sign > 0 ? "Left" : "Right")} poles" : "One cone";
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
        _ => region.Converges switch
        {
            null => Arguments(region) is { Count: > 0 } arguments ? $", in powers of {string.Join(", ", arguments)}" : "",
            { IsTrue: true } => ", within the radius",
            { IsFalse: true } => ", not within the radius",
            var condition => $", where {condition}",
        },
    };

    /// <summary>What each index is the exponent of. The series converge, if anywhere, where all of these are small.</summary>
    private static List<Expr> Arguments(Region region) =>
    [
        .. (from series in region.Series
            from n in series.Summand.Variables
            let argument = Expr.Multiply(series.Summand.Powers.Select(power => power.Base.Pow(power.Exponent[n])))
            where !argument.IsConstant()
            select argument).Distinct(),
    ];

    private static string Describe(Series series)
    {
        if (series.Kind == SeriesKind.Plain && Hypergeometric.From(series) is { Count: > 0 } parts)
        {
            return string.Join(" + ", parts).Replace(" + -", " - ");
        }

        return Term.Of(series) + series.Kind switch
        {
            SeriesKind.Colliding => "; poles collide, so the limit has logarithms",
            SeriesKind.Null => "; every term is zero",
            _ => "",
        };
    }
}
