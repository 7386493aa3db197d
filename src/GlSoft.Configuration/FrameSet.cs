namespace GlSoft.Configuration;

/// <summary>Frame numbers and ranges of them, such as 1,60,100-120.</summary>
public sealed class FrameSet
{
    private readonly List<int> ends = [];

    /// <summary>Null for any other text.</summary>
    public static FrameSet? Parse(string text)
    {
        var frames = new FrameSet();
        foreach (string part in text.Split(','))
        {
            int dash = part.IndexOf('-');
            if (AsciiText.Number(part.AsSpan(0, dash < 0 ? part.Length : dash).Trim()) is not (>= 1 and var first)
                || AsciiText.Number(part.AsSpan(dash + 1).Trim()) is not { } last || last < first)
            {
                return null;
            }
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
