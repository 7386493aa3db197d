using GlSoft.OpenGL.Contexts;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Lists;

/// <summary>The list between NewList and EndList.</summary>
internal sealed unsafe class ListCompiler : IDisposable
{
    private readonly List<SharedBlock> blocks = [];
    private NativeBytes steps;
    private NativeBytes kept;

    public ListCompiler() => Geometry = new GeometryCompiler(this);

    public GeometryCompiler Geometry { get; }

    /// <summary>Adds a command, and returns the room for its arguments.</summary>
    public void* Append(delegate*<Context, void*, byte*, void> replay, int argumentBytes)
    {
        Geometry.Interrupt();
        return AppendWithinGeometry(replay, argumentBytes);
    }

    /// <summary>The same for the geometry compiler's own steps.</summary>
    public void* AppendWithinGeometry(delegate*<Context, void*, byte*, void> replay, int argumentBytes)
    {
        nuint bytes = NativeBytes.Aligned((nuint)sizeof(Step) + (nuint)argumentBytes);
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

    /// <summary>A block that lasts as long as the list, and as any draw from it.</summary>
    public SharedBlock AllocateBlock(nuint bytes)
    {
        blocks.EnsureCapacity(blocks.Count + 1);
        blocks.Add(SharedBlock.Allocate(bytes));
        return blocks[^1];
    }

    public DisplayList Finish(uint name, byte[]? label)
    {
        Geometry.Interrupt();
        steps.Trim();
        kept.Trim();
        var list = new DisplayList(name, steps, kept, [.. blocks]) { Label = label };
        (steps, kept) = (default, default);
        blocks.Clear();
        return list;
    }

    /// <summary>Drops whatever has not been finished.</summary>
    public void Reset()
    {
        Geometry.Reset();
        steps.Free();
        kept.Free();
        foreach (SharedBlock block in blocks)
            block.Release();
        blocks.Clear();
    }

    public void Dispose()
    {
        Reset();
        Geometry.Dispose();
    }
}
