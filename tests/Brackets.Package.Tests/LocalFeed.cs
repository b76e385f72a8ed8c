using System.Diagnostics;

namespace Brackets.Package.Tests;

/// <summary>Packs the checkout into a temporary folder, beside which users' projects can be made.</summary>
public sealed class LocalFeed : IAsyncLifetime
{
    public string Root { get; } = Directory.CreateTempSubdirectory("brackets-").FullName;

    /// <summary>New each time, since NuGet ignores a package whose version it has seen.</summary>
    public string Version { get; } = $"0.1.0-local.{DateTime.UtcNow.Ticks}";

    public string Folder => Path.Combine(Root, "artifacts", "feed");

    public async Task InitializeAsync()
    {
        var project = Repository.PathOf("src/Brackets");
        string[] options = ["-o", Folder, $"-p:Version={Version}", "--artifacts-path", "build", "-p:RunAnalyzers=false"];
        var (exitCode, output) = await Run(Root, "dotnet", ["pack", project, .. options]);
        Assert.True(exitCode == 0, output);
    }

    public Task DisposeAsync()
    {
        var cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        foreach (var folder in new[] { Root, Path.Combine(cache, "brackets", Version) }.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }

        return Task.CompletedTask;
    }

    /// <summary>Makes a console project with the strictest settings, and returns its folder.</summary>
    public string NewProject(string name, string program)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), program);
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <LangVersion>12</LangVersion>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
                <InvariantGlobalization>true</InvariantGlobalization>
                <RestoreAdditionalProjectSources>{Folder}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Brackets" Version="{Version}" />
              </ItemGroup>
            </Project>
            """);
        return folder;
    }

    public static async Task<string> Succeed(string folder, string program, params string[] arguments)
    {
        var (exitCode, output) = await Run(folder, program, arguments);
        Assert.True(exitCode == 0 && !output.Contains("warning", StringComparison.Ordinal), output);
        return output;
    }

    public static async Task<(int ExitCode, string Output)> Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that outlived the command would hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";
        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(output));
    }
}
