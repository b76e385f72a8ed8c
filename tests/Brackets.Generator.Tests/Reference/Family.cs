using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Brackets.Generator.Tests.Reference;

/// <summary>One annotated method, with points at which mpmath gave the same value at two working precisions.</summary>
internal sealed partial record Family(string Name, string Attribute, string Returns, string Parameters, string? Members, Point[] Points)
{
    public bool IsLaurent => Returns.StartsWith("Laurent", StringComparison.Ordinal);

    public double Tolerance => ToleranceOption().Match(Attribute) is { Success: true } option
        ? double.Parse(option.Groups[1].Value, CultureInfo.InvariantCulture)
        : 1e-13;

    /// <summary>A class of the family's name, whose method Reference also gives the error bound and the status.</summary>
    public string Source => $$"""
        public static partial class {{Name}}Family
        {
            {{Members}}
            [{{Attribute}}]
            public static partial {{(IsLaurent ? Returns : $"Estimate<{Returns}>")}} Reference({{Parameters}});
        }
        """;

    public static Family[] Read(string suite) => JsonSerializer.Deserialize<Family[]>(
        File.ReadAllText(Repository.PathOf($"tests/Brackets.Generator.Tests/Reference/Suites/{suite}.json")),
        JsonSerializerOptions.Web)!;

    [GeneratedRegex(@"Tolerance = ([-+.\de]+)")]
    private static partial Regex ToleranceOption();
}

/// <param name="Kind">What the point tries, such as colliding poles.</param>
/// <param name="Args">Numbers, or pairs for complex ones.</param>
/// <param name="Value">Digits, a pair of them, or NaN where there is no value.</param>
/// <param name="Series">In place of a value, the Laurent coefficients by power.</param>
/// <param name="Condition">κ, where it widens the tolerance.</param>
internal sealed record Point(string Kind, JsonElement[] Args, JsonElement Value, Dictionary<int, JsonElement>? Series, double Condition)
{
    public static Complex ToNumber(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => new Complex(ToNumber(element[0]).Real, ToNumber(element[1]).Real),
        JsonValueKind.Number => element.GetDouble(),
        _ => double.Parse(element.GetString()!, CultureInfo.InvariantCulture),
    };

    public object Argument(int index, Type type)
    {
        var number = ToNumber(Args[index]);
        return type == typeof(Complex) ? number : Convert.ChangeType(number.Real, type, CultureInfo.InvariantCulture);
    }
}
