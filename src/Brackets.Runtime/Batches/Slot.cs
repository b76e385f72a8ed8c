namespace Brackets.Runtime.Batches;

/// <summary>
/// The doubles are cut into binades, each from a power of two to the next, and each binade into sixteen slots. A double's leading
/// bits name its slot, so a piece is found without a search. A function of a power of x is about equally smooth in every binade.
/// </summary>
internal static class Slot
{
    public const int PerBinade = 16;

    /// <summary>Of both signs.</summary>
    public const int Binades = 4096;

    private const int TrailingBits = 48;

    public static uint Of(double x) => (uint)(BitConverter.DoubleToUInt64Bits(x) >> TrailingBits);

    /// <summary>The slot's end that is nearer to zero.</summary>
    public static double Start(uint slot) => BitConverter.UInt64BitsToDouble((ulong)slot << TrailingBits);

    /// <summary>The last double before a slot.</summary>
    public static double Before(uint slot) => BitConverter.UInt64BitsToDouble(((ulong)slot << TrailingBits) - 1);
}
