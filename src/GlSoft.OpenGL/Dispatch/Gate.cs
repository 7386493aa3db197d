namespace GlSoft.OpenGL.Dispatch;

/// <summary>Every reason why a command cannot simply run, in one field, so that the usual call makes one test.</summary>
[Flags]
public enum Gate : byte
{
    None = 0,

    /// <summary>Most commands are errors here (OpenGL 1.5, section 2.6.3).</summary>
    InsideBeginEnd = 1,

    /// <summary>Batched vertices must be drawn before the state that they depend on changes.</summary>
    VerticesPending = 2,

    /// <summary>Commands go into a display list.</summary>
    Compiling = 4,

    /// <summary>The context lacks some of what the driver implements, which <see cref="ApiGuards"/> must refuse.</summary>
    Restricted = 8,
}
