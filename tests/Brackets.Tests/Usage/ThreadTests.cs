namespace Brackets.Tests.Usage;

public partial class ThreadTests
{
    private const string Macdonald = "Gamma(s) * Gamma(s - nu) * (x/2)^(nu - 2*s) / 2";

    [MellinBarnes(Macdonald)]
    private static partial double K(double nu, double x);

    [MellinBarnes(Macdonald)]
    private static partial void K(double nu, ReadOnlySpan<double> x, Span<double> result);

    /// <summary>With no parameter but the argument, it may build tables on first use.</summary>
    [Formula("BesselK(0, x)")]
    private static partial double K0(double x);

    [MellinBarnes("Gamma(-s) * Gamma(-t) * Gamma(a + s + t) * x^s * (x/2)^t", Over = "s, t")]
    private static partial double TwoFold(double a, double x);

    [Formula("BesselK(eps + 1, x)", Expand = "eps", Order = 1)]
    private static partial Laurent<double> Expanded(double x);

    [Fact]
    public async Task Many_threads_that_start_at_once_get_the_results_of_one()
    {
        const int Threads = 8;
        using var start = new Barrier(Threads);
        var results = await Task.WhenAll(Enumerable.Range(0, Threads).Select(_ => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return Values();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));

        var alone = Values();
        Assert.All(alone, value => Assert.True(double.IsFinite(value)));
        Assert.All(results, values => Assert.Equal(alone, values));
    }

    private static List<double> Values()
    {
        var points = Enumerable.Range(1, 1000).Select(index => index / 25.0).ToArray();
        List<double> values = [];
        foreach (var x in points.Where((_, index) => index % 100 == 0))
        {
            values.AddRange([K0(x), K(0.3, x), K(2, x), K(2 + 1e-9, x), TwoFold(1.5, x / 100), Expanded(x)[1]]);
        }

        K(0.3, points, points);
        return [.. values, .. points];
    }
}
