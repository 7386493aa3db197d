namespace GlSoft.Exports;

/// <summary>
/// Function names as one text, such as " glA glAEXT ; glB ;": a semicolon ends the names of one function. Unlike a hash table,
/// it needs no building when a program starts.
/// </summary>
internal static class NameList
{
    public static ReadOnlySpan<byte> Separators => " ;"u8;

    /// <summary>Which function has the name, given with a space on either side; or -1.</summary>
    public static int IndexOf(ReadOnlySpan<byte> list, ReadOnlySpan<byte> paddedName) =>
        list.IndexOf(paddedName) is >= 0 and var at ? list[..at].Count((byte)';') : -1;
}
