using System.Numerics;
using System.Reflection;
using Brackets.Tests.Usage.Formulas;

namespace Brackets.Tests.Usage;

/// <summary>Calls each method in the folder Formulas at the arguments that are given beside it.</summary>
public class FormulaTests
{
    private static readonly Dictionary<string, MethodInfo> Methods = typeof(FormulaTests).Assembly.GetTypes()
        .SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(GivesAttribute)))
        .ToDictionary(method => $"{method.DeclaringType!.Name}.{method.Name}");

    public static TheoryData<string> Names { get; } = [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_formula_agrees_with_mpmath(string name)
    {
        foreach (var point in Methods[name].GetCustomAttributes<GivesAttribute>())
        {
            var (expected, actual) = (new Complex(point.Value, point.Imaginary), Call(Methods[name], new(point.Arguments)));
            var report = $"{actual}, not {expected}, at {string.Join(", ", point.Arguments)}";
            Assert.True(Complex.Abs(actual / expected - 1) <= 1e-13, report);
        }
    }

    private static Complex Call(MethodInfo method, Queue<double> numbers)
    {
        object Next(ParameterInfo parameter) =>
            parameter.ParameterType == typeof(Complex) ? new Complex(numbers.Dequeue(), numbers.Dequeue())
            : parameter.ParameterType == typeof(int) ? (int)numbers.Dequeue()
            : (object)numbers.Dequeue();
        var result = method.Invoke(null, [.. method.GetParameters().Select(Next)])!;
        return result is double real ? real : (Complex)result;
    }
}
