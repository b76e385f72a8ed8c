using System.Text;
using System.Text.RegularExpressions;

namespace Brackets.Generator.Syntax;

/// <summary>The ways in which one name is printed and typed: ν and nu, x₁ and x_1, γ̄ and gammaBar.</summary>
internal static class Letters
{
    private const string Greek = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    private static readonly Regex InnerUnderscore = new("(?<=.)_(?=.)");

    /// <summary>The letter for a name such as nu or Omega; null for any other name.</summary>
    public static string? GreekLetter(string name) => Array.IndexOf(GreekNames, name.ToLowerInvariant()) is >= 0 and var index
        ? (char.IsUpper(name[0]) ? char.ToUpperInvariant(Greek[index]) : Greek[index]).ToString()
        : null;

    public static bool IsAscii(string name) => name.All(letter => letter < 128);

    /// <summary>Without differences of typeface: the micro sign becomes μ, and a mathematical italic a plain letter.</summary>
    public static string Plain(string name) => IsAscii(name) ? name : name.Normalize(NormalizationForm.FormKD);

    /// <summary>What all the spellings of a name have in common.</summary>
    public static string Spelt(string name)
    {
        var spelt = string.Concat(InnerUnderscore.Replace(Plain(name), "").Select(Spelt));

        // Only the first letter's case tells names apart, as in omega and Omega.
        return spelt == "eps" ? "epsilon" : spelt[0] + spelt.Substring(1).ToLowerInvariant();
    }

    private static string Spelt(char letter) => letter switch
    {
        '\u0302' => "hat",
        '\u0303' => "tilde",
        '\u0304' or '\u0305' => "bar",
        _ when Greek.Contains(letter) => GreekNames[Greek.IndexOf(letter)],
        _ when Greek.Contains(char.ToLowerInvariant(letter)) => Capitalised(Spelt(char.ToLowerInvariant(letter))),
        _ => letter.ToString(),
    };

    private static string Capitalised(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);
}
