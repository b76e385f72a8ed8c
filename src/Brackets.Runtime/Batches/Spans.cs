using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Brackets.Runtime.Batches;

/// <summary>Checks the spans of a batch before anything is written. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Spans
{
    /// <summary>Requires an input of the result's length that is the result itself or shares no memory with it.</summary>
    public static void Check<TInput, TResult>(ReadOnlySpan<TInput> input, Span<TResult> result, string name)
        where TInput : unmanaged
        where TResult : unmanaged
    {
        if (input.Length != result.Length)
        {
            throw new ArgumentException($"The span has {input.Length} elements, but the result has {result.Length}.", name);
        }

        long offset = Unsafe.ByteOffset(
            ref Unsafe.As<TInput, byte>(ref MemoryMarshal.GetReference(input)),
            ref Unsafe.As<TResult, byte>(ref MemoryMarshal.GetReference(result)));
        var overlaps = offset < (long)input.Length * Unsafe.SizeOf<TInput>() && -offset < (long)result.Length * Unsafe.SizeOf<TResult>();
        if (overlaps && (offset != 0 || typeof(TInput) != typeof(TResult)))
        {
            throw new ArgumentException("The span overlaps the result. It must be the result itself, or apart from it.", name);
        }
    }
}
