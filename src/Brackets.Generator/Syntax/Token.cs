using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

internal enum TokenKind
{
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Power,

    /// <summary>An integer exponent in raised characters; the token's text has it in plain ones.</summary>
    Superscript,
    Factorial,
    Root,
    Comma,

    /// <summary>One of <c>( [ { &lt;</c>.</summary>
    Open,

    /// <summary>One of <c>) ] } &gt;</c>.</summary>
    Close,
    Bar,
    End,
}

/// <param name="Text">The token in its plain spelling, which may differ from what was written.</param>
internal readonly record struct Token(TokenKind Kind, string Text, TextRange Range);
