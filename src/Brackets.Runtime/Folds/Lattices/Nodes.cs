using System.Runtime.CompilerServices;
using Brackets.Runtime.Numbers;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>A complex number in each lane, at the precision of a table.</summary>
internal interface INodes<T, TSelf>
    where T : struct, ILanes<T>
    where TSelf : struct, INodes<T, TSelf>
{
    /// <summary>An upper bound, at most 8% too large.</summary>
    T Modulus { get; }

    Complex<DoubleDouble> Total { get; }

    static abstract TSelf Load(Table table, int position);

    static abstract TSelf Multiply(TSelf left, TSelf right);

    /// <summary>sum + nodes × scale, for a scale that is a power of two or zero.</summary>
    static abstract TSelf AddScaled(TSelf sum, TSelf nodes, T scale);
}

[method: MethodImpl(Jit.Inline)]
internal readonly struct QuickLanes<T>(LaneComplex<T> value) : INodes<T, QuickLanes<T>>
    where T : struct, ILanes<T>
{
    private readonly LaneComplex<T> value = value;

    public T Modulus
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            // The larger part plus (√2 - 1) times the smaller.
            var (re, im) = (T.Abs(value.Re), T.Abs(value.Im));
            return T.MultiplyAdd(re + im, 0.7072, T.Abs(re - im) * 0.2929);
        }
    }

    public Complex<DoubleDouble> Total { [MethodImpl(Jit.Inline)] get => new(value.Re.Sum, value.Im.Sum); }

    [MethodImpl(Jit.Inline)]
    public static QuickLanes<T> Load(Table table, int position) =>
        new(new(T.Load(table.Data, position), T.Load(table.Data, Table.Im * table.PlaneLength + position)));

    [MethodImpl(Jit.Inline)]
    public static QuickLanes<T> Multiply(QuickLanes<T> left, QuickLanes<T> right) => new(left.value * right.value);

    [MethodImpl(Jit.Inline)]
    public static QuickLanes<T> AddScaled(QuickLanes<T> sum, QuickLanes<T> nodes, T scale) =>
        new(new(T.MultiplyAdd(nodes.value.Re, scale, sum.value.Re), T.MultiplyAdd(nodes.value.Im, scale, sum.value.Im)));
}

[method: MethodImpl(Jit.Inline)]
internal readonly struct PreciseLanes<T>(LanePair<T> re, LanePair<T> im) : INodes<T, PreciseLanes<T>>
    where T : struct, ILanes<T>
{
    private readonly LanePair<T> re = re;
    private readonly LanePair<T> im = im;

    public T Modulus { [MethodImpl(Jit.Inline)] get => new QuickLanes<T>(new(re.High, im.High)).Modulus; }

    public Complex<DoubleDouble> Total { [MethodImpl(Jit.Inline)] get => new(re.Total(), im.Total()); }

    [MethodImpl(Jit.Inline)]
    public static PreciseLanes<T> Load(Table table, int position)
    {
        var (data, length) = (table.Data, table.PlaneLength);
        return new(
            new(T.Load(data, position), T.Load(data, Table.ReLow * length + position)),
            new(T.Load(data, Table.Im * length + position), T.Load(data, Table.ImLow * length + position)));
    }

    [MethodImpl(Jit.Inline)]
    public static PreciseLanes<T> Multiply(PreciseLanes<T> left, PreciseLanes<T> right) =>
        new(left.re * right.re + -(left.im * right.im), left.re * right.im + left.im * right.re);

    [MethodImpl(Jit.Inline)]
    public static PreciseLanes<T> AddScaled(PreciseLanes<T> sum, PreciseLanes<T> nodes, T scale) =>
        new(sum.re + nodes.re.Scaled(scale), sum.im + nodes.im.Scaled(scale));
}

/// <summary>A double-double in each lane. A sum is accurate relative to its operands, which is all that a mass bounds.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct LanePair<T>(T high, T low)
    where T : struct, ILanes<T>
{
    public readonly T High = high;
    public readonly T Low = low;

    [MethodImpl(Jit.Inline)]
    public static LanePair<T> operator +(LanePair<T> left, LanePair<T> right)
    {
        var sum = left.High + right.High;
        var share = sum - left.High;
        var low = left.High - (sum - share) + (right.High - share) + (left.Low + right.Low);
        var high = sum + low;
        return new(high, low - (high - sum));
    }

    [MethodImpl(Jit.Inline)]
    public static LanePair<T> operator -(LanePair<T> value) => new(-value.High, -value.Low);

    [MethodImpl(Jit.Inline)]
    public static LanePair<T> operator *(LanePair<T> left, LanePair<T> right)
    {
        var product = left.High * right.High;
        var rounding = T.Fused(left.High, right.High, -product);
        return new(product, T.MultiplyAdd(left.High, right.Low, T.MultiplyAdd(left.Low, right.High, rounding)));
    }

    [MethodImpl(Jit.Inline)]
    public LanePair<T> Scaled(T powerOfTwo) => new(High * powerOfTwo, Low * powerOfTwo);

    [MethodImpl(Jit.Apart)]
    public DoubleDouble Total()
    {
        var sum = this;
        for (var lanes = 1; lanes < T.Count; lanes *= 2)
        {
            sum += new LanePair<T>(T.MoveUp(sum.High, lanes, default), T.MoveUp(sum.Low, lanes, default));
        }

        return new(sum.High.Last.First, sum.Low.Last.First);
    }
}
