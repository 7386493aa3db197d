namespace GlSoft.Exports;

/// <summary>
/// Function names as one text, such as " glA glAEXT ; glB ;": a semicolon ends the names of one function. Unlike a hash table,
/// it needs no building when a program starts.
/// </summary>
internal static class NameList
{
    public static ReadOnlySpan<byte> Separators => " ;"u8;

    /// <summary>Returns the index of the function that has the name, or -1. The name must have a space on either side.</summary>
    public static int IndexOf(ReadOnlySpan<byte> list, ReadOnlySpan<byte> paddedName)
    {
        int position = list.IndexOf(paddedName);
        return position >= 0 ? list[..position].Count((byte)';') : -1;
    }

    /// <summary>The names of the function at an index.</summary>
    public static ReadOnlySpan<byte> At(ReadOnlySpan<byte> list, int index)
    {
        // Counting the semicolons in a block is a vector operation, and much quicker than finding them one by one.
        const int Block = 256;
        while (list.Length > Block && list[..Block].Count((byte)';') is var ends && ends < index)
        {
            list = list[Block..];
            index -= ends;
        }
        for (; index > 0; index--)
            list = list[(list.IndexOf((byte)';') + 1)..];
        return list[..list.IndexOf((byte)';')].Trim((byte)' ');
    }
}
