using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the sum of the residues on one side of a contour, a row of poles at a time.</summary>
internal sealed class SeriesEmitter(RungScope scope)
{
    public LoopEmitter Loops { get; } = new(scope);

    private CodeWriter Writer => scope.Writer;

    private BallText Text => scope.Text;

    private string RowType => Text.IsFine ? "FineBall" : scope.Ball;

    /// <param name="side">The poles.</param>
    /// <param name="variable">The contour's variable, for the comments.</param>
    /// <param name="method">The parameter that chooses between a series and its asymptotic expansion, if there is one.</param>
    public void EmitSide(Side side, string variable, string? method) => EmitRows(side, method, row => Describe(row, variable));

    public void EmitSideFinely(Side side)
    {
        Text.IsFine = true;
        EmitRows(side, method: null, describe: null);
        Text.IsFine = false;
    }

    private static string Describe(PoleRow row, string variable)
    {
        var poles = (row.Order == 1 ? "" : $" of order {row.Order}") + $" at {variable} = {row.Place}";
        var series = row.Lead.IsOne ? $"{row.Ratio}" : $"{row.Lead} × {row.Ratio}";
        return row switch
        {
            { Ratio: null } => $"The pole{poles}.",
            { Order: 1 } => $"The poles{poles}: {series}.",
            _ => $"The poles{poles}: the coefficient of ε^{row.Order - 1} when {series} is summed over n + ε.",
        };
    }

    private void EmitRows(Side side, string? method, Func<PoleRow, string>? describe)
    {
        DeclareSharedPowers(side);
        var names = side.Rows.Select((_, i) => scope.Local($"row{i + 1}")).ToList();
        for (var i = 0; i < names.Count; i++)
        {
            if (describe is not null)
            {
                Writer.Gap();
                Writer.Comment(describe(side.Rows[i]));
            }

            Writer.Line($"{(names.Count == 1 ? "return" : $"{RowType} {names[i]} =")} {Residues(side.Rows[i], method)};");
        }

        if (names.Count != 1)
        {
            Writer.Gap();
            Writer.Line($"return {string.Join(" + ", names.DefaultIfEmpty($"{scope.Ball}.Zero"))};");
        }

        Text.ForgetLocals();
    }

    /// <summary>A power of the variable that several rows have, some perhaps as a divisor, is taken once.</summary>
    private void DeclareSharedPowers(Side side)
    {
        var shared = side.Rows.SelectMany(row => row.Lead.Factors).OfType<Power>()
            .Where(power => power.Exponent is not Literal && scope.Varies(power))
            .GroupBy(power => power.Exponent.Terms[0].Coefficient.Sign > 0 ? power : power.Base.Pow(-power.Exponent))
            .Where(like => like.Count() > 1)
            .ToList();
        for (var i = 0; i < shared.Count; i++)
        {
            Text.Declare(Writer, RowType, scope.Local($"power{i + 1}"), shared[i].Key);
        }
    }

    private string Residues(PoleRow row, string? method)
    {
        if (row.Ratio is null)
        {
            return row.Order == 1
                ? scope.Product(row.Lead)
                : $"{scope.Factors(row.Lead)}({VariationOf(row)}).Coefficient({row.Order - 1})";
        }

        var series = Loops.New(row.Ratio);
        return scope.Factors(row.Lead) + row switch
        {
            _ when scope.IsComplex => $"Series.SumComplex({series}, {scope.Tolerance})",
            _ when Text.IsFine => $"Series.SumFinely({series})",
            { Order: > 1 } => $"Series.SumLogarithmic({series}, {VariationOf(row)}, order: {row.Order - 1}, {scope.Tolerance})",
            _ when method is null => $"Series.Sum({series}, {scope.Tolerance})",
            _ => $"Series.Sum({series}, {method}, {scope.Tolerance})",
        };
    }

    private string VariationOf(PoleRow row)
    {
        var constant = row.Variation.Factors.Where(factor => factor.Argument.IsConstant()).ToList();
        var varying = row.Variation.Factors.Where(factor => scope.Varies(factor.Argument)).ToList();
        var bound = row.Variation.Factors.Except(constant).Except(varying).ToList();
        string[] parts =
        [
            $"Variation.Exp({Text.Of(row.Variation.Rate)})",
            constant.Count == 0 ? "" : Text.Constant("Variation", () => Product(constant)),
            bound.Count == 0 ? "" : scope.Remembered("Variation", Product(bound)),
            Product(varying),
        ];
        return string.Join(" * ", parts.Where(part => part.Length > 0));

        string Product(IEnumerable<StepFactor> factors) => string.Join(" * ", factors.Select(factor =>
            $"Variation.{(factor.IsLinear ? "Linear" : "Gamma")}({Text.Of(factor.Argument)}, {factor.Slope}"
            + (factor.Power == 1 ? ")" : $", power: {factor.Power})")));
    }
}
