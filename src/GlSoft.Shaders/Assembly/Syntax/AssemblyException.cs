namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>The first fault in a program's text, which ends its loading.</summary>
internal sealed class AssemblyException(int position, string reason) : Exception(reason)
{
    /// <summary>In bytes from the start of the text.</summary>
    public int Position => position;
}
