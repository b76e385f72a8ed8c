using System.Text;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>The names that stand for values in one formula. The parser needs them to tell a(b + c) from a call.</summary>
internal sealed class Vocabulary(IReadOnlyList<string> declared)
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

    public static Vocabulary Empty { get; } = new([]);

    public bool Declares(string name) => declared.Contains(name);

    public bool IsValue(string name) => Declares(name) || Constants.ContainsKey(name) || IsEulersNumber(name);

    public bool IsEulersNumber(string name) => name is "e" or "E" && !Declares(name);

    /// <summary>The declared name that a printed one stands for: x₁ for x1, the micro sign for μ, ν for nu.</summary>
    public string Respell(string name)
    {
        if (Declares(name) || name.All(IsAscii))
        {
            return name;
        }

        var plain = name.Normalize(NormalizationForm.FormKC);
        var greek = GreekLetters.IndexOf(plain[0]);
        var spelt = greek < 0 ? plain : GreekNames[greek] + plain.Substring(1);
        return declared.FirstOrDefault(known => known.Normalize(NormalizationForm.FormKC) == plain)
            ?? (Declares(spelt) ? spelt : name);
    }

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

    public FormulaSyntax Resolve(Token name)
    {
        if (Declares(name.Text))
        {
            return new NameSyntax(name.Text, name.Range);
        }

        return Constants.TryGetValue(name.Text, out var constant)
            ? new ConstantSyntax(constant, name.Range)
            : throw new FormulaException(Unknown(name));
    }

    private Problem Unknown(Token name)
    {
        var product = Letters(name.Text).All(Declares) ? string.Join("*", Letters(name.Text)) : null;
        var nearest = product ?? Spelling.Nearest(name.Text, declared.Concat(["pi", "EulerGamma"]));
        var advice = nearest is not null ? $"Did you mean '{nearest}'? If not, add a parameter of that name."
            : declared.Count > 0 ? $"Add a parameter of that name, or use one of {string.Join(", ", declared)}."
            : "Add a parameter of that name.";
        return new Problem(ProblemKind.Name, $"'{name.Text}' is not a parameter, a variable or a constant. {advice}", name.Range)
        {
            Replacements = nearest is null ? [] : [nearest],
            Parameter = name.Text,
        };
    }

    private static IEnumerable<string> Letters(string run) => run.Select(letter => letter.ToString());

    private static bool IsAscii(char letter) => letter < 128;
}
