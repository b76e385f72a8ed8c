using System.Runtime.Intrinsics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Brackets.Benchmarks;
using Perfolizer.Horology;

// The warm-up is long enough for the JIT to reach its last tier.
var job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(8).WithIterationCount(8);
var config = DefaultConfig.Instance.AddJob(job.WithId(Ratios.Widest))
    .WithOptions(ConfigOptions.DisableLogFile)
    .WithBuildTimeout(TimeSpan.FromMinutes(10));
if (Vector512.IsHardwareAccelerated)
{
    config = config.AddJob(job.WithId(Ratios.Narrower).WithEnvironmentVariable("DOTNET_EnableAVX512", "0"));
}

var summaries = BenchmarkSwitcher.FromTypes([typeof(Race), typeof(Diagrams), typeof(YourOwn)])
    .Run(args is [] ? ["--filter", "*"] : args, config);
Ratios.Print(summaries.SelectMany(summary => summary.Reports));
