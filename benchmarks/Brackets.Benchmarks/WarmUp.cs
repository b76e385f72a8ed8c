using System.Diagnostics;

namespace Brackets.Benchmarks;

internal static class WarmUp
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(1.5);

    /// <summary>
    /// Repeats the work until the JIT has had time to reach its last tier, which short iterations would not give it.
    /// </summary>
    public static void With(Action work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Duration;)
        {
            work();
        }
    }
}
