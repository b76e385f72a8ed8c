using BenchmarkDotNet.Attributes;

namespace Brackets.Benchmarks;

/// <summary>How to time an evaluator of your own: put in your formula and the range of its argument.</summary>
/// <remarks>
/// The cost depends on the arguments, so time many of them. Allocation shows that some point needed the ladder.
/// </remarks>
[MemoryDiagnoser]
public partial class YourOwn
{
    private const string Formula = "MittagLefflerE(alpha, -x^alpha)";
    private const double Alpha = 0.7;
    private const int Count = 4096;

    private readonly double[] points = [.. Enumerable.Range(1, Count).Select(i => 20.0 * i / Count)];
    private readonly double[] results = new double[Count];
    private readonly Curve curve = Relaxation(Alpha);

    [GlobalSetup]
    public void Setup() => Array.ForEach<Action>([Calls, Batch, Curve], WarmUp.With);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Calls()
    {
        for (var i = 0; i < Count; i++)
        {
            results[i] = Relaxation(Alpha, points[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Batch() => Relaxation(Alpha, points, results);

    [Benchmark(OperationsPerInvoke = Count)]
    public void Curve()
    {
        for (var i = 0; i < Count; i++)
        {
            results[i] = curve.At(points[i]);
        }
    }

    [Formula(Formula)]
    private static partial double Relaxation(double alpha, double x);

    [Formula(Formula)]
    private static partial void Relaxation(double alpha, ReadOnlySpan<double> x, Span<double> result);

    [Formula(Formula)]
    private static partial Curve Relaxation(double alpha);
}
