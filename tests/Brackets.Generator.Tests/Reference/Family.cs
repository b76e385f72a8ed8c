using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Brackets.Generator.Tests.Reference;

/// <summary>One annotated method, with values from closed forms or quadrature in mpmath.</summary>
internal sealed partial record Family(
    string Name, string Attribute, string Returns, string Parameters, string? Members, Point[] Points)
{
    public bool IsLaurent => Returns.StartsWith("Laurent", StringComparison.Ordinal);

    public double Tolerance => ToleranceOption().Match(Attribute) is { Success: true } option
        ? double.Parse(option.Groups[1].Value, CultureInfo.InvariantCulture)
        : 1e-13;

    public bool HasBatch =>
        Returns == "double" && Parameters.Split(',')[^1].Trim().StartsWith("double ", StringComparison.Ordinal);

    /// <summary>
    /// A class with the formula as an estimate or a series, and as a batch over its last parameter where it can be one.
    /// </summary>
    public string Source => $$"""
        public static partial class {{Name}}Family
        {
            {{Members}}
            [{{Attribute}}]
            public static partial {{(IsLaurent ? Returns : $"Estimate<{Returns}>")}} {{Name}}Single({{Parameters}});
            {{(HasBatch ? BatchSource() : "")}}
        }
        """;

    public static Family[] Read(string suite) => JsonSerializer.Deserialize<Family[]>(
        File.ReadAllText(Repository.PathOf($"tests/Brackets.Generator.Tests/Reference/Suites/{suite}.json")),
        JsonSerializerOptions.Web)!;

    /// <summary>Reflection cannot pass spans, so the batch is wrapped in a method that takes an array.</summary>
    private string BatchSource()
    {
        var parameters = Parameters.Split(',', StringSplitOptions.TrimEntries);
        var names = Array.ConvertAll(parameters, parameter => parameter.Split(' ')[1]);
        var bound = string.Concat(parameters[..^1].Select(parameter => $"{parameter}, "));
        return $"""
            [{Attribute}]
            static partial void Batch({bound}ReadOnlySpan<double> {names[^1]}, Span<double> result);
            public static void InPlace({bound}double[] {names[^1]}) => Batch({string.Join(", ", names)}, {names[^1]});
            """;
    }

    [GeneratedRegex(@"Tolerance = ([-+.\de]+)")]
    private static partial Regex ToleranceOption();
}

/// <param name="Kind">What the point tries, such as colliding poles.</param>
/// <param name="Args">Numbers, or pairs for complex ones.</param>
/// <param name="Value">Digits, a pair of them, or NaN where there is no value.</param>
/// <param name="Series">In place of a value, the Laurent coefficients by power.</param>
/// <param name="Condition">κ, where it widens the tolerance.</param>
internal sealed record Point(
    string Kind, JsonElement[] Args, JsonElement Value, Dictionary<int, JsonElement>? Series, double Condition)
{
    public Complex[] Arguments() => Array.ConvertAll(Args, ToNumber);

    public static Complex ToNumber(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => new Complex(ToNumber(element[0]).Real, ToNumber(element[1]).Real),
        JsonValueKind.Number => element.GetDouble(),
        _ => double.Parse(element.GetString()!, CultureInfo.InvariantCulture),
    };
}
