using System.Numerics;

namespace Brackets.Generator.Tests.Reference;

/// <summary>How an evaluator did at one point.</summary>
/// <param name="Kind">The kind of the point.</param>
/// <param name="Description">The call and what it returned.</param>
/// <param name="IsRefused">Whether it gave NaN where there is a value.</param>
/// <param name="IsWrong">Whether it gave a number outside the promise or outside its own bound.</param>
/// <param name="Error">The relative error, where it gave a value.</param>
internal sealed record Outcome(string Kind, string Description, bool IsRefused, bool IsWrong, double? Error)
{
    private const double HalfUlp = 1.1102230246251565e-16;

    public static Outcome Of(Family family, Point point, object result) => result switch
    {
        Estimate<double> e => Of(family, point, result, e.Status, e.Error, _ => e.Value),
        Estimate<Complex> e => Of(family, point, result, e.Status, e.Error, _ => e.Value),
        Laurent<double> s => Of(family, point, result, s.Status, s.Error, power => s[power]),
        Laurent<Complex> s => Of(family, point, result, s.Status, s.Error, power => s[power]),
        _ => throw new ArgumentException($"{family.Name} returned {result}.", nameof(result)),
    };

    private static Outcome Of(
        Family family, Point point, object result, EvaluationStatus status, double bound, Func<int, Complex> value)
    {
        var description = $"{family.Name}({string.Join(", ", point.Args)}) = {result}";
        var expected = (point.Series ?? new() { [0] = point.Value })
            .ToDictionary(pair => pair.Key, pair => Point.ToNumber(pair.Value));
        var (hasValue, gaveValue) = (!expected.Values.Any(Complex.IsNaN), status == EvaluationStatus.Converged);
        if (!hasValue || !gaveValue)
        {
            return new(point.Kind, description, IsRefused: hasValue, IsWrong: gaveValue, Error: null);
        }

        // The reference is itself rounded to double.
        var size = expected.Values.Max(Complex.Abs);
        var miss = expected.Max(pair => Complex.Abs(value(pair.Key) - pair.Value));
        var allowed = Math.Max(family.Tolerance, 16 * HalfUlp * point.Condition) * size;
        var holds = miss <= Math.Min(allowed, bound) + 2 * HalfUlp * size;
        return new(point.Kind, description, IsRefused: false, IsWrong: !holds, miss == 0 ? 0 : miss / size);
    }
}
