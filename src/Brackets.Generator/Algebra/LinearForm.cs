namespace Brackets.Generator.Algebra;

/// <summary>offset + Σ slope × variable, where the offset and the slopes are free of variables.</summary>
internal sealed record LinearForm
{
    private LinearForm(Expr offset, IEnumerable<(Symbol Variable, Expr Slope)> slopes)
    {
        Offset = offset;
        Slopes = [.. slopes.Where(entry => !entry.Slope.Vanishes()).OrderBy(entry => entry.Variable.Index)];
    }

    public static LinearForm Zero { get; } = Constant(0);

    public Expr Offset { get; init; }

    /// <summary>The slopes that are not identically zero.</summary>
    public EquatableArray<(Symbol Variable, Expr Slope)> Slopes { get; }

    public bool IsConstant => Slopes.Count == 0;

    public IEnumerable<Symbol> Variables => Slopes.Select(entry => entry.Variable);

    /// <summary>The form without its offset.</summary>
    public LinearForm Homogeneous => this with { Offset = 0 };

    /// <summary>The slope of a variable.</summary>
    public Expr this[Symbol variable] => Slopes.FirstOrDefault(entry => entry.Variable == variable).Slope ?? Expr.Zero;

    public static LinearForm operator +(LinearForm a, LinearForm b) =>
        new((a.Offset + b.Offset).Tidy(), a.Variables.Union(b.Variables).Select(v => (v, (a[v] + b[v]).Tidy())));

    public static LinearForm operator +(LinearForm a, Expr b) => a with { Offset = (a.Offset + b).Tidy() };

    public static LinearForm operator -(LinearForm a) => a * -1;

    public static LinearForm operator -(LinearForm a, LinearForm b) => a + -b;

    public static LinearForm operator *(LinearForm a, Expr factor) =>
        factor.IsOne ? a : a.Map(part => (part * factor).Tidy());

    public static LinearForm Constant(Expr offset) => new(offset, []);

    public static LinearForm Of(Symbol variable) => new(0, [(variable, 1)]);

    /// <summary>The expression as a form, or null if it is not linear in its variables.</summary>
    public static LinearForm? From(Expr expr)
    {
        if (!HasVariable(expr))
        {
            return Constant(expr);
        }

        if (expr is Sum)
        {
            var terms = expr.Terms.Select(From).ToList();
            return terms.Contains(null) ? null : terms.Aggregate((a, b) => a! + b!);
        }

        if (expr is Product && expr.Factors.Where(HasVariable).ToList() is [var only])
        {
            return From(only) is { } form ? form * (expr / only) : null;
        }

        return expr is Symbol variable ? Of(variable) : null;
    }

    public static bool HasVariable(Expr expr) => expr.Has(SymbolKind.Variable);

    public bool Has(Symbol variable) => !this[variable].IsZero;

    public LinearForm Without(Symbol variable) => new(Offset, Slopes.Where(entry => entry.Variable != variable));

    public LinearForm Substitute(Symbol variable, LinearForm value) =>
        Has(variable) ? Without(variable) + value * this[variable] : this;

    /// <summary>The value of the variable at which the form is zero.</summary>
    public LinearForm SolveFor(Symbol variable) => Without(variable) * (-1 / this[variable]);

    /// <summary>Changes the offset and every slope.</summary>
    public LinearForm Map(Func<Expr, Expr> change) =>
        new(change(Offset), Slopes.Select(entry => (entry.Variable, change(entry.Slope))));

    public Expr ToExpr() => Expr.Add(Slopes.Select(entry => entry.Slope * entry.Variable).Append(Offset));

    public override string ToString() => ToExpr().ToString();
}
