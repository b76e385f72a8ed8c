// The mean bit error rate of BPSK in Nakagami fading, as a whole program in one file. From the repository's root:
//   dotnet pack brackets.sln -c Release -o artifacts/feed -p:Version=0.1.0-local.1
//   dotnet run samples/SingleFile/error-rate.cs
#:package Brackets@0.1.0-local.*
#:property RestoreAdditionalProjectSources=../../artifacts/feed

using Brackets;

Console.WriteLine("SNR (dB)  m = 1         m = 2.5");
for (var decibels = 0; decibels <= 40; decibels += 10)
{
    var snr = Math.Pow(10, decibels / 10.0);
    Console.WriteLine($"{decibels,-10}{Link.ErrorRate(1, snr),-14:0.000000e0}{Link.ErrorRate(2.5, snr):0.000000e0}");
}

internal static partial class Link
{
    [Integral("Erfc(sqrt(x)) / 2 * (m/snr)^m * x^(m - 1) * exp(-m*x/snr) / Gamma(m)")]
    public static partial double ErrorRate(double m, double snr);
}
