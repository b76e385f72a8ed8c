using System.Runtime.CompilerServices;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Numbers;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>Fills a table in double, an entry in each lane.</summary>
/// <remarks>
/// A gamma is shifted to Z = w + iy with w large enough for Stirling's series S, and taken as
/// log Γ(Z) = [(w - ½) log w - w + ½ log 2π] + iy (log w - 1) + (Z - ½) log(Z/w) + S(Z).
/// The bracket is large but constant, and is taken in twice the precision; the rest is small where the entries matter most.
/// </remarks>
internal readonly ref struct QuickFill(Table table, ReadOnlySpan<Strand> strands, Wave wave, int from, int to) : IKernel<bool>
{
    /// <summary>Measured, in the units of <see cref="Effort"/>: one factor at one entry.</summary>
    public const double Cost = 2;

    /// <summary>With these limits the product of a shift's factors, squared, stays within double's range.</summary>
    private const double LongestShift = 28, Farthest = 1e5;

    private const double Rounder = 6755399441055744, TwoTo52 = 4503599627370496, ExponentBias = 1023;
    private const int MantissaBits = 52;

    private readonly ReadOnlySpan<Strand> strands = strands;

    private static ReadOnlySpan<double> StirlingCoefficients =>
        [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400];

    /// <summary>False if an argument is out of this method's range.</summary>
    public bool Run<T>()
        where T : struct, ILanes<T>
    {
        Span<Shifted> shifted = stackalloc Shifted[strands.Length];
        DoubleDouble constant = default;
        for (var j = 0; j < strands.Length; j++)
        {
            shifted[j] = new(strands[j], ref constant);
            var height = Math.Abs(strands[j].Start.Im.High) + Math.Abs(strands[j].Step.High) * (Math.Max(to, -from) + T.Count);
            if (!(shifted[j].Shift <= LongestShift && height < Farthest))
            {
                return false;
            }
        }

        var commonTwos = Math.Round(constant.High / LaneMath.Ln2);
        var rest = (constant - DoubleDouble.Constants.Ln2 * commonTwos).High;
        for (var first = from; first <= to; first += T.Count)
        {
            var n = T.Indices + first;
            var entry = new Entry<T>
            {
                Product = new(1, default),
                Log = new(T.MultiplyAdd(n, wave.Rate.Re.High, rest), n * wave.Rate.Im.High),
                Twos = commonTwos,
                Error = T.MultiplyAdd(T.Abs(n), wave.Error + Rounding.Unit * wave.Rate.ToComplex().Magnitude, 3 * Rounding.Unit),
            };
            for (var j = 0; j < strands.Length; j++)
            {
                Apply(strands[j], shifted[j], n, ref entry);
            }

            Store(entry, table.Position(first));
        }

        return true;
    }

    [MethodImpl(Jit.Apart)]
    private static void Apply<T>(in Strand strand, in Shifted shifted, T n, ref Entry<T> entry)
        where T : struct, ILanes<T>
    {
        var y = T.MultiplyAdd(n, strand.Step.High, strand.Start.Im.High);
        var (x, count) = (strand.Start.Re, Math.Abs(strand.Power));
        var slope = strand.IsLinear ? 0.5 : AddLogGamma(shifted, y, strand.Power, ref entry.Log);
        var argumentError = T.MultiplyAdd(T.Abs(n), strand.StepError, strand.StartError + Math.Abs(strand.Start.Im.High) * Rounding.Unit);
        var nearPole = 2 / (T.Abs(y) + (shifted.FromPole + Math.Abs(strand.Step.High)));
        var rounding = T.MultiplyAdd(T.Abs(y), slope, 1 + shifted.Shift / 4) * Rounding.Unit;
        entry.Error += T.MultiplyAdd(slope + nearPole, argumentError, rounding) * count;

        var rising = new LaneComplex<T>(strand.IsLinear ? x.High : 1, strand.IsLinear ? y : default);
        for (var k = 0.0; k < shifted.Shift; k++)
        {
            rising *= new LaneComplex<T>(x.High + k + x.Low, y);
        }

        rising = strand.IsLinear == strand.Power < 0 ? rising.Reciprocal() : rising;
        for (var i = 0; i < count; i++)
        {
            // The exponent's bits move from the product to Twos.
            var product = entry.Product * rising;
            var biased = (T.Abs(product.Re) + T.Abs(product.Im)) >>> MantissaBits;
            var twos = (biased ^ TwoTo52) - (TwoTo52 + ExponentBias);
            var scale = (Rounder + ExponentBias - twos) << MantissaBits;
            (entry.Product, entry.Twos) = (new(product.Re * scale, product.Im * scale), entry.Twos + twos);
        }
    }

    /// <summary>Adds all but the constant of power × log Γ(w + iy), and returns a bound on its derivative.</summary>
    [MethodImpl(Jit.Apart)]
    private static T AddLogGamma<T>(in Shifted shifted, T y, int power, ref LaneComplex<T> log)
        where T : struct, ILanes<T>
    {
        var (w, height) = (shifted.W, T.Abs(y));
        var tangent = height * (1 / w);
        var logModulus = LaneMath.LogOnePlus(tangent * tangent) * 0.5;
        var angle = LaneMath.Angle(w, height);
        var series = Stirling(new LaneComplex<T>(w, height).Reciprocal());
        var re = T.MultiplyAdd(logModulus, w - 0.5, series.Re) - height * angle;
        var im = T.MultiplyAdd(height, logModulus + (shifted.LogW - 1), T.MultiplyAdd(angle, w - 0.5, series.Im));
        log = new(T.MultiplyAdd(re, power, log.Re), T.MultiplyAdd(T.IfLess(y, default, -im, im), power, log.Im));
        return logModulus + (shifted.LogW + 1);
    }

    /// <summary>Σ B(2k) r^(2k - 1) / (2k (2k - 1)), through the term that <see cref="StirlingPart.LeastModulus"/> needs.</summary>
    [MethodImpl(Jit.Inline)]
    private static LaneComplex<T> Stirling<T>(LaneComplex<T> r)
        where T : struct, ILanes<T>
    {
        var square = r * r;
        var coefficients = StirlingCoefficients;
        var sum = new LaneComplex<T>(coefficients[^1], default);
        for (var k = coefficients.Length - 2; k >= 0; k--)
        {
            sum *= square;
            sum = new(sum.Re + coefficients[k], sum.Im);
        }

        return sum * r;
    }

    [MethodImpl(Jit.Apart)]
    private void Store<T>(in Entry<T> entry, int position)
        where T : struct, ILanes<T>
    {
        var twos = T.MultiplyAdd(entry.Log.Re, 1 / LaneMath.Ln2, Rounder) - Rounder;
        var reduced = T.MultiplyAdd(twos, -LaneMath.Ln2Rest, T.Fused(twos, -LaneMath.Ln2, entry.Log.Re));
        var value = entry.Product * LaneMath.Polar(LaneMath.Exp(reduced), entry.Log.Im);
        value.Re.Store(table.Plane(Table.Re), position);
        value.Im.Store(table.Plane(Table.Im), position);
        (entry.Twos + twos).Store(table.Plane(Table.Twos), position);
        entry.Error.Store(table.Plane(Table.Error), position);
    }

    /// <summary>Product · exp(Log) · 2^Twos, with its relative error.</summary>
    private struct Entry<T>
        where T : struct, ILanes<T>
    {
        public LaneComplex<T> Product;
        public LaneComplex<T> Log;
        public T Twos;
        public T Error;
    }

    /// <summary>What a factor needs at every entry.</summary>
    private readonly struct Shifted
    {
        public readonly double Shift;
        public readonly double W;
        public readonly double LogW;

        /// <summary>The distance of the real part from the nearest pole or zero.</summary>
        public readonly double FromPole;

        public Shifted(in Strand strand, ref DoubleDouble constant)
        {
            var x = strand.Start.Re;
            FromPole = strand.IsLinear ? Math.Abs(x.High) : LogGamma.DistanceToPole(x.High);
            if (strand.IsLinear)
            {
                return;
            }

            Shift = Math.Max(Math.Ceiling(StirlingPart.LeastModulus - x.High), 0);
            var w = x + Shift;
            var logW = Logarithm.Of(w.High);
            var lead = (w.High - 0.5) * logW + (RealGamma.HalfLogTwoPi - w.High);
            (W, LogW) = (w.High, logW.High);
            constant += ((DoubleDouble)lead.High + lead.Low + w.Low * (LogW - 0.5 / W)) * strand.Power;
        }
    }
}
