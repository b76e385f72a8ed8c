using BenchmarkDotNet.Attributes;

namespace Brackets.Benchmarks;

/// <summary>Every workload by every library that has it, on the same seeded arguments. Times are per point.</summary>
[MemoryDiagnoser]
public class Race
{
    private const int Count = 4096;

    private readonly double[] results = new double[Count];
    private double[][] rows = [];
    private double[] lastColumn = [];
    private Pass? pass;

    public static IEnumerable<object[]> Entries() =>
        Workload.All.SelectMany(workload => workload.Libraries, (workload, library) => new object[] { workload.Name, library });

    [Benchmark(OperationsPerInvoke = Count)]
    [ArgumentsSource(nameof(Entries))]
    public void Time(string workload, string library) => (pass ??= Prepare(workload, library))(rows, lastColumn, results);

    private Pass Prepare(string name, string library)
    {
        var (workload, random) = (Workload.All.Single(workload => workload.Name == name), new Random(1));
        rows = [.. Enumerable.Range(0, Count).Select(_ => workload.Draw(random))];
        lastColumn = [.. rows.Select(row => row[^1])];
        WarmUp.With(() => workload[library](rows, lastColumn, results));
        return workload[library];
    }
}
