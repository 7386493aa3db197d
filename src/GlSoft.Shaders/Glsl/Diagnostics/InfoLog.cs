using System.Text;

namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>Messages in the form <c>0:12(5): error: reason</c>, which editors and engines know how to read.</summary>
internal sealed class InfoLog
{
    private const int MostWarnings = 100;

    private readonly StringBuilder text = new();
    private int warnings;

    public int Errors { get; private set; }

    public void Warn(Position position, string reason)
    {
        if (warnings++ < MostWarnings)
            Add(position, "warning: ", reason);
    }

    public void Fail(GlslException error)
    {
        Errors++;
        Add(error.Position, "error: ", error.Message);
    }

    public override string ToString() => text.ToString();

    private void Add(Position position, string severity, string reason)
    {
        if (position != default)
            text.Append(position.Source).Append(':').Append(position.Line).Append('(').Append(position.Column).Append("): ");
        text.Append(severity);
        foreach (char letter in reason)
            text.Append(letter is >= ' ' and <= '~' ? letter : '?');
        text.Append('\n');
    }
}
