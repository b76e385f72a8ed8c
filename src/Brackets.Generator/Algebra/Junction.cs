namespace Brackets.Generator.Algebra;

/// <summary>All of the parts, or any of them.</summary>
internal sealed record Junction(bool IsAll, EquatableArray<Condition> Parts) : Condition
{
    /// <summary>The junction of some parts, without those that others make redundant.</summary>
    public static Condition Of(bool isAll, IEnumerable<Condition> parts)
    {
        var kept = new List<Condition>();
        foreach (var part in parts.SelectMany(part => isAll ? part.Conjuncts : part.Disjuncts))
        {
            var settlesAll = part is Junction { Parts.Count: 0 }
                || (part is Comparison && kept.Exists(other => Covers(isAll, other, !part)));
            if (settlesAll)
            {
                return isAll ? False : True;
            }

            if (!kept.Exists(other => Covers(isAll, other, part)))
            {
                var merges = kept.OfType<Comparison>().Select(other => other.Merge(part, isAll));
                var added = merges.FirstOrDefault(merged => merged is not null) ?? part;
                kept.RemoveAll(other => Covers(isAll, added, other));
                kept.Add(added);
            }
        }

        return kept.Count == 1 ? kept[0] : new Junction(isAll, kept.ToEquatableArray());
    }

    public Condition Rebuild(Func<Condition, Condition> change) => Of(IsAll, Parts.Select(change));

    /// <summary>Whether the first makes the second redundant: it implies it among all, and follows from it among any.</summary>
    private static bool Covers(bool isAll, Condition first, Condition second) => first == second || (first, second) switch
    {
        (_, Junction other) when other.IsAll == isAll => other.Parts.All(part => Covers(isAll, first, part)),
        (_, Junction other) => other.Parts.Any(part => Covers(isAll, first, part)),
        (Comparison a, Comparison b) => isAll ? a.Implies(b) : b.Implies(a),
        _ => false,
    };
}
