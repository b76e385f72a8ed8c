using System.Globalization;

namespace Brackets.Generator.Emit.Methods;

/// <summary>Hands out the names of one generated method's parameters and locals. Allocate the user's names first.</summary>
internal sealed class NameAllocator
{
    private readonly HashSet<string> taken = ["_", "nameof", "var"];

    /// <summary>An escaped identifier as near to the wish as can be, which is new and hides no type or method.</summary>
    public string Allocate(string wish)
    {
        var stem = LooksLikeMember(wish) ? char.ToLowerInvariant(wish[0]) + wish.Substring(1) : wish;
        var name = stem;
        for (var suffix = 2; !taken.Add(name); suffix++)
        {
            name = stem + (char.IsDigit(stem[stem.Length - 1]) ? "_" : "") + suffix.ToString(CultureInfo.InvariantCulture);
        }

        return CSharpText.Identifier(name);
    }

    // Single capitals, such as N or A, are common in formulas; of those only T names a type in generated code.
    private static bool LooksLikeMember(string name) => name[0] is >= 'A' and <= 'Z' && (name.Length > 1 || name == "T");
}
