using Brackets.Runtime.Folds.Tables;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>The part of a lattice where Form·n is from Low to High. The last entry of the form that is not zero is positive.</summary>
internal sealed record Slab(int[] Form, int Low, int High)
{
    /// <summary>The last variable that the form depends on.</summary>
    public int Level { get; } = Array.FindLastIndex(Form, entry => entry != 0);

    public int Length => High - Low + 1;

    /// <summary>Whether the form joins variables before a level to later ones.</summary>
    public bool Crosses(int level) => Level >= level && Array.FindIndex(Form, entry => entry != 0) < level;
}

/// <summary>Fills a table with the factors that fit no slab, for the nodes from..to of the row at the outer indices.</summary>
internal delegate bool LooseFill(Table table, int[] indices, int from, int to);

/// <summary>Sums a product of tables, each indexed by an integer form of the node, over the lattice.</summary>
/// <remarks>
/// An inner sum depends on the outer indices only through the forms that cross to it. Where those are fewer than the indices,
/// it is remembered, so a chain such as f(s) g(t) h(u) k(s + t + u) costs two convolutions and not a triple sum.
/// </remarks>
internal sealed class Contraction
{
    private const int KeyBits = 21, MostKeys = 3;

    /// <summary>Some 100 bytes each.</summary>
    private const double MostRemembered = 2e5;

    private readonly Slab[] slabs;
    private readonly Table[] tables;
    private readonly LooseFill? fillLoose;
    private readonly bool areFlat;
    private readonly int[] indices;

    /// <summary>For each slab, its form over the variables that are fixed so far.</summary>
    private readonly int[] fixedParts;
    private readonly Dictionary<long, PartialSum>?[] remembered;
    private readonly Table[] rowTables;
    private readonly int[] rowStarts;

    /// <summary>The first slabs are those of the variables alone, in order.</summary>
    public Contraction(Slab[] slabs, Table[] tables, LooseFill? fillLoose, bool areFlat)
    {
        var variables = slabs[0].Form.Length;
        (this.slabs, this.tables, this.fillLoose, this.areFlat) = (slabs, tables, fillLoose, areFlat);
        (indices, fixedParts, remembered) = (new int[variables], new int[slabs.Length], new Dictionary<long, PartialSum>?[variables]);
        for (var level = 2; level < variables && fillLoose is null; level++)
        {
            remembered[level] = DistinctSums(slabs, level) <= MostRemembered ? [] : null;
        }

        List<Table> inRow = [];
        for (var j = 0; j < slabs.Length; j++)
        {
            if (slabs[j].Level == variables - 1)
            {
                tables[j].Regroup(slabs[j].Form[^1]);
                inRow.Add(tables[j]);
            }
        }

        if (fillLoose is not null)
        {
            inRow.Add(new(inRow[0].Low, inRow[0].High, inRow[0].IsPrecise));
        }

        (rowTables, rowStarts) = ([.. inRow], new int[inRow.Count]);
    }

    /// <summary>How many rows are summed, and how many nodes, at most.</summary>
    public static (double Rows, double Nodes) Size(Slab[] slabs, bool hasLoose)
    {
        double sums = 1, steps = 0, nodes = 0;
        for (var level = 0; level < slabs[0].Form.Length; level++)
        {
            var distinct = level < 2 || hasLoose ? double.PositiveInfinity : DistinctSums(slabs, level);
            sums = distinct <= MostRemembered ? Math.Min(sums, distinct) : sums;
            var length = double.PositiveInfinity;
            foreach (var slab in slabs)
            {
                length = slab.Level == level ? Math.Min(length, (double)slab.Length / slab.Form[level] + 1) : length;
            }

            (steps, nodes) = (steps + nodes, sums *= length);
        }

        return (steps, nodes);
    }

    /// <summary>The whole sum. For a real integrand it takes half of the lattice, and only the real part is right.</summary>
    public PartialSum Sum(bool isReal)
    {
        if (!isReal)
        {
            return Sum(0, int.MinValue, int.MaxValue);
        }

        var half = Sum(0, 1, int.MaxValue);
        return Sum(0, 0, 0) + half with { Twos = half.Twos + 1 };
    }

    private static double DistinctSums(Slab[] slabs, int level)
    {
        var crossing = Array.FindAll(slabs, slab => slab.Crosses(level));
        var count = 1.0;
        foreach (var slab in crossing)
        {
            count *= 1 + Enumerable.Range(0, level).Sum(i => Math.Abs((double)slab.Form[i]) * slabs[i].Length);
        }

        return crossing.Length < level && crossing.Length <= MostKeys ? count : double.PositiveInfinity;
    }

    private PartialSum Sum(int level, int from, int to)
    {
        for (var j = 0; j < slabs.Length; j++)
        {
            if (slabs[j].Level == level)
            {
                double gain = slabs[j].Form[level];
                from = Math.Max(from, (int)Math.Ceiling((slabs[j].Low - fixedParts[j]) / gain));
                to = Math.Min(to, (int)Math.Floor((slabs[j].High - fixedParts[j]) / gain));
            }
        }

        if (level == indices.Length - 1)
        {
            return from <= to ? SumRow(from, to) : default;
        }

        PartialSum sum = default;
        for (var n = from; n <= to; n++)
        {
            Fix(level, n);
            var inner = Inner(level + 1);
            for (var j = 0; j < slabs.Length; j++)
            {
                inner = slabs[j].Level == level ? inner.Times(tables[j], fixedParts[j]) : inner;
            }

            sum += inner;
        }

        Fix(level, 0);
        return sum;
    }

    private void Fix(int level, int n)
    {
        for (var j = 0; j < slabs.Length; j++)
        {
            fixedParts[j] += slabs[j].Form[level] * (n - indices[level]);
        }

        indices[level] = n;
    }

    private PartialSum Inner(int level)
    {
        if (remembered[level] is not { } known)
        {
            return Sum(level, int.MinValue, int.MaxValue);
        }

        long key = 0;
        for (var j = 0; j < slabs.Length; j++)
        {
            key = slabs[j].Level >= level && j >= indices.Length && slabs[j].Crosses(level) ? (key << KeyBits) + fixedParts[j] : key;
        }

        return known.TryGetValue(key, out var sum) ? sum : known[key] = Sum(level, int.MinValue, int.MaxValue);
    }

    private PartialSum SumRow(int from, int to)
    {
        for (int j = 0, place = 0; j < slabs.Length; j++)
        {
            if (slabs[j].Level == indices.Length - 1)
            {
                rowStarts[place++] = tables[j].Position(fixedParts[j] + slabs[j].Form[^1] * from);
            }
        }

        if (fillLoose is not null)
        {
            rowStarts[^1] = rowTables[^1].Position(from);
            if (!fillLoose(rowTables[^1], indices, from, to))
            {
                return new(double.NaN, 1, double.NaN, 0);
            }
        }

        return Kernel.Run<Row, PartialSum>(new(rowTables, rowStarts, to - from + 1, areFlat));
    }
}
