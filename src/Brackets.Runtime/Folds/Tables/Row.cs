using System.Runtime.CompilerServices;
using Brackets.Runtime.Numbers;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Folds.Tables;

/// <summary>A sum over part of the lattice, times 2^Twos.</summary>
/// <param name="Value">The sum.</param>
/// <param name="Mass">The sum of the moduli.</param>
/// <param name="Error">What the errors of the tables' entries add up to.</param>
/// <param name="Twos">The binary exponent of all three.</param>
internal readonly record struct PartialSum(Complex<DoubleDouble> Value, double Mass, double Error, double Twos)
{
    /// <summary>A summand this many bits below another is dropped: far past any precision, yet clear of subnormal numbers.</summary>
    public const double Range = 400;

    public static PartialSum operator +(in PartialSum left, in PartialSum right)
    {
        var (high, low) = right.Mass == 0 || (left.Mass != 0 && left.Twos >= right.Twos) ? (left, right) : (right, left);
        var scale = low.Mass == 0 || high.Twos - low.Twos > Range ? 0 : Math.ScaleB(1, (int)(low.Twos - high.Twos));
        var (re, im) = (low.Value.Re, low.Value.Im);
        var value = new Complex<DoubleDouble>(new(re.High * scale, re.Low * scale), new(im.High * scale, im.Low * scale));
        return new(high.Value + value, high.Mass + low.Mass * scale, high.Error + low.Error * scale, high.Twos);
    }

    public PartialSum Times(Table table, int n)
    {
        var entry = table.Mantissa(n);
        var size = Math.Sqrt(entry.Re.High * entry.Re.High + entry.Im.High * entry.Im.High);
        return new(Value * entry, Mass * size, (Error + Mass * table.At(Table.Error, n)) * size, Twos + table.At(Table.Twos, n));
    }
}

/// <summary>The innermost loop: the sum of the products of several tables' entries, each from its own starting position.</summary>
/// <remarks>Tables that are flat, with one exponent each, halve the work.</remarks>
internal readonly struct Row(Table[] tables, int[] starts, int count, bool areFlat) : ITableKernel<PartialSum>
{
    /// <summary>Measured, in the units of <see cref="Effort"/>: one table at one node, and the rest of a row.</summary>
    public const double QuickCost = 0.1, PreciseCost = 0.3, Overhead = 40;

    public bool IsPrecise => tables[0].IsPrecise;

    [MethodImpl(Kernel.Apart)]
    public PartialSum Run<T, TNodes>()
        where T : struct, ILanes<T>
        where TNodes : struct, INodes<T, TNodes>
    {
        var top = areFlat ? Exponents<Lanes64>(0).First : LargestExponent<T>();
        var (sum, mass, error) = (default(TNodes), default(T), default(T));
        for (var k = 0; k < count; k += T.Count)
        {
            var (product, relative) = (TNodes.Load(tables[0], starts[0] + k), tables[0].Load<T>(Table.Error, starts[0] + k));
            for (var j = 1; j < tables.Length; j++)
            {
                product *= TNodes.Load(tables[j], starts[j] + k);
                relative += tables[j].Load<T>(Table.Error, starts[j] + k);
            }

            T scale = 1;
            if (!areFlat)
            {
                var twos = Exponents<T>(k) - top;
                scale = T.IfLess(twos, -PartialSum.Range, default, Bits.PowerOfTwo(twos));
            }

            scale = T.IfLess(T.Indices, count - k, scale, default);
            sum = TNodes.AddScaled(sum, product, scale);
            var size = product.Modulus * scale;
            (mass, error) = (mass + size, T.MultiplyAdd(size, relative, error));
        }

        return new(sum.Total, mass.Sum, error.Sum, top);
    }

    [MethodImpl(Jit.Inline)]
    private T Exponents<T>(int k)
        where T : struct, ILanes<T>
    {
        T twos = default;
        for (var j = 0; j < tables.Length; j++)
        {
            twos += tables[j].Load<T>(Table.Twos, starts[j] + k);
        }

        return twos;
    }

    [MethodImpl(Kernel.Apart)]
    private double LargestExponent<T>()
        where T : struct, ILanes<T>
    {
        T largest = double.MinValue;
        for (var k = 0; k < count; k += T.Count)
        {
            var twos = T.IfLess(T.Indices, count - k, Exponents<T>(k), double.MinValue);
            largest = T.IfLess(largest, twos, twos, largest);
        }

        for (var lanes = 1; lanes < T.Count; lanes *= 2)
        {
            var moved = T.MoveUp(largest, lanes, largest);
            largest = T.IfLess(largest, moved, moved, largest);
        }

        return largest.Last.First;
    }
}
