namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>An error in a program's text. Loading stops at the first one.</summary>
internal sealed class AssemblyException(int position, string reason) : Exception(reason)
{
    /// <summary>The offset in bytes from the start of the text.</summary>
    public int Position => position;
}
