using System.Runtime.CompilerServices;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>
/// The pieces of a curve, each fitted when a point first falls in it. A piece depends on nothing but its slot, so neither the
/// order of calls nor a race between threads can change a result.
/// </summary>
internal abstract class LastingPieces(bool isSmooth)
{
    /// <summary>Arguments from 2^-64 to 2^64 in size are fitted.</summary>
    private const uint Rows = 128;
    private const uint FirstExponent = 1023 - Rows / 2;
    private const uint Exponents = Slot.Binades / 2;

    private static readonly Piece Unfit = Piece.Unfit;

    /// <summary>For each binade, its slots and then the halves, quarters and eighths of it, numbered as a binary heap.</summary>
    private readonly StrongBox<Piece>?[]?[] binades = new StrongBox<Piece>?[]?[2 * Rows];

    [MethodImpl(Jit.Inline)]
    public ref readonly Piece PieceAt(double x)
    {
        var slot = Slot.Of(x);
        var row = slot / Slot.PerBinade % Exponents - FirstExponent;
        if (row >= Rows || !isSmooth)
        {
            return ref Unfit;
        }

        ref var heap = ref binades[slot / Slot.PerBinade / Exponents * Rows + row];
        return ref (heap?[Slot.PerBinade + slot % Slot.PerBinade] ?? Find(ref heap, slot)).Value;
    }

    public abstract Estimate<double> Alone(double x);

    protected abstract Piece? Fit(uint first, uint end);

    /// <summary>Takes the widest interval around the slot that has a fit: the binade, a half of it, and so on.</summary>
    [MethodImpl(Jit.Apart)]
    private StrongBox<Piece> Find(ref StrongBox<Piece>?[]? heap, uint slot)
    {
        var nodes = LazyInitializer.EnsureInitialized(ref heap, () => new StrongBox<Piece>?[2 * Slot.PerBinade]);
        var leaf = Slot.PerBinade + slot % Slot.PerBinade;
        for (uint width = Slot.PerBinade; ; width /= 2)
        {
            var first = slot / width * width;
            var node = nodes[leaf / width] ?? new(Fit(first, first + width) ?? Unfit);
            Volatile.Write(ref nodes[leaf / width], node);
            if (width == 1 || double.IsFinite(node.Value.Floor))
            {
                Volatile.Write(ref nodes[leaf], node);
                return node;
            }
        }
    }
}

/// <summary>Rungs remember work, so every use takes its own copy of them.</summary>
internal sealed class BoundRungs<TRungs>(TRungs rungs, double tolerance, bool isSmooth) : LastingPieces(isSmooth)
    where TRungs : struct, IRungs
{
    public override Estimate<double> Alone(double x)
    {
        var copy = rungs;
        return Rung.Estimate(ref copy, x, tolerance);
    }

    protected override Piece? Fit(uint first, uint end)
    {
        var copy = rungs;
        return Samples.Fit(ref copy, first, end, tolerance, isThorough: true);
    }
}
