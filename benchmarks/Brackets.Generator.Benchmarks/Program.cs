using BenchmarkDotNet.Running;
using Brackets.Generator.Benchmarks;

BenchmarkSwitcher.FromTypes([typeof(OneFormula), typeof(ManyMethods)]).Run(args);
