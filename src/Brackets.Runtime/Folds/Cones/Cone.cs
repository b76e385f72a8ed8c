using Brackets.Runtime.Folds.Geometry;

namespace Brackets.Runtime.Folds.Cones;

/// <summary>N factors with independent slopes, whose poles cross at the points of one multiple series.</summary>
/// <param name="Poles">The factors' places in the integrand.</param>
/// <param name="Edges">Edges[k] leads from one crossing to the next as the index of pole k rises by one.</param>
internal sealed record Cone(int[] Poles, double[][] Edges)
{
    public static List<Cone> All(Outline outline)
    {
        int[] withPoles = [.. Enumerable.Range(0, outline.Factors.Length).Where(j => outline.Factors[j].HasPoles)];
        List<Cone> cones = [];
        foreach (var chosen in SmallMatrix.Subsets(withPoles.Length, outline.Variables))
        {
            var poles = Array.ConvertAll(chosen, k => withPoles[k]);
            var rows = Array.ConvertAll(poles, j => outline.Factors[j].Slopes);
            if (SmallMatrix.Determinant(rows) != 0)
            {
                cones.Add(new(poles, [.. rows.Select((row, k) => Edge(row, [.. rows[..k], .. rows[(k + 1)..]]))]));
            }
        }

        return cones;

        static double[] Edge(double[] row, double[][] others) =>
            SmallMatrix.Cross(others) is var along ? SmallMatrix.Scaled(along, -1 / SmallMatrix.Dot(row, along)) : [];
    }

    /// <summary>Whether a direction is a positive combination of the poles' slopes.</summary>
    public bool Contains(double[] direction) => Array.TrueForAll(Edges, edge => SmallMatrix.Dot(edge, direction) < 0);

    /// <summary>Σ indices[k] Edges[k].</summary>
    public double[] Displacement(double[] indices)
    {
        var sum = new double[Edges.Length];
        for (var k = 0; k < Edges.Length; k++)
        {
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += indices[k] * Edges[k][i];
            }
        }

        return sum;
    }

    /// <summary>
    /// The largest limit of log |term| / degree, for offsets in general position. A series that ends only because of its
    /// offsets does not count as convergent: it would be summed outside the region where it is the integral.
    /// </summary>
    public double Rate(Outline outline)
    {
        var worst = double.NegativeInfinity;
        foreach (var shares in Compositions.Directions(Edges.Length))
        {
            var (excess, rate) = outline.Growth(Displacement(shares));
            worst = Math.Max(worst, excess == 0 ? rate : excess * double.PositiveInfinity);
        }

        return worst;
    }
}

/// <summary>The ways to split a whole number into ordered parts.</summary>
internal static class Compositions
{
    /// <summary>Each way in turn, in one array that is reused.</summary>
    public static IEnumerable<int[]> Of(int total, int parts)
    {
        var split = new int[parts];
        if (parts == 0)
        {
            if (total == 0)
            {
                yield return split;
            }

            yield break;
        }

        for (split[0] = total; ;)
        {
            yield return split;
            var first = Array.FindIndex(split, part => part > 0);
            if (first < 0 || first == parts - 1)
            {
                yield break;
            }

            var rest = split[first] - 1;
            (split[first], split[first + 1]) = (0, split[first + 1] + 1);
            split[0] = rest;
        }
    }

    /// <summary>Evenly spread shares that add up to one, more coarsely the more parts there are.</summary>
    public static IEnumerable<double[]> Directions(int parts)
    {
        var total = parts switch { <= 1 => 1, 2 => 24, 3 => 12, 4 => 6, _ => 4 };
        return Of(total, parts).Select(split => Array.ConvertAll(split, part => (double)part / total));
    }

    /// <summary>How many ways there are.</summary>
    public static double Count(double total, int parts)
    {
        var count = parts == 0 && total > 0 ? 0 : 1.0;
        for (var k = 1; k < parts; k++)
        {
            count *= (total + k) / k;
        }

        return count;
    }
}
