namespace GlSoft.OpenGL.Contexts;

/// <summary>Everything that the environment can set. Each is read once; a value that makes no sense is ignored.</summary>
public static class Settings
{
    public const int MostThreads = 64;

    /// <summary>GLSOFT_THREADS: how many threads draw. By default, one for each processor that the process may use.</summary>
    public static int Threads { get; } = Math.Min(Number("GLSOFT_THREADS") is > 0 and var n ? n : Environment.ProcessorCount, MostThreads);

    /// <summary>GLSOFT_DEBUG=1: prints each error, with its command and its reason, to the standard error stream.</summary>
    public static bool Debug { get; } = Number("GLSOFT_DEBUG") > 0;

    /// <summary>GLSOFT_GL_VERSION=major.minor: the version to report in place of the true one. It adds no features.</summary>
    public static (int Major, int Minor)? Version { get; } =
        Environment.GetEnvironmentVariable("GLSOFT_GL_VERSION") is [>= '1' and <= '9', '.', >= '0' and <= '9'] text
            ? (text[0] - '0', text[2] - '0')
            : null;

    /// <summary>vblank_mode=0, as other drivers have it: swaps run free, whatever swap interval a program asks for.</summary>
    public static bool PacesSwaps { get; } = Environment.GetEnvironmentVariable("vblank_mode") != "0";

    /// <summary>A few decimal digits, or 0. The library's own parser would bring cultures with it.</summary>
    private static int Number(string variable)
    {
        int value = 0;
        foreach (char digit in Environment.GetEnvironmentVariable(variable) ?? "")
        {
            if (!char.IsAsciiDigit(digit) || value > 9999)
                return 0;
            value = (value * 10) + digit - '0';
        }
        return value;
    }
}
