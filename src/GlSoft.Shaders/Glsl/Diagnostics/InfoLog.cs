using System.Text;

namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>Collects messages in the form <c>0:12(5): error: reason</c>, which editors and engines know how to read.</summary>
internal sealed class InfoLog
{
    private readonly StringBuilder text = new();
    private int warnings;

    public int Errors { get; private set; }

    public bool HasExceededLimit { get; private set; }

    public void Warn(Position position, string reason)
    {
        warnings++;
        if (warnings <= GlslLimits.Warnings)
            Add(position, "warning", reason);
    }

    public void Fail(GlslException error)
    {
        Errors++;
        HasExceededLimit |= error.ExceedsLimit;
        Add(error.Position, "error", error.Message);
    }

    /// <summary>Names the setting that gets round the errors. Call this only when it is known to get round all of them.</summary>
    public void SuggestLeniency() =>
        Add(default, "note", "some vendors' compilers accept this, and so does GlSoft with GLSOFT_LENIENT_GLSL=1");

    public override string ToString() => text.ToString();

    private void Add(Position position, string severity, string reason)
    {
        if (position != default)
            text.Append(position.SourceString).Append(':').Append(position.Line).Append('(').Append(position.Column).Append("): ");
        text.Append(severity).Append(": ");

        // A reason may quote the source, which can hold any byte.
        foreach (char character in reason)
        {
            bool isPrintable = character is >= ' ' and <= '~';
            text.Append(isPrintable ? character : '?');
        }
        text.Append('\n');
    }
}
