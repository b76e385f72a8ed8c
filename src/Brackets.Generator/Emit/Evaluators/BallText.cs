using System.Numerics;
using System.Runtime.CompilerServices;
using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Spells expressions and conditions in the runtime's balls. What is constant is computed once, in a field.</summary>
internal sealed class BallText(IReadOnlyList<Input> inputs, bool isComplex, bool hasFields = true)
{
    /// <summary>Whole powers up to this are taken by squaring.</summary>
    private const int LargestRaised = 64;

    /// <summary>A number of more bits than this might leave the range that balls serve.</summary>
    private const int MostBits = 800;

    private static readonly BigInteger ExactIntegers = BigInteger.One << 53;

    private readonly List<(string Type, string Code)> constants = [];
    private readonly Dictionary<Expr, string> locals = [];
    private bool isInConstant = !hasFields;

    /// <summary>Whether gammas and powers are taken to more digits than a double holds. In constants they always are.</summary>
    public bool IsFine { get; set; }

    /// <summary>If not, every argument is taken to be real, and whatever would be complex is unknown.</summary>
    public bool IsComplex => isComplex;

    private string ConstantClass => isComplex ? "ComplexFixed" : "Fixed";

    /// <summary>Whether balls can compute the expression. The regulator marks one that is singular as it stands.</summary>
    public static bool CanSpell(Expr expr, bool isComplex) => expr.Nodes().All(node => node.Coefficient.Bits < MostBits && node switch
    {
        Symbol { Kind: SymbolKind.ImaginaryUnit } => isComplex,
        Symbol symbol => symbol.Kind is SymbolKind.Argument or SymbolKind.Pi or SymbolKind.EulerGamma,
        _ => node is not (Call { Function: Function.Unmoved } or Power { Base.IsZero: true }),
    });

    public bool CanSpell(Expr expr) => CanSpell(expr, isComplex);

    /// <summary>A condition that can be spelt and implies the given one.</summary>
    public Condition Surely(Condition condition) => condition switch
    {
        Junction { IsAll: true } all => Condition.All(all.Parts.Select(Surely)),
        Junction any => Condition.Any(any.Parts.Select(Surely)),
        _ => condition.Subjects().All(CanSpell) ? condition : Condition.False,
    };

    /// <summary>The number as a plain literal, if a double holds it exactly.</summary>
    public static string? Exact(Rational number) =>
        number.AsInt() is not null ? number.ToString()
        : number.Denominator.IsPowerOfTwo && BigInteger.Abs(number.Numerator) < ExactIntegers ? CSharpText.Literal(number.ToDouble())
        : null;

    /// <summary>An expression that can be passed as a FineBall or, if it may be complex, as a ComplexBall.</summary>
    public string Of(Expr expr) => Named(expr) ?? expr switch
    {
        Literal literal => Exact(literal.Number) ?? Inexact(literal.Number),
        Symbol { Kind: SymbolKind.ImaginaryUnit } => "ComplexBall.I",
        Symbol symbol => symbol.Kind == SymbolKind.Argument ? inputs[symbol.Index].Name : symbol.Kind.ToString(),
        Sum => OfSum(expr.Terms),
        Call { Function: Function.Sin } call when call.Argument.Factors.Contains(Expr.Pi) =>
            $"{Owner(call, isFine: true)}SinPi({Of(call.Argument / Expr.Pi)})",
        Call { Function: Function.Re or Function.Im or Function.Abs or Function.Arg } call => Apply($"{call.Function}", call.Argument),
        Call call => $"{Owner(call, isFine: call.Function is Function.Gamma or Function.Exp)}{call.Function}({Of(call.Argument)})",
        _ => OfProduct(expr),
    };

    /// <summary>A call of a test or a function that exists for real and for complex balls.</summary>
    public string Apply(string name, Expr subject, string more = "") => $"{Owner(subject)}{name}({Of(subject)}{more})";

    /// <summary>An expression that can be passed as a FineBall, and is unknown where it is not real.</summary>
    public string OfReal(Expr expr) => HasRealType(expr) ? Of(expr) : Apply("Real", expr);

    /// <summary>An expression whose type is a ball.</summary>
    public string Typed(Expr expr) => !HasRealType(expr) || (expr is not (Literal or Symbol) && -expr is not Symbol) ? Operand(expr)
        : expr.Coefficient.Sign < 0 ? $"(FineBall)({Of(expr)})"
        : $"(FineBall){Of(expr)}";

    /// <summary>An expression that can stand in a product.</summary>
    public string Operand(Expr expr) => expr is Sum && Named(expr) is null ? $"({Of(expr)})" : Of(expr);

    /// <summary>A test that is true only where the condition surely holds.</summary>
    public string Of(Condition condition) => Surely(condition) switch
    {
        Comparison comparison => Apply($"Is{comparison.Relation}", comparison.Subject),
        Junction { Parts.Count: > 0 } junction => string.Join(junction.IsAll ? " && " : " || ", junction.Parts.Select(Operand)),
        var settled => settled.IsTrue ? "true" : "false",
    };

    public string Operand(Condition condition) => Surely(condition) is Junction { Parts.Count: > 0 } ? $"({Of(condition)})" : Of(condition);

    /// <summary>Declares a local, and uses it for the expression until <see cref="ForgetLocals"/>.</summary>
    public void Declare(CodeWriter writer, string realType, string name, Expr expr)
    {
        writer.Line($"{(HasRealType(expr) ? realType : "ComplexBall")} {name} = {Of(expr)};");
        locals[expr] = name;
    }

