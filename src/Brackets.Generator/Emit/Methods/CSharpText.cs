using Brackets.Generator.Declarations;
using Microsoft.CodeAnalysis.CSharp;

namespace Brackets.Generator.Emit.Methods;

/// <summary>Spells values and users' text as C#, the same in every culture.</summary>
internal static class CSharpText
{
    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A literal of type double that reads back as exactly this value.</summary>
    public static string Literal(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return double.IsNaN(value) ? "double.NaN" : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        if (value == 0)
        {
            return 1 / value < 0 ? "-0.0" : "0.0";
        }

        var digits = DecimalText.Of(value);
        return digits.IndexOfAny(['.', 'e']) < 0 ? digits + ".0" : digits;
    }

    /// <summary>The type's name inside the namespace of the generated helpers.</summary>
    public static string TypeName(NumberType type) => type switch
    {
        NumberType.Int => "int",
        NumberType.Double => "double",
        _ => "Complex",
    };

    /// <summary>Turns whatever could end a line, or is not allowed in XML, into a space.</summary>
    public static string OneLine(string text) =>
        new([.. text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\ufffe' ? ' ' : c)]);
}
