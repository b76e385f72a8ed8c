using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>
/// Decides which series of rule E3 are added. The paper adds those that converge in a common region, which can count the
/// integral twice or not at all; what belongs together is the series whose cones of slopes hold a common direction.
/// </summary>
internal static class Regions
{
    /// <summary>
    /// With more choices of free indices than this, the series are not derived, and quadrature is all there is.
    /// </summary>
    private const int MostChoices = 130;

    /// <summary>
    /// Each slope vector weighs this much less than the one before, which puts their sum close to an edge of the cone.
    /// </summary>
    private const int WeightRatio = 37;

    /// <summary>A direction this close to a cone's wall, in the cone's own coordinates, is taken to lie on it.</summary>
    private const double OnWall = 1e-11;

    public static EquatableArray<Region> Of(Term integral, Derivation derivation, CancellationToken cancellation)
    {
        var poles = integral.Gammas.Where(gamma => gamma.HasPoles).ToList();
        var folds = integral.Contours.Count;
        if (folds == 0 || integral.Line.Count > 0 || RuleE3.Choices(poles.Count, folds).Skip(MostChoices).Any()
            || (folds > 1 && !poles.TrueForAll(HasFixedDirection)))
        {
            return [];
        }

        var series = RuleE3.Apply(integral, derivation, cancellation);
        return folds == 1 ? [Side(integral, series, 1), Side(integral, series, -1)] : [.. Chambers(integral, series)];
    }

    private static Region Side(Term integral, IReadOnlyList<Series> all, int side)
    {
        var growth = new Growth(integral);
        var series = all
            .Select(one => one with { When = Condition.Positive(side * growth.SlopeOf(integral.Gammas[one.Poles[0]])) })
            .Where(one => !one.When.IsFalse);
        return new Region([side], [.. series])
        {
            Converges = growth.Converges(side),
            Convergence = (growth.Excess.Sign() * side) switch
            {
                1 => Convergence.Everywhere,
                0 => Convergence.WithinRadius,
                -1 => Convergence.Asymptotic,
                _ => Convergence.DependsOnArguments,
            },
        };
    }

    /// <summary>
    /// Tries a direction near each edge of each cone. With two contours that finds every region; with more, most.
    /// </summary>
    private static IEnumerable<Region> Chambers(Term integral, IReadOnlyList<Series> all)
    {
        var cones = all.SelectMany(series => Cones(integral, series)).ToList();
        var found = new HashSet<EquatableArray<int>>();
        foreach (var direction in cones.SelectMany(cone => cone.Edges.Select((_, first) => NearEdge(cone.Edges, first))))
        {
            var point = direction.Select(part => part.ToDouble()).ToList();
            var depths = cones.Select(cone => cone.Inverse.Min(row => row.Select((entry, j) => entry * point[j]).Sum())).ToList();
            EquatableArray<int> holders = [.. Enumerable.Range(0, cones.Count).Where(place => depths[place] > 0)];
            if (depths.TrueForAll(depth => Math.Abs(depth) > OnWall) && found.Add(holders))
            {
                yield return new Region([.. direction], [.. holders.Select(place => cones[place].Series)]);
            }
        }
    }

    /// <summary>The cone of a series, or one for each pattern of the signs that are known only at run time.</summary>
    private static IEnumerable<Cone> Cones(Term integral, Series series)
    {
        IEnumerable<(Condition When, Rational[][] Edges)> patterns = [(Condition.True, [])];
        foreach (var argument in series.Poles.Select(place => integral.Gammas[place].Argument))
        {
            var scale = argument.Slopes[0].Slope;
            var edge = integral.Contours.Select(s => (argument[s] / scale).Coefficient).ToList();
            patterns = patterns
                .SelectMany(_ => (int[])[1, -1], (pattern, sign) => (
                    When: pattern.When & Condition.Positive(sign * scale),
                    Edges: (Rational[][])[.. pattern.Edges, [.. edge.Select(part => sign * part)]]))
                .Where(pattern => !pattern.When.IsFalse)
                .ToList();
        }

        return patterns.Select(pattern => new Cone(series with { When = pattern.When }, pattern.Edges));
    }

    private static bool HasFixedDirection(GammaFactor factor) =>
        factor.Argument.Slopes.All(entry => entry.Slope / factor.Argument.Slopes[0].Slope is Literal);

    private static Rational[] NearEdge(Rational[][] edges, int first) =>
    [
        .. edges.Select((_, j) => Enumerable.Range(0, edges.Length)
            .Aggregate((Rational)0, (sum, k) => sum * WeightRatio + edges[(first + k) % edges.Length][j])),
    ];

    private sealed record Cone(Series Series, Rational[][] Edges)
    {
        /// <summary>Row k gives the weight of edge k in a direction, by Cramer's rule.</summary>
        public double[][] Inverse { get; } = Invert([.. Edges.Select(edge => edge.Select(part => (Expr)part).ToArray())]);

        private static double[][] Invert(Expr[][] edges)
        {
            var determinant = Matrix.Determinant(edges).Approximate();
            var cofactors = edges.Select((_, k) => Matrix.Cofactors(edges, k));
            return [.. cofactors.Select(row => Array.ConvertAll(row, cofactor => cofactor.Approximate() / determinant))];
        }
    }
}
