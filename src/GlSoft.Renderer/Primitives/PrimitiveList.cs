using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Scenes;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Primitives;

/// <summary>The primitives of the chunk that a worker is building, and the memory for their vertices.</summary>
internal sealed unsafe class PrimitiveList : IDisposable
{
    public NativeList<Primitive> Items;
    public Arena Memory;

    /// <summary>Appends a primitive whose vertices the caller will set. Returns null, and appends nothing, for an empty box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Primitive* Add(PrimitiveKind kind, FragmentProgram* program, PixelBox box, PrimitiveStyle style)
    {
        if (box.IsEmpty)
            return null;
        Primitive* primitive = Items.Append();
        primitive->Program = program;
        primitive->Box = box;
        primitive->DepthOffset = style.DepthOffset;
        primitive->Kind = kind;
        primitive->Traits = style.Traits;
        return primitive;
    }

    /// <summary>Copies a vertex of so many vectors into memory that lasts as long as the scene.</summary>
    public Vertex* CopyToScene(Vertex* vertex, nint vectors)
    {
        var copy = (Vertex*)Memory.Allocate<Vector4>(vectors);
        Vertex.Copy(vertex, copy, vectors);
        return copy;
    }

    public void Dispose() => Items.Dispose();
}
