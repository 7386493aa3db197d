using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Attributes;

/// <summary>Up to 32 of a topic's capabilities, as ENABLE_BIT saves them apart from the groups that they belong to.</summary>
internal struct SavedEnables
{
    private uint bits;

    public void Save(IStateTopic topic, ReadOnlySpan<GLenum> names)
    {
        bits = 0;
        for (int i = 0; i < names.Length; i++)
            bits |= topic.FindCapability(names[i]).IsEnabled ? 1u << i : 0;
    }

    public readonly void Restore(Context gl, IStateTopic topic, ReadOnlySpan<GLenum> names)
    {
        for (int i = 0; i < names.Length; i++)
            topic.FindCapability(names[i]).Set(gl, (bits & (1u << i)) != 0);
    }
}
