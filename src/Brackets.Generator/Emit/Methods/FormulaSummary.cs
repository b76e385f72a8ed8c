using System.Text.RegularExpressions;
using Brackets.Generator.Declarations;

namespace Brackets.Generator.Emit.Methods;

/// <summary>Says in one line what a method computes, quoting the user's formula.</summary>
internal static class FormulaSummary
{
    public static string Of(FormulaDeclaration declaration)
    {
        var (text, options) = (declaration.Text, declaration.Options);
        var value = declaration.Kind switch
        {
            FormulaKind.MellinBarnes => $"the Mellin-Barnes integral of {text} over {options.Over ?? "s"}"
                + (options.Contour is null ? "" : $", at real part {options.Contour}"),
            FormulaKind.Integral => $"the integral of {text} over {options.Over ?? "x"} from {options.From ?? "0"} to {options.To ?? "∞"}",
            FormulaKind.BracketSeries => $"the value of the bracket series of {text} over {options.Over ?? "n"}",
            _ => text,
        };
        var sentence = declaration.Shape == ResultShape.Curve ? $"Gives {value} as a function of {declaration.Parameters[declaration.Parameters.Count - 1].Name}."
            : options.Expand is null ? $"Computes {value}."
            : $"Expands {value} about {options.Expand} = 0, through order {options.Order}.";
        return Regex.Replace(sentence, @"\s+", " ");
    }
}
