using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>
/// Turns the lexer's offsets, which never decrease, into positions. Lines count from 1 within each string (GLSL 1.20, section 3.2).
/// As in Mesa, lines joined by a backslash all have the number of the first, and the lines after them keep their own numbers.
/// </summary>
internal sealed class LineCounter(SourceText source)
{
    private int currentString;
    private int nextContinuation;
    private int lineStart;
    private int lineNumber = 1;

    /// <summary>This differs from <see cref="currentString"/> after a #line directive.</summary>
    private int stringNumber;

    public Position PositionAt(int offset)
    {
        EnterStringAt(offset);
        return new Position(stringNumber, lineNumber, offset - lineStart + 1);
    }

    /// <summary>Moves to the line after the given line ending.</summary>
    public void EndLine(int offset, int lineEndingLength)
    {
        EnterStringAt(offset);
        lineNumber++;
        lineStart = offset + lineEndingLength;
        while (nextContinuation < source.Continuations.Count && source.Continuations[nextContinuation].Offset <= offset)
        {
            if (source.Continuations[nextContinuation].SourceString == currentString)
                lineNumber++;
            nextContinuation++;
        }
    }

    /// <summary>Leaves characters that an editor does not show out of the columns.</summary>
    public void SkipInvisible(int characters) => lineStart += characters;

    /// <summary>Gives new numbers to the line that begins at the offset.</summary>
    public void Renumber(int offset, int newLineNumber, int? newStringNumber)
    {
        EnterStringAt(offset);
        lineNumber = newLineNumber;
        stringNumber = newStringNumber ?? stringNumber;
    }

    private void EnterStringAt(int offset)
    {
        int[] starts = source.StringStarts;
        while (currentString + 1 < starts.Length && starts[currentString + 1] <= offset)
        {
            currentString++;
            stringNumber++;
            lineNumber = 1;
            lineStart = Math.Max(lineStart, starts[currentString]);
        }
    }
}
