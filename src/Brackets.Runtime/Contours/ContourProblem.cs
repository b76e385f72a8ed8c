using Brackets.Runtime.Contours.Integrands;
using Brackets.Runtime.Contours.Paths;
using Brackets.Runtime.Contours.Residues;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Contours;

/// <summary>What every method for a convergent integral in one variable starts from.</summary>
internal sealed record ContourProblem<T>(Integrand<T> Integrand, Landscape Landscape, bool IsBarnes, Effort Effort)
    where T : struct, IReal<T>
{
    /// <summary>Bounds are a few bits too high, and many of them add up.</summary>
    private const int SpareBits = 10;

    public Poles Poles => Landscape.Poles;

    /// <summary>How far below the size of the integral a truncation must lie, as a natural logarithm.</summary>
    public double Depth => (Math.Min(Effort.GoalBits, T.Precision - 6) + SpareBits) * Math.Log(2);

    public ResidueSum<T> NewResidueSum() => new(Integrand, Poles, IsBarnes, Effort);
}
