using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds;

/// <summary>Counts the work of a multiple integral, which may take three times as long as a single one.</summary>
internal static class Work
{
    /// <summary>What one quadrature may take, which leaves some for the passes after it.</summary>
    public const double Most = 5e8;

    private const double Allowance = 3;

    /// <summary>Spends so many operations, or nothing if they are more than is left.</summary>
    public static bool TrySpend<T>(Effort effort, double operations)
        where T : struct, IReal<T> => effort.CanAfford<T>(operations / Allowance) && effort.Spend<T>(operations / Allowance);

    public static bool CanAfford<T>(Effort effort, double operations)
        where T : struct, IReal<T> => effort.CanAfford<T>(operations / Allowance);

    /// <summary>The two doubles nearest to a number of any precision.</summary>
    public static DoubleDouble ToDoubleDouble<T>(T value)
        where T : struct, IReal<T>
    {
        var high = value.ToDouble();
        return new(high, (value - high).ToDouble());
    }
}
