using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace GlSoft.Exports;

/// <summary>Finds any of the library's functions by its name. The generated part asks each topic in turn.</summary>
internal static partial class Lookup
{
    /// <summary>No command in the Khronos registry has a longer name.</summary>
    private const int LongestName = 126;

    /// <summary>
    /// Returns the function's address, or zero. With <paramref name="orStub"/>, on Linux, a command that the driver does not have gets a
    /// stub that reports an error.
    /// </summary>
    public static nint Find(ReadOnlySpan<byte> name, bool orStub)
    {
        if (name.Length > LongestName || name.ContainsAny(NameList.Separators))
            return 0;

        // The name lists are searched as text, so a space on either side makes only a whole name match.
        Span<byte> padded = stackalloc byte[LongestName + 2];
        padded = padded[..(name.Length + 2)];
        padded.Fill((byte)' ');
        name.CopyTo(padded[1..]);
        nint found = FindPadded(padded);
#if LINUX
        if (found == 0 && orStub)
            return Unoffered.Find(padded);
#endif
        return found;
    }
}
