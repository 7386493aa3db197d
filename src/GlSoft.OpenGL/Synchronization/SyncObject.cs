using GlSoft.OpenGL.Contexts;
using GlSoft.Renderer;

namespace GlSoft.OpenGL.Synchronization;

/// <summary>A fence of ARB_sync. Any context of the share group may wait for it, on any thread.</summary>
internal sealed class SyncObject(uint name, Fence fence) : NamedObject(name)
{
    public Fence Fence => fence;

    protected override void Free()
    {
    }
}
