using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Attributes;

/// <summary>One topic's part of one level of an attribute stack.</summary>
public abstract class SavedAttributes
{
    /// <summary>The groups that it has a part in. It is asked to save and restore only where the mask has one of them.</summary>
    public abstract uint Groups { get; }

    /// <summary>Copies the groups in the mask out of the context. A topic's enables also belong to ENABLE_BIT.</summary>
    public abstract void Save(Context gl, uint mask);

    /// <summary>Copies them into a context, which is another one when a window system copies contexts, and marks them dirty.</summary>
    public abstract void Restore(Context gl, uint mask);

    /// <summary>Follows every <see cref="Save"/> of client state, restored or not, to release the objects that it holds.</summary>
    public virtual void Discard()
    {
    }

    protected static bool Has(uint mask, uint bits) => (mask & bits) != 0;
}
