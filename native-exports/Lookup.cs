using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace GlSoft.Exports;

/// <summary>Finds any of the library's functions by its name. The generated part asks each topic in turn.</summary>
internal static partial class Lookup
{
    private const int LongestName = 62;

    public static nint Find(ReadOnlySpan<byte> name)
    {
        if (name.Length > LongestName || name.ContainsAny(NameList.Separators))
            return 0;
        Span<byte> padded = stackalloc byte[LongestName + 2];
        padded.Fill((byte)' ');
        name.CopyTo(padded[1..]);
        return FindPadded(padded[..(name.Length + 2)]);
    }
}
