using System.Runtime.CompilerServices;
using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>The pieces of one batch, on the stack: fitted only where its points are many enough to repay the samples.</summary>
internal readonly ref struct BatchPieces<TRungs> : IPiecewise
    where TRungs : struct, IRungs
{
    /// <summary>A fit costs its samples and about a third as much again, and it may fail.</summary>
    public const int LeastPoints = 40;

    /// <summary>So many points repay samples from the ladder, even if the rungs in double could serve each alone.</summary>
    private const int ThoroughPoints = 8192;

    /// <summary>A row is the slots of one binade. Row 0 and piece 0 stand for all that is not fitted.</summary>
    private const int MostRows = 96;
    private const int MostPieces = 96;

    private readonly ref TRungs rungs;
    private readonly Span<byte> rowOfBinade;
    private readonly Span<byte> pieceOfSlot;
    private readonly Span<Piece> pieces;
    private readonly double tolerance;

    private BatchPieces(ref TRungs rungs, Span<byte> rowOfBinade, Span<byte> pieceOfSlot, Span<Piece> pieces, double tolerance)
    {
        this.rungs = ref rungs;
        this.rowOfBinade = rowOfBinade;
        this.pieceOfSlot = pieceOfSlot;
        this.pieces = pieces;
        this.tolerance = tolerance;
    }

    public static void Evaluate(ref TRungs rungs, ReadOnlySpan<double> arguments, Span<double> results, double tolerance)
    {
        var table = new BatchPieces<TRungs>(
            ref rungs, stackalloc byte[Slot.Binades], stackalloc byte[MostRows * Slot.PerBinade], stackalloc Piece[MostPieces], tolerance);
        table.FitTo(arguments);
        Sweep<BatchPieces<TRungs>>.Over(table, arguments, results);
    }

    [MethodImpl(Jit.Inline)]
    public ref readonly Piece PieceAt(double x) => ref pieces[pieceOfSlot[PlaceOf(Slot.Of(x))]];

    [MethodImpl(Jit.Apart)]
    public double Alone(double x) => Rung.Value(ref rungs, x, tolerance);

    [MethodImpl(Jit.Inline)]
    private int PlaceOf(uint slot) => rowOfBinade[(int)(slot / Slot.PerBinade)] * Slot.PerBinade + (int)(slot % Slot.PerBinade);

    private void FitTo(ReadOnlySpan<double> arguments)
    {
        Span<int> counts = stackalloc int[MostRows * Slot.PerBinade];
        Span<uint> binades = stackalloc uint[MostRows];
        var rows = Count(arguments, counts, binades);
        var used = 1;
        pieces[0] = Piece.Unfit;
        for (var row = 1; row < rows; row++)
        {
            Fit(binades[row] * Slot.PerBinade, counts.Slice(row * Slot.PerBinade, Slot.PerBinade), ref used);
        }
    }

    /// <summary>Counts the points of each slot, gives each binade that has any a row, and returns the number of rows.</summary>
    private int Count(ReadOnlySpan<double> arguments, scoped Span<int> counts, scoped Span<uint> binades)
    {
        var rows = 1;
        foreach (var x in arguments)
        {
            var slot = Slot.Of(x);
            ref var row = ref rowOfBinade[(int)(slot / Slot.PerBinade)];
            if (row == 0 && rows < MostRows)
            {
                (binades[rows], row) = (slot / Slot.PerBinade, (byte)rows++);
            }

            counts[row * Slot.PerBinade + (int)(slot % Slot.PerBinade)]++;
        }

        return rows;
    }

    /// <summary>Fits the slots that have these counts, less the empty ones at either end; or else each half of them.</summary>
    private void Fit(uint first, scoped ReadOnlySpan<int> counts, scoped ref int used)
    {
        var points = 0;
        foreach (var count in counts)
        {
            points += count;
        }

        if (points < LeastPoints || used == MostPieces)
        {
            return;
        }

        first += (uint)counts.IndexOfAnyExcept(0);
        counts = counts.Trim(0);
        if (Samples.Fit(ref rungs, first, first + (uint)counts.Length, tolerance, isThorough: points >= ThoroughPoints) is { } piece)
        {
            pieceOfSlot.Slice(PlaceOf(first), counts.Length).Fill((byte)used);
            pieces[used++] = piece;
        }
        else if (counts.Length > 1)
        {
            var half = counts.Length / 2;
            Fit(first, counts[..half], ref used);
            Fit(first + (uint)half, counts[half..], ref used);
        }
    }
}
