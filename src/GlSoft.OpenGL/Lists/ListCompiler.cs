using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Lists;

/// <summary>The list between NewList and EndList.</summary>
internal sealed unsafe class ListCompiler : IDisposable
{
    private readonly List<SharedBlock> blocks = [];
    private NativeBytes steps;
    private NativeBytes kept;

    /// <summary>Adds a command, and returns the room for its arguments.</summary>
    public void* Append(delegate*<Context, void*, byte*, void> replay, int argumentBytes)
    {
        nuint bytes = NativeBytes.Aligned((nuint)(sizeof(Step) + argumentBytes));
        var step = (Step*)steps.Append(bytes);
        *step = new Step { Replay = replay, Bytes = bytes };
        return step + 1;
    }

    /// <summary>Makes room for a copy of a program's data. The memory stays in place until the next call.</summary>
    public Kept Keep(nuint bytes, out byte* memory)
    {
        var place = new Kept(kept.Length);
        memory = kept.Append(bytes);
        return place;
    }

    public DisplayList Finish(uint name)
    {
        var list = new DisplayList(name, steps.Take(), kept.Take(), [.. blocks]);
        blocks.Clear();
        return list;
    }

    public void Dispose() => Finish(0).Release();
}
