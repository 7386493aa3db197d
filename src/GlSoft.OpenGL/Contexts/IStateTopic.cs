using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Contexts;

/// <summary>
/// A part of a context that answers for its own rows of the state tables. Its tables are switches, which cost nothing at start-up.
/// </summary>
public interface IStateTopic
{
    /// <summary>Answers GetIntegerv and its like, or returns false for a name that is not the topic's. Capabilities need no row.</summary>
    bool TryGet(GLenum name, Results results);

    /// <summary>Answers Enable, Disable, IsEnabled and the Get commands.</summary>
    Capability FindCapability(GLenum name) => default;

    /// <summary>Makes room for one level of the attribute stack, which is then used again and again.</summary>
    SavedAttributes? CreateSavedAttributes() => null;

    /// <summary>The same for the client attribute stack.</summary>
    SavedAttributes? CreateSavedClientAttributes() => null;

    /// <summary>Releases what the topic holds, when its context is destroyed.</summary>
    void Dispose()
    {
    }
}
