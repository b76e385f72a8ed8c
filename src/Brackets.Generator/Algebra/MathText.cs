namespace Brackets.Generator.Algebra;

/// <summary>Writes expressions on one line for people: in messages, in the hover and in comments.</summary>
internal static class MathText
{
    public static string Of(Expr expr) => expr switch
    {
        Symbol symbol => symbol.Name,
        Sum => OfSum(expr.Terms),
        Call { Function: Function.Abs } call => $"|{call.Argument}|",
        Call call => $"{NameOf(call.Function)}({call.Argument})",
        Application application => $"{application.Name}({string.Join(", ", application.Children)})",
        _ => OfProduct(expr),
    };

    /// <summary>Writes a fraction whose parts are already text.</summary>
    public static string Fraction(IReadOnlyList<string> above, IReadOnlyList<string> below)
    {
        var numerator = above.Count == 0 ? "1" : string.Join("·", above);
        return below.Count == 0 ? numerator
            : below.Count == 1 ? $"{numerator}/{below[0]}"
            : $"{numerator}/({string.Join("·", below)})";
    }

    /// <summary>The expression in parentheses, unless it needs none as a base or an exponent.</summary>
    public static string Atom(Expr expr) =>
        expr is Symbol or Call or Application or Literal { Number: { IsInteger: true, Sign: >= 0 } } ? Of(expr) : $"({expr})";

    private static string NameOf(Function function) => function switch
    {
        Function.Gamma => "Γ",
        Function.Re or Function.Im => function.ToString(),
        _ => function.ToString().ToLowerInvariant(),
    };

    private static string OfSum(IReadOnlyList<Expr> terms)
    {
        var first = terms.FirstOrDefault(term => term.Coefficient.Sign > 0) ?? terms[0];
        var rest = terms.Where(term => term != first).Select(term => term.Coefficient.Sign < 0 ? $" - {-term}" : $" + {term}");
        return first + string.Concat(rest);
    }

    private static string OfProduct(Expr product)
    {
        var scale = product.Coefficient.Abs;
        List<string> above = scale.Numerator.IsOne ? [] : [((Rational)scale.Numerator).ToString()];
        List<string> below = scale.IsInteger ? [] : [((Rational)scale.Denominator).ToString()];
        foreach (var (@base, exponent) in product.Factors.Select(factor => factor.AsPower))
        {
            var isDivisor = exponent.Value is { Sign: < 0 };
            (isDivisor ? below : above).Add(OfPower(@base, isDivisor ? -exponent : exponent));
        }

        return (product.Coefficient.Sign < 0 ? "-" : "") + Fraction(above, below);
    }

    private static string OfPower(Expr @base, Expr exponent) =>
        exponent.IsOne ? Atom(@base) : exponent == Expr.Half ? $"√{Atom(@base)}" : $"{Atom(@base)}^{Atom(exponent)}";
}
