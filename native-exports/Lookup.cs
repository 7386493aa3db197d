using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace GlSoft.Exports;

/// <summary>Finds any of the library's functions by its name. The generated part asks each topic in turn.</summary>
internal static partial class Lookup
{
    /// <summary>No registered command has a longer one.</summary>
    private const int LongestName = 126;

    public static nint Find(ReadOnlySpan<byte> name, bool orStub)
    {
        if (name.Length > LongestName || name.ContainsAny(NameList.Separators))
            return 0;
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
