using System.Numerics;

namespace Brackets.Tests.Rungs;

public class BatchTests
{
    private const double SixteenRoundings = 16.0 / (1L << 53);

    public static TheoryData<string> Names => ChoiceTests.Names;

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(63)]
    [InlineData(65)]
    [InlineData(4099)]
    [InlineData(70_000)]
    public void A_batch_of_any_length_matches_a_closed_form_and_may_overwrite_its_input(int length)
    {
        var x = Points(length, 1e-3, 40);
        var result = x.ToArray();
        Shapes.BesselK(0.5, result, result);
        Assert.All(x.Zip(result), point => Assert.Equal(1, point.Second / HalfK(point.First), 1e-13));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Batches_and_curves_agree_with_single_calls(string name)
    {
        var (specimen, random) = (Specimen.Named(name), new Random(6));
        for (var trial = 0; trial < Sweep.Times; trial++)
        {
            var arguments = specimen.Usual(random);
            double[] x = [.. Enumerable.Range(0, 600).Select(_ => specimen.Ranges[^1].Draw(random))];
            var result = new double[x.Length];
            specimen.Batch(arguments, x, result);
            var curve = specimen.Bind(arguments);
            for (var i = 0; i < x.Length; i++)
            {
                double[] point = [.. arguments[..^1], x[i]], beside = [.. arguments[..^1], x[i] * (1 + 1e-7)];
                if (specimen.Served(point) is { } single && specimen.Served(beside) is { } next)
                {
                    var slope = Math.Abs(next.Value - single.Value) / 1e-7;
                    var promised = Math.Max(specimen.Tolerance * Math.Abs(single.Value), SixteenRoundings * slope);
                    Assert.True(Math.Abs(result[i] - single.Value) <= promised + single.Error, specimen.Call(point));
                    var fitted = i < 3 ? curve.EstimateAt(x[i]) : single;
                    Assert.True(Math.Abs(fitted.Value - single.Value) <= fitted.Error + single.Error, specimen.Call(point));
                }
            }
        }
    }

    [Fact]
    public void Points_without_a_value_do_not_disturb_their_neighbours()
    {
        var x = Points(2000, 0.5, 4);
        (x[0], x[700], x[701], x[^1]) = (double.NaN, -1, 0, 1e300);
        var result = new double[x.Length];
        Shapes.BesselK(0.5, x, result);
        Assert.Equal([double.NaN, double.NaN, double.NaN], [result[0], result[700], result[701]]);
        var ordinary = x.Zip(result).Where(point => point.First is > 0 and < 5);
        Assert.All(ordinary, point => Assert.Equal(1, point.Second / HalfK(point.First), 1e-13));
    }

    [Fact]
    public void A_table_keeps_the_promise_beside_the_zeros_of_its_function()
    {
        double[] x = [.. Points(500, 0.01, 60), .. Enumerable.Range(1, 18).Select(k => k * Math.PI + 1e-9)];
        var result = new double[x.Length];
        Shapes.HalfJ(x, result);
        Assert.All(x.Zip(result), point =>
        {
            var (at, amplitude) = (point.First, Math.Sqrt(2 / (Math.PI * point.First)));
            var promised = Math.Max(1e-13 * Math.Abs(Math.Sin(at)), SixteenRoundings * at * Math.Abs(Math.Cos(at)));
            Assert.Equal(amplitude * Math.Sin(at), point.Second, amplitude * promised);
        });
    }

    [Fact]
    public void An_exact_zero_stays_exact_among_fitted_points()
    {
        // 1F1(-1; 2; x) = 1 - x/2
        double[] x = [.. Points(3000, 1.3, 2.9), 2], result = new double[x.Length];
        Shapes.Kummer(-1, x, result);
        Assert.Equal([0, 0], [result[^1], Shapes.Kummer(-1).At(2)]);
    }

    [Fact]
    public void Jumps_kinks_and_spikes_are_not_smoothed_over()
    {
        double[] x = [.. Points(3000, 1, 3), 2.0437], batch = new double[x.Length], spiked = new double[x.Length];
        Shapes.JumpAndKink(x, batch);
        Shapes.Spike(x[^1], x, spiked);
        var expected = x.Select(at => (at > 1.3 ? Specimens.ErrorTail(at) : 0) + Math.Abs(at - 2.7));
        Assert.All(expected.Zip(batch), pair => Assert.Equal(pair.First, pair.Second, 3e-13));
        Assert.Equal(1 + Specimens.ErrorTail(x[^1]), spiked[^1], 1e-13);
    }

    [Fact]
    public void Several_parameters_may_be_spans_and_points_may_be_complex()
    {
        var (real, complex) = (new double[2], new Complex[1]);
        Shapes.BesselK([0.5, 1.5], [2, 3], real);
        Shapes.BesselK(0.5, [new(2, 1)], complex);
        Assert.Equal([1, 1], [real[0] / HalfK(2), real[1] / (HalfK(3) * 4 / 3)], (double a, double b) => Math.Abs(a - b) < 1e-13);
        var expected = Complex.Sqrt(Math.PI / new Complex(4, 2)) * Complex.Exp(new(-2, -1));
        Assert.InRange((complex[0] / expected - 1).Magnitude, 0, 1e-13);
    }

    [Fact]
    public void Spans_that_do_not_fit_throw_before_anything_is_written()
    {
        double[] result = [7, 7, 7];
        Assert.Equal("x", Assert.Throws<ArgumentException>(() => Shapes.BesselK(0.5, [1.0, 2.0], result)).ParamName);
        Assert.Equal("nu", Assert.Throws<ArgumentException>(() => Shapes.BesselK([1, 2], [1, 2, 3], result)).ParamName);
        Assert.Throws<ArgumentException>(() => Shapes.BesselK(0.5, result.AsSpan(0, 2), result.AsSpan(1, 2)));
        Assert.Throws<ArgumentException>(() => Shapes.BesselK(0.5).At([1, 2], result));
        Assert.Equal([7, 7, 7], result);
    }

    [Fact]
    public void A_curve_gives_the_same_values_in_any_order_and_from_many_threads()
    {
        var x = Points(400, 0.01, 300);
        var (forwards, shared, values) = (Shapes.BesselK(0.5), Shapes.BesselK(0.5), new double[x.Length]);
        Parallel.For(0, x.Length, i => values[^(i + 1)] = shared.At(x[^(i + 1)]));
        Assert.Equal(x.Select(point => forwards.At(point)), values);
        Assert.All(x.Zip(values), point => Assert.Equal(1, point.Second / HalfK(point.First), 1e-13));
        Assert.Equal(EvaluationMethod.Interpolation, forwards.EstimateAt(2).Method);
        Assert.Equal(EvaluationStatus.Undefined, forwards.EstimateAt(-2).Status);
    }

    [Fact]
    public void Spreading_a_batch_covers_every_point_once()
    {
        var x = Points(2500, 0.1, 10);
        var result = x.ToArray();
        Batch.Spread(x.Length, 1000, part => Shapes.BesselK(0.5, result.AsSpan(part), result.AsSpan(part)));
        Assert.All(x.Zip(result), point => Assert.Equal(1, point.Second / HalfK(point.First), 1e-13));
    }

    [Fact]
    public void Spreading_stops_when_cancelled_and_passes_on_what_a_part_throws()
    {
        using var source = new CancellationTokenSource();
        var parts = 0;
        Assert.Throws<OperationCanceledException>(() => Batch.Spread(100_000, 1, CancelAndCount, source.Token));
        Assert.InRange(parts, 1, Environment.ProcessorCount);
        Assert.Throws<ArgumentException>(() => Batch.Spread(10, _ => Shapes.BesselK(0.5, [1.0], new double[2])));
        Assert.Throws<ArgumentOutOfRangeException>(() => Batch.Spread(-1, _ => { }));

        void CancelAndCount(Range part)
        {
            source.Cancel();
            Interlocked.Increment(ref parts);
        }
    }

    private static double HalfK(double x) => Math.Sqrt(Math.PI / (2 * x)) * Math.Exp(-x);

    private static double[] Points(int count, double low, double high)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
    }
}
