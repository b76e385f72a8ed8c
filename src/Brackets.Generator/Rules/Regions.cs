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
        return [.. folds == 1 ? Growth.Sides.Select(side => Side(integral, series, side)) : Chambers(integral, series)];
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
            var depths = cones.ConvertAll(cone => cone.DepthOf(point));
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
        List<(Condition When, Rational[][] Edges)> patterns = [(Condition.True, [])];
        foreach (var argument in series.Poles.Select(place => integral.Gammas[place].Argument))
        {
            var scale = argument.Slopes[0].Slope;
            var direction = integral.Contours.Select(s => (argument[s] / scale).Coefficient).ToArray();
            patterns =
            [
                .. from pattern in patterns
                   from sign in Facts.Signs
                   let when = pattern.When & Condition.Positive(sign * scale)
                   where !when.IsFalse
                   let edge = Array.ConvertAll(direction, part => sign * part)
                   select (when, pattern.Edges.Append(edge).ToArray()),
            ];
        }

        return patterns.Select(pattern => new Cone(series with { When = pattern.When }, pattern.Edges));
    }

    private static bool HasFixedDirection(GammaFactor factor) =>
        factor.Argument.Slopes.All(entry => entry.Slope / factor.Argument.Slopes[0].Slope is Literal);

    /// <summary>The sum of the edges with falling weights, starting from one of them.</summary>
    private static Rational[] NearEdge(Rational[][] edges, int first)
    {
        var direction = new Rational[edges.Length];
        foreach (var edge in edges.Skip(first).Concat(edges.Take(first)))
        {
            direction = [.. direction.Zip(edge, (sum, part) => sum * WeightRatio + part)];
        }

        return direction;
    }

    private sealed record Cone(Series Series, Rational[][] Edges)
    {
        /// <summary>Row k gives the weight of edge k in a direction, by Cramer's rule.</summary>
        private readonly double[][] inverse = Invert([.. Edges.Select(edge => edge.Select(part => (Expr)part).ToArray())]);

        /// <summary>The least weight of an edge in a direction, which is positive inside the cone.</summary>
        public double DepthOf(List<double> direction) =>
            inverse.Min(row => row.Zip(direction, (entry, part) => entry * part).Sum());

        private static double[][] Invert(Expr[][] edges)
        {
            var determinant = Matrix.Determinant(edges).Approximate();
            var cofactors = edges.Select((_, k) => Matrix.Cofactors(edges, k));
            return [.. cofactors.Select(row => Array.ConvertAll(row, cofactor => cofactor.Approximate() / determinant))];
        }
    }
}
