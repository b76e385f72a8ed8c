namespace Brackets.Generator.Editor;

/// <summary>The keys under which a diagnostic tells the code fixes what to do. Both assemblies compile this file.</summary>
internal static class FixData
{
    /// <summary>Texts that can replace the diagnostic's span, one to a line.</summary>
    public const string Replacements = nameof(Replacements);

    /// <summary>The name of a parameter that could be added.</summary>
    public const string MissingParameter = nameof(MissingParameter);

    /// <summary>Present where adding <c>static</c> and <c>partial</c> mends the fault.</summary>
    public const string MissingModifiers = nameof(MissingModifiers);
}