    public void ForgetLocals() => locals.Clear();

    /// <summary>The name of a static field that holds a value, which may use the fields before it.</summary>
    public string Constant(string type, Func<string> spell)
    {
        isInConstant = true;
        var constant = (type, spell());
        isInConstant = false;
        if (!constants.Contains(constant))
        {
            constants.Add(constant);
        }

        return $"{ConstantClass}.C{constants.IndexOf(constant) + 1}";
    }

    public void EmitConstants(CodeWriter writer)
    {
        if (constants.Count == 0)
        {
            return;
        }

        writer.Gap();
        using (writer.Block($"file static class {ConstantClass}"))
        {
            for (var i = 0; i < constants.Count; i++)
            {
                writer.Line($"public static readonly {constants[i].Type} C{i + 1} = {constants[i].Code};");
            }
        }
    }

    private static string Inexact(Rational number)
    {
        if (Exact(number.Numerator) is { } above && Exact(number.Denominator) is { } below)
        {
            return $"Ratio({above}, {below})";
        }

        var high = number.ToDouble();
        var bits = BitConverter.DoubleToInt64Bits(Math.Abs(high));
        var mantissa = (Rational)new BigInteger(bits & ((1L << 52) - 1) | 1L << 52);
        var low = number - number.Sign * mantissa * ((Rational)2).Pow((int)(bits >> 52) - 1075);
        return $"FineBall.Rounded({CSharpText.Literal(high)}, {CSharpText.Literal(low.ToDouble())})";
    }

    private bool HasRealType(Expr expr) => !isComplex
        || expr is Call { Function: Function.Re or Function.Im or Function.Abs or Function.Arg }
        || (expr.IsReal() && expr.Children.All(HasRealType));

    /// <summary>The class of the function that gives this result, unless it is imported. Some have a fine form.</summary>
    private string Owner(Expr result, bool isFine = false) =>
        !HasRealType(result) ? "ComplexMath." : isFine && (IsFine || (isInConstant && hasFields)) ? "Fine." : "";

    private string? Named(Expr expr) =>
        isInConstant ? null
        : expr is not (Literal or Symbol) && expr.IsConstant() ? Constant(HasRealType(expr) ? "FineBall" : "ComplexBall", () => Of(expr))
        : locals.TryGetValue(expr, out var name) ? name
        : null;

    private string OfSum(IReadOnlyList<Expr> terms)
    {
        var first = terms.FirstOrDefault(term => term.Coefficient.Sign > 0) ?? terms[0];
        var rest = terms.Where(term => term != first).Select(term => term.Coefficient.Sign < 0 ? $" - {Of(-term)}" : $" + {Of(term)}");
        return Of(first) + string.Concat(rest);
    }

    private string OfProduct(Expr product)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<string> above = [], below = [];
        var (scale, factors) = (product.Coefficient.Abs, product.Factors.ToList());
        var constant = Expr.Multiply(factors.Where(factor => factor.IsConstant()));
        if (!isInConstant && constant is not (Literal or Symbol))
        {
            above.Add(Of(scale * constant));
            factors.RemoveAll(factor => factor.IsConstant());
        }
        else if (!scale.IsInteger && Exact(scale) is { } dyadic)
        {
            above.Add(dyadic);
        }
        else if (Exact(scale.Numerator) is { } numerator && Exact(scale.Denominator) is { } denominator)
        {
            above.AddRange(scale.Numerator.IsOne ? [] : [numerator]);
            below.AddRange(scale.IsInteger ? [] : [denominator]);
        }
        else
        {
            above.Add(Inexact(scale));
        }

        foreach (var (@base, exponent) in factors.Select(factor => factor.AsPower))
        {
            var isDivisor = exponent.Value is { Sign: < 0 } || (exponent is not Literal && Named(@base.Pow(-exponent)) is not null);
            if (isDivisor && exponent.IsInteger() && @base is Call { Function: Function.Gamma } gamma)
            {
                above.Add(OfPower($"{Owner(gamma, isFine: true)}ReciprocalGamma({Of(gamma.Argument)})", -exponent, gamma));
                continue;
            }

            var size = isDivisor ? -exponent : exponent;
            (isDivisor ? below : above).Add(
                size.IsOne ? Operand(@base) : (size is Literal ? null : Named(@base.Pow(size))) ?? OfPower(Of(@base), size, new Power(@base, size)));
        }

        var dividend = (product.Coefficient.Sign < 0 ? "-" : "") + (above.Count == 0 ? "1" : string.Join(" * ", above));
        return below.Count == 0 ? dividend : below.Count == 1 ? $"{dividend} / {below[0]}" : $"{dividend} / ({string.Join(" * ", below)})";
    }

    private string OfPower(string @base, Expr exponent, Expr result) => ((exponent * 2).Value?.AsInt(2 * LargestRaised), Owner(result)) switch
    {
        (1, var owner) => $"{owner}Sqrt({@base})",
        (2, _) => @base,
        (4, var owner) => $"{owner}Square({@base})",
        ( > 0 and var halves, var owner) when halves % 2 == 0 => $"{owner}Raise({@base}, {halves / 2})",
        ( > 0 and var halves, var owner) => $"{owner}Raise({owner}Sqrt({@base}), {halves})",
        _ => $"{Owner(result, isFine: true)}Pow({@base}, {Of(exponent)})",
    };
}
