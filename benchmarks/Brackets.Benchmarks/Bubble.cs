using BenchmarkDotNet.Attributes;

namespace Brackets.Benchmarks;

/// <summary>The one-loop bubble with equal masses as a Laurent series through ε², at a few spacelike momenta.</summary>
[MemoryDiagnoser]
public partial class Bubble
{
    private const int Count = 8;

    private readonly double[] momenta = [.. Enumerable.Range(0, Count).Select(i => Math.ScaleB(0.15, i))];

    [GlobalSetup]
    public void Setup() => WarmUp.With(() => Expand());

    [Benchmark(OperationsPerInvoke = Count)]
    public double Expand() => momenta.Sum(q2 => EqualMass(q2, m2: 1.3)[2]);

    [MellinBarnes(
        "exp(EulerGamma*eps) * m2^(-eps) * Gamma(-s) * Gamma(eps + s) * Gamma(1 + s)^2 / Gamma(2 + 2*s) * (q2/m2)^s",
        Expand = "eps",
        Order = 2)]
    private static partial Laurent<double> EqualMass(double q2, double m2);
}
