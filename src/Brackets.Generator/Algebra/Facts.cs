namespace Brackets.Generator.Algebra;

/// <summary>What is certain of an expression for all values of its symbols. False means only that it is not certain.</summary>
internal static class Facts
{
    /// <summary>A constant whose terms cancel to less than this share of their size is not given a sign.</summary>
    private const double Undecided = 1e-9;

    public static IReadOnlyList<int> Signs { get; } = [1, -1];

    /// <summary>Whether its only symbols are π, i and γ.</summary>
    public static bool IsConstant(this Expr expr) => !expr.Has(symbol => symbol.Kind >= SymbolKind.Argument);

    public static bool IsReal(this Expr expr) => expr switch
    {
        Literal => true,
        Symbol symbol => symbol.Domain != Domain.Complex,
        Sum or Product => expr.Children.All(IsReal),
        Power power => power.Exponent.IsInteger() ? power.Base.IsReal() : power.Base.IsNonNegative() && power.Exponent.IsReal(),
        Call { Function: Function.Abs or Function.Re or Function.Im or Function.Arg } => true,
        Call { Function: Function.Log } call => call.Argument.IsNonNegative(),
        Call call => call.Argument.IsReal(),
        _ => false,
    };

    public static bool IsInteger(this Expr expr) => expr switch
    {
        Literal literal => literal.Number.IsInteger,
        Symbol symbol => symbol.Domain == Domain.Integer,
        Sum or Product => expr.Coefficient.IsInteger && expr.Children.All(IsInteger),
        Power power => power.Base.IsInteger() && power.Exponent.Value is { IsInteger: true, Sign: > 0 },
        _ => false,
    };

    public static bool IsPositive(this Expr expr) => expr switch
    {
        Literal literal => literal.Number.Sign > 0,
        Symbol symbol => symbol.Domain == Domain.Positive,
        Sum => (expr.Children.All(IsNonNegative) && expr.Children.Any(IsPositive)) || IsClearlyPositive(expr),
        Product product => product.Scale.Sign > 0 && product.Factors.All(IsPositive),
        Power power => power.Base.IsPositive() && power.Exponent.IsReal(),
        Call { Function: Function.Exp or Function.Cosh } call => call.Argument.IsReal(),
        Call { Function: Function.Gamma or Function.Sinh or Function.Atan } call => call.Argument.IsPositive(),
        _ => IsClearlyPositive(expr),
    };

    public static bool IsNonNegative(this Expr expr) => expr switch
    {
        Literal literal => literal.Number.Sign >= 0,
        Sum => expr.Children.All(IsNonNegative) || IsClearlyPositive(expr),
        Product product => product.Scale.Sign > 0 && product.Factors.All(IsNonNegative),
        Power power =>
            (power.Exponent / 2).IsInteger() ? power.Base.IsReal() : power.Base.IsNonNegative() && power.Exponent.IsReal(),
        Call { Function: Function.Abs } => true,
        Call { Function: Function.Re, Argument: Power { Exponent.Value: { } root } } when root.Abs <= Rational.Half => true,
        _ => expr.IsPositive(),
    };

    /// <summary>1, 0 or -1, or null if the sign depends on the arguments or the value may not be real.</summary>
    public static int? Sign(this Expr expr) => expr.Value?.Sign ?? (expr.IsPositive() ? 1 : (-expr).IsPositive() ? -1 : null);

    /// <summary>The value of a real constant in double arithmetic, with no bound on its error; NaN for anything else.</summary>
    public static double Approximate(this Expr expr) => expr switch
    {
        Literal literal => literal.Number.ToDouble(),
        Symbol { Kind: SymbolKind.Pi } => Math.PI,
        Symbol { Kind: SymbolKind.EulerGamma } => 0.57721566490153286,
        Sum => expr.Children.Sum(Approximate),
        Product product => product.Factors.Aggregate(product.Scale.ToDouble(), (value, factor) => value * factor.Approximate()),
        Power power => Math.Pow(power.Base.Approximate(), power.Exponent.Approximate()),
        Call { Function: Function.Exp } call => Math.Exp(call.Argument.Approximate()),
        Call { Function: Function.Log } call => Math.Log(call.Argument.Approximate()),
        Call { Function: Function.Cos } call => Math.Cos(call.Argument.Approximate()),
        Call { Function: Function.Sin } call => Math.Sin(call.Argument.Approximate()),
        _ => double.NaN,
    };

    private static bool IsClearlyPositive(Expr expr) =>
        expr.IsConstant() && expr.Approximate() > Undecided * (1 + expr.Terms.Sum(term => Math.Abs(term.Approximate())));
}
