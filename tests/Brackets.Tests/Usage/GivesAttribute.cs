using System.Numerics;
using System.Reflection;

namespace Brackets.Tests.Usage;

/// <summary>States, beside a formula, its true value at some arguments.</summary>
/// <param name="arguments">One number for each parameter, or two for a complex one.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class GivesAttribute(params double[] arguments) : Attribute
{
    private const BindingFlags Formulas = BindingFlags.Static | BindingFlags.NonPublic;

    public double[] Arguments => arguments;

    public double Value { get; set; }

    public double Imaginary { get; set; }

    public static TheoryData<string> MethodsOf(Type type) =>
        [.. type.GetMethods(Formulas).Where(method => method.IsDefined(typeof(GivesAttribute))).Select(method => method.Name)];

    public static void Verify(Type type, string name)
    {
        var method = type.GetMethod(name, Formulas)!;
        Assert.All(method.GetCustomAttributes<GivesAttribute>(), point =>
        {
            var (expected, actual) = (new Complex(point.Value, point.Imaginary), point.Evaluate(method));
            var report = $"{actual}, not {expected}, at {string.Join(", ", point.Arguments)}";
            Assert.True(Complex.Abs(actual / expected - 1) <= 1e-13, report);
        });
    }

    private Complex Evaluate(MethodInfo method)
    {
        var numbers = new Queue<double>(Arguments);
        object Next(ParameterInfo parameter) =>
            parameter.ParameterType == typeof(Complex) ? new Complex(numbers.Dequeue(), numbers.Dequeue())
            : parameter.ParameterType == typeof(int) ? (int)numbers.Dequeue()
            : (object)numbers.Dequeue();
        var result = method.Invoke(null, [.. method.GetParameters().Select(Next)])!;
        return result is double real ? real : (Complex)result;
    }
}
