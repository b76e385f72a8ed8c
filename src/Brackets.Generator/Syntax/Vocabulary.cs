using System.Text;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>The names that stand for values in one formula. The parser needs them to tell a(b + c) from a call.</summary>
/// <param name="methods">The user's methods that the formula may call.</param>
internal sealed class Vocabulary(IReadOnlyList<string> declared, IReadOnlyList<string> methods, bool hasOver)
{
    private const string GreekLetters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    private static readonly Dictionary<string, MathConstant> Constants = new()
    {
        ["pi"] = MathConstant.Pi,
        ["Pi"] = MathConstant.Pi,
        ["PI"] = MathConstant.Pi,
        ["π"] = MathConstant.Pi,
        ["I"] = MathConstant.ImaginaryUnit,
        ["i"] = MathConstant.ImaginaryUnit,
        ["EulerGamma"] = MathConstant.EulerGamma,
        ["eulergamma"] = MathConstant.EulerGamma,
        ["euler_gamma"] = MathConstant.EulerGamma,
        ["euler"] = MathConstant.EulerGamma,
    };

    public static Vocabulary Empty { get; } = new([], [], hasOver: false);

    public bool Declares(string name) => declared.Contains(name);

    public bool IsUsers(string name) => Declares(name) || methods.Contains(name);

    private bool IsValue(string name) => Declares(name) || Constants.ContainsKey(name) || IsEulersNumber(name);

    /// <summary>Whether a(b + c) is a product. A method hides a built-in constant, and E(k) is more likely a function than e times k.</summary>
    public bool IsFactor(string name) => Declares(name) || Constants.ContainsKey(name) && !methods.Contains(name);

    public bool IsEulersNumber(string name) => name is "e" or "E" && !Declares(name);

    /// <summary>The declared name that a printed one stands for: x₁ for x1, the micro sign for μ, ν for nu.</summary>
    public string Respell(string name) => IsUsers(name) || name.All(IsAscii)
        ? name
        : declared.FirstOrDefault(known => Spelt(known) == Spelt(name)) ?? name;

    private static string Spelt(string name)
    {
        var plain = name.All(IsAscii) ? name : name.Normalize(NormalizationForm.FormKC);
        var greek = GreekLetters.IndexOf(plain[0]);
        return greek < 0 ? plain : GreekNames[greek] + plain.Substring(1);
    }

    /// <summary>The letter for Mathematica's name of it, as in \[Nu]; null for any other name.</summary>
    public static string? GreekLetter(string name) =>
        name == "CapitalGamma" ? "Γ"
        : Array.IndexOf(GreekNames, name.ToLowerInvariant()) is >= 0 and var index ? GreekLetters[index].ToString()
        : null;

    /// <summary>
    /// Parts a run such as πνx or xΓ into its letters if each has a meaning. A run of Latin letters stays whole, as it is
    /// as likely to be a misspelling.
    /// </summary>
    public IEnumerable<string> Split(string run)
    {
        var isProduct = !run.All(IsAscii) && !IsValue(Respell(run))
            && Letters(run).All(letter => letter == "Γ" || IsValue(Respell(letter)));
        return isProduct ? Letters(run) : [run];
    }

    public FormulaSyntax Resolve(Token name, bool beforeOperand)
    {
        if (Declares(name.Text))
        {
            return new NameSyntax(name.Text, name.Range);
        }

        return Constants.TryGetValue(name.Text, out var constant)
            ? new ConstantSyntax(constant, name.Range)
            : throw new FormulaException(Unknown(name, beforeOperand));
    }

    private Problem Unknown(Token name, bool beforeOperand)
    {
        var product = Letters(name.Text).All(Declares) ? string.Join("*", Letters(name.Text)) : null;
        var nearest = product
            ?? declared.FirstOrDefault(known => Spelt(known) == Spelt(name.Text))
            ?? Spelling.Nearest(name.Text, declared.Concat(["pi", "EulerGamma"]));
        var declare = hasOver ? "declare it as a parameter, or as a variable in Over" : "declare it as a parameter";
        var advice = nearest is not null ? $"Did you mean '{nearest}'? If not, {declare}."
            : declared.Count > 0 ? $"Use one of {string.Join(", ", declared)}, or {declare}."
            : $"To use it, {declare}.";
        var ifFunction = beforeOperand && product is null && name.Text.Length > 1 ? " A function needs parentheses around its argument." : "";
        var message = $"'{name.Text}' is not a parameter, a variable or a constant. {advice}{ifFunction}";
        return new Problem(ProblemKind.Name, message, name.Range)
        {
            Replacements = nearest is null ? [] : [nearest],
            Parameter = name.Text,
        };
    }

    private static IEnumerable<string> Letters(string run) => run.Select(letter => letter.ToString());

    private static bool IsAscii(char letter) => letter < 128;
}
