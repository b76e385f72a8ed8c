using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>Evaluates a Mellin-Barnes integral in one variable.</summary>
internal static class OneFold
{
    public static Number<T> Evaluate<T>(MellinBarnesIntegral<T> integral, Effort effort)
        where T : struct, IReal<T> => Number<T>.Unknown;
}
