namespace GlSoft.Configuration;

/// <summary>Frame numbers and ranges of them, such as 1,60,100-120.</summary>
public sealed class FrameSet
{
    /// <summary>The first and the last frame of each range, in turn.</summary>
    private readonly List<int> ends = [];

    /// <summary>Returns null where the text is not a list of frame numbers and ranges.</summary>
    public static FrameSet? Parse(string text)
    {
        var frames = new FrameSet();
        foreach (string part in text.Split(','))
        {
            int dash = part.IndexOf('-');
            ReadOnlySpan<char> firstText = dash < 0 ? part.AsSpan() : part.AsSpan(0, dash);
            ReadOnlySpan<char> lastText = dash < 0 ? part.AsSpan() : part.AsSpan(dash + 1);
            if (AsciiText.Number(firstText.Trim()) is not { } first || AsciiText.Number(lastText.Trim()) is not { } last)
                return null;
            if (first < 1 || last < first)
                return null;
            frames.ends.Add(first);
            frames.ends.Add(last);
        }
        return frames;
    }

    public bool Contains(long frame)
    {
        for (int i = 0; i < ends.Count; i += 2)
        {
            if (frame >= ends[i] && frame <= ends[i + 1])
                return true;
        }
        return false;
    }
}
