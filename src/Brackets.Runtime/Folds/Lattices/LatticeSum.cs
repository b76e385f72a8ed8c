using System.Runtime.InteropServices;
using Brackets.Runtime.Contours;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Folds.Geometry;
using Brackets.Runtime.Numbers;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>How one trapezoid sum is taken.</summary>
/// <param name="Depth">The natural logarithm of the accuracy that it aims at, relative to the integral of the modulus.</param>
/// <param name="IsPrecise">Whether it works in double-double.</param>
/// <param name="Spread">How much wider than the survey's region it reaches.</param>
/// <param name="Reach">Where the window ends; infinite without one.</param>
internal readonly record struct SumSettings(double Depth, bool IsPrecise, double Spread = 1, double Reach = double.PositiveInfinity);

/// <summary>The trapezoid rule on one straight contour, with a bound on aliasing, truncation and rounding.</summary>
internal sealed class LatticeSum<T>
    where T : struct, IReal<T>
{
    /// <summary>All tables together stay within some 20 MB.</summary>
    private const double MostEntries = 2e5;

    private readonly MellinBarnesIntegral<T> integral;
    private readonly Outline outline;
    private readonly SumSettings settings;
    private readonly Number<T>[] centre;
    private readonly Lattice<T> lattice;

    /// <summary>The variables from the outermost sum to the innermost.</summary>
    private readonly int[] order;
    private readonly List<(Slab Slab, Bundle<T> Bundle, int Sign)> parts = [];

    public LatticeSum(MellinBarnesIntegral<T> integral, Outline outline, Survey survey, SumSettings settings)
    {
        (this.integral, this.outline, this.settings) = (integral, outline, settings);
        centre = Array.ConvertAll(survey.Centre, part => Number<T>.Of(part));
        lattice = Lattice<T>.For(integral, outline, StepRule.LongestSteps(outline, survey, settings.Depth));

        // With the most coupled variables outermost, the inner sums fall apart or repeat.
        order = [.. Enumerable.Range(0, integral.Variables)];
        if (order.Length > 2)
        {
            order = [.. order.OrderByDescending(i => lattice.Bundles.Count(bundle => bundle.Form[i] != 0))];
        }

        for (var j = 0; j < lattice.Bundles.Count; j++)
        {
            if (!AddSlab(lattice.Bundles[j < order.Length ? order[j] : j], survey))
            {
                Cost = double.PositiveInfinity;
                return;
            }
        }

        Cost = EstimateCost();
    }

    /// <summary>In the units of <see cref="Effort"/>.</summary>
    public double Cost { get; }

    /// <summary>The integral, and the share of the modulus's integral that truncation and rounding may add up to.</summary>
    public (Number<T> Value, double Blur) Evaluate()
    {
        var tables = new Table[parts.Count];
        for (var j = 0; j < tables.Length; j++)
        {
            if (Tabulate(j) is not { } table)
            {
                return (Number<T>.Unknown, 0);
            }

            tables[j] = table;
        }

        var sum = new Contraction([.. parts.Select(part => part.Slab)], tables, LooseFactors()).Sum(outline.IsReal);
        var roundoff = settings.IsPrecise ? Number<DoubleDouble>.Roundoff.ToDouble() * Math.Sqrt(tables[0].PlaneLength) : Rounding.Unit;
        var error = sum.Error + sum.Mass * (roundoff * (tables.Length + 2) + order.Length * Math.Exp(-settings.Depth));
        if (!(error > 0 && double.IsFinite(error)))
        {
            return (Number<T>.Unknown, 0);
        }

        var value = new Complex<T>((T)sum.Value.Re.High + sum.Value.Re.Low, outline.IsReal ? default : (T)sum.Value.Im.High + sum.Value.Im.Low);
        var result = new Number<T>(value, error).Blur(1).ScaleB(sum.Twos) * Number.Exp(BarnesForm.Dot(integral.LogArguments, centre));
        foreach (var step in lattice.Steps)
        {
            result *= step / (2 * Number<T>.Pi);
        }

        return (result, sum.Error / sum.Mass);
    }

    private double Step(int axis) => lattice.Steps[axis].ToComplex().Real;

    private bool AddSlab(Bundle<T> bundle, Survey survey)
    {
        var form = Array.ConvertAll(order, i => bundle.Form[i]);
        var sign = Math.Sign(Array.FindLast(form, entry => entry != 0));
        var perHeight = new double[form.Length];
        double withinWindow = 0;
        for (var i = 0; i < form.Length; i++)
        {
            (form[i], perHeight[i]) = (sign * form[i], sign * bundle.Form[i] / Step(i));
            withinWindow += perHeight[i] == 0 ? 0 : Math.Abs(perHeight[i]) * settings.Reach;
        }

        var (low, high) = survey.Range(perHeight);
        (low, high) = (Math.Max(low * settings.Spread, -withinWindow), Math.Min(high * settings.Spread, withinWindow));
        parts.Add((new(form, (int)Math.Floor(low) - 1, (int)Math.Ceiling(high) + 1), bundle, sign));
        return high - low < MostEntries;
    }

    private double EstimateCost()
    {
        var (fill, node) = settings.IsPrecise ? (PreciseFill.Cost, Row.PreciseCost) : (QuickFill.Cost, Row.QuickCost);
        var (rows, nodes) = Contraction.Size([.. parts.Select(part => part.Slab)], lattice.Loose.Count > 0);
        var cost = rows * Row.Overhead + nodes * (node * (parts.Count - order.Length + 1) + fill * lattice.Loose.Count);
        double entries = 0;
        foreach (var (slab, bundle, _) in parts)
        {
            entries += slab.Length;
            cost += slab.Length * (fill * (bundle.Members.Count + 0.5) + (double.IsFinite(settings.Reach) ? PreciseFill.Cost / 4 : 0));
        }

        return entries > MostEntries ? double.PositiveInfinity : outline.IsReal ? cost / 2 : cost;
    }

    private Strand StrandOf(int index, Number<T> step)
    {
        var factor = integral.Factors[index];
        return Strand.Of(factor.Offset + BarnesForm.Dot(factor.Slopes, centre), step, factor.Power, factor.IsLinear);
    }

    private Table? Tabulate(int index)
    {
        var (slab, bundle, sign) = parts[index];
        List<Strand> strands = [];
        var isReal = true;
        foreach (var (factor, step) in bundle.Members)
        {
            var strand = StrandOf(factor, sign > 0 ? step : -step);
            var twin = strands.FindIndex(known => known.HasSameArgument(strand) && known.Power * strand.Power > 0);
            if (twin < 0)
            {
                strands.Add(strand);
            }
            else
            {
                strands[twin] = strand with { Power = strands[twin].Power + strand.Power };
            }

            isReal &= strand.Start.IsReal;
        }

        var axis = index < order.Length ? order[index] : -1;
        var wave = axis < 0 ? default : Wave.Of(integral.LogArguments[axis] * lattice.Steps[axis] * Number<T>.I);
        var mirrors = isReal && wave.Rate.Re.Sign == 0 && slab.Low == -slab.High;
        var table = new Table(slab.Low, slab.High, settings.IsPrecise);
        if (!Fill(table, CollectionsMarshal.AsSpan(strands), wave, mirrors ? 0 : slab.Low, slab.High))
        {
            return null;
        }

        if (mirrors)
        {
            table.Mirror();
        }

        if (axis >= 0 && double.IsFinite(settings.Reach))
        {
            Window.Apply(table, settings.Reach / Step(axis), settings.Depth);
        }

        CountTails(table, slab);
        return table;
    }

    /// <summary>
    /// What lies beyond a table's ends counts as their error. The integrand falls by e^-Depth over half a table at least,
    /// which bounds the tail by a geometric series.
    /// </summary>
    private void CountTails(Table table, Slab slab)
    {
        var width = Math.Min(slab.Form.Max(Math.Abs), slab.Length);
        var tail = 1 + slab.Length / (settings.Depth * width);
        for (var k = 0; k < width; k++)
        {
            table.At(Table.Error, slab.Low + k) += tail;
            table.At(Table.Error, slab.High - k) += tail;
        }
    }

    private static bool Fill(Table table, ReadOnlySpan<Strand> strands, Wave wave, int from, int to)
    {
        if (table.IsPrecise)
        {
            PreciseFill.Run(table, strands, wave, from, to);
            return true;
        }

        var fill = new QuickFill(table, strands, wave, from, to);
        return Widest.Run<QuickFill, bool>(ref fill);
    }

    private LooseFill? LooseFactors()
    {
        if (lattice.Loose.Count == 0)
        {
            return null;
        }

        // For each factor, its strand through the origin along each variable.
        Strand[][] axes = [.. lattice.Loose.Select(j => Array.ConvertAll(order, i => StrandOf(j, integral.Factors[j].Slopes[i] * lattice.Steps[i])))];
        var strands = new Strand[axes.Length];
        return (table, indices, from, to) =>
        {
            for (var j = 0; j < strands.Length; j++)
            {
                strands[j] = axes[j][^1];
                for (var level = 0; level < order.Length - 1; level++)
                {
                    strands[j] = strands[j].Moved(axes[j][level], indices[level]);
                }
            }

            return Fill(table, strands, default, from, to);
        };
    }
}
