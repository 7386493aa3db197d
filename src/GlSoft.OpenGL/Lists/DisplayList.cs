using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Lists;

/// <summary>One command of a list. Its arguments follow it.</summary>
internal unsafe struct Step
{
    /// <summary>Takes the context, the arguments, and the list's kept data.</summary>
    public delegate*<Context, void*, byte*, void> Replay;

    /// <summary>From this step to the next.</summary>
    public nuint Bytes;
}

/// <summary>A finished list. It never changes, so any number of contexts may run it at once.</summary>
/// <param name="name">Its name.</param>
/// <param name="steps">Its commands.</param>
/// <param name="kept">Copies of what their pointers covered.</param>
/// <param name="blocks">The vertices of its geometry.</param>
internal sealed unsafe class DisplayList(uint name, NativeBytes steps, NativeBytes kept, SharedBlock[] blocks) : NamedObject(name)
{
    public void Run(Context gl)
    {
        for (byte* next = steps.Data, end = next + steps.Length; next < end; next += ((Step*)next)->Bytes)
            ((Step*)next)->Replay(gl, (Step*)next + 1, kept.Data);
    }

    protected override void Free()
    {
        steps.Free();
        kept.Free();
        foreach (SharedBlock block in blocks)
            block.Release();
    }
}
