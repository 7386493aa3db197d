namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>A place where a backslash and a line ending were removed.</summary>
/// <param name="Offset">The offset in the joined text of the character that followed them.</param>
/// <param name="SourceString">The string that held the line ending.</param>
internal readonly record struct LineContinuation(int Offset, int SourceString);

/// <summary>
/// A shader's text, in which each line that ended with a backslash is joined to the next. Only GLSL 4.20 and GLSL ES 3.00 specify
/// this, but Mesa does it in every version. As in C it comes first, so it applies within comments and tokens too.
/// </summary>
/// <param name="Text">One character for each byte.</param>
/// <param name="StringStarts">The offset in <paramref name="Text"/> of each of the shader's strings.</param>
/// <param name="Continuations">Where lines were joined, in order. The lexer needs these to number the lines.</param>
internal sealed record SourceText(string Text, int[] StringStarts, List<LineContinuation> Continuations)
{
    public static SourceText From(ReadOnlySpan<byte> source, ReadOnlySpan<int> stringStarts)
    {
        // Programs that pass the size of a C string often count its terminator too.
        source = source.TrimEnd((byte)0);

        var text = new char[source.Length];
        var joinedStarts = new int[stringStarts.Length];
        List<LineContinuation> continuations = [];
        int length = 0;
        int startedStrings = 0;
        int offset = 0;
        while (offset < source.Length)
        {
            int lineEnding = source[offset] == '\\' ? LineEndingLength(source[(offset + 1)..]) : 0;
            int lastConsumed = offset + lineEnding;
            while (startedStrings < stringStarts.Length && stringStarts[startedStrings] <= lastConsumed)
                joinedStarts[startedStrings++] = length;

            if (lineEnding > 0)
                continuations.Add(new LineContinuation(length, Math.Max(startedStrings - 1, 0)));
            else
                text[length++] = (char)source[offset];
            offset = lastConsumed + 1;
        }
        joinedStarts.AsSpan(startedStrings).Fill(length);
        return new SourceText(new string(text, 0, length), joinedStarts, continuations);
    }

    /// <summary>A carriage return and a line feed, in either order, are one line ending (GLSL 1.20, section 3.1).</summary>
    public static int LineEndingLength(char first, char second) => (first, second) switch
    {
        ('\r', '\n') or ('\n', '\r') => 2,
        ('\r' or '\n', _) => 1,
        _ => 0,
    };

    private static int LineEndingLength(ReadOnlySpan<byte> text) => text switch
    {
        [] => 0,
        [byte only] => LineEndingLength((char)only, '\0'),
        [byte first, byte second, ..] => LineEndingLength((char)first, (char)second),
    };
}
