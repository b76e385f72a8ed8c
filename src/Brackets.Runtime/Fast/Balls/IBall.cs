using System.ComponentModel;

namespace Brackets.Runtime.Fast;

/// <summary>A result with a bound on its error. For generated code only.</summary>
/// <typeparam name="TBall">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBall<out TBall>
{
    /// <summary>No value: the rung does not apply.</summary>
    static abstract TBall Unknown { get; }

    /// <summary>A bound on the absolute error; NaN or infinite if nothing is known.</summary>
    double Error { get; }

    /// <summary>Whether the value is finite and surely within a relative tolerance of the truth.</summary>
    bool Meets(double tolerance);
}
