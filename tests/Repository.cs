namespace Brackets;

/// <summary>The checkout in which the tests were built.</summary>
internal static class Repository
{
    public static string Root { get; } = Above(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "brackets.sln")) ? folder : Above(Directory.GetParent(folder)!.FullName);
}
