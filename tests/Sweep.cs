using System.Globalization;

namespace Brackets;

/// <summary>How long the seeded property tests run.</summary>
internal static class Sweep
{
    /// <summary>Set BRACKETS_SWEEP to run so many times more cases.</summary>
    public static int Times { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("BRACKETS_SWEEP"), CultureInfo.InvariantCulture, out var times)
            ? times
            : 1;
}
