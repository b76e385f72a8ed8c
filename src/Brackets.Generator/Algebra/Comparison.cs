namespace Brackets.Generator.Algebra;

internal enum Relation
{
    /// <summary>The subject, which is real, is above zero.</summary>
    Positive,
    NonNegative,
    Zero,
    NonZero,
    Integer,
    NonInteger,
}

/// <summary>One test of one expression.</summary>
internal sealed record Comparison(Expr Subject, Relation Relation) : Condition
{
    public bool Implies(Comparison other) => this == other || (Relation, other.Relation) switch
    {
        (Relation.Positive, Relation.Positive or Relation.NonNegative) or (Relation.NonNegative, Relation.NonNegative) =>
            Lead(other.Subject) is { Sign: >= 0 },
        (Relation.NonNegative, Relation.Positive) => Lead(other.Subject) is { Sign: > 0 },
        (Relation.Positive, Relation.NonZero) => Subject == other.Subject || Subject == -other.Subject,
        (Relation.Zero, Relation.NonNegative) => Subject == other.Subject || Subject == -other.Subject,
        _ => false,
    };

    /// <summary>"≥ and ≠" as ">", and "> or =" as "≥"; null for any other pair.</summary>
    public Comparison? Merge(Condition part, bool isAll)
    {
        var (order, equality, merged) = isAll
            ? (Relation.NonNegative, Relation.NonZero, Relation.Positive)
            : (Relation.Positive, Relation.Zero, Relation.NonNegative);
        if (part is not Comparison other || (Subject != other.Subject && Subject != -other.Subject))
        {
            return null;
        }

        var (ordering, equation) = Relation == order ? (this, other) : (other, this);
        return ordering.Relation == order && equation.Relation == equality ? ordering with { Relation = merged } : null;
    }

    public string Describe()
    {
        if (Relation is Relation.Integer or Relation.NonInteger)
        {
            return $"{Subject} is {(Relation == Relation.Integer ? "" : "not ")}whole";
        }

        var left = Expr.Add(Subject.Terms.Where(term => term.Coefficient.Sign > 0));
        var right = left - Subject;
        var isMirrored = left is Literal;
        var sign = Relation switch
        {
            Relation.Positive => isMirrored ? "<" : ">",
            Relation.NonNegative => isMirrored ? "≤" : "≥",
            Relation.Zero => "=",
            _ => "≠",
        };
        return isMirrored ? $"{right} {sign} {left}" : $"{left} {sign} {right}";
    }

    /// <summary>By how much another subject exceeds this one, if they differ only in their constant terms.</summary>
    private Rational? Lead(Expr other)
    {
        var (mine, theirs) = (Subject.Terms, other.Terms);
        var isRestEqual = mine[0] == theirs[0] && mine.TakeWhile(IsNoNumber).SequenceEqual(theirs.TakeWhile(IsNoNumber));
        return isRestEqual ? ConstantTerm(theirs) - ConstantTerm(mine) : null;

        static bool IsNoNumber(Expr term) => term is not Literal;

        static Rational ConstantTerm(IReadOnlyList<Expr> terms) => terms[terms.Count - 1].Value ?? 0;
    }
}
