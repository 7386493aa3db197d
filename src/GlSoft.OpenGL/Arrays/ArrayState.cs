using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Buffers;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Arrays;

/// <summary>CLIENT_VERTEX_ARRAY_BIT, less what vertex array objects hold.</summary>
public struct ArraySelectors
{
    public int ClientActiveUnit;
    public bool Restarts;
    public uint RestartIndex;

    /// <summary>The range of EXT_compiled_vertex_array. Locking only allows caching, and nothing is cached.</summary>
    public int LockFirst, LockCount;
}

/// <summary>The vertex arrays' state (tables 6.6 and 6.7).</summary>
public sealed unsafe class ArrayState : IStateTopic
{
    public ArraySelectors Selectors;

    /// <summary>What MAX_ELEMENTS_VERTICES and MAX_ELEMENTS_INDICES recommend. Larger draws are no slower.</summary>
    private const int RecommendedElements = 1 << 20;

    public ArrayState() => Bound = Default;

    public VertexArrayObject Default { get; } = new(0);

    /// <summary>Holds no reference: objects are not shared, and deleting the bound one unbinds it.</summary>
    public VertexArrayObject Bound { get; set; }

    public NameTable<VertexArrayObject> Names { get; } = new(new Lock());

    public ArraySlot TexCoordSlot => ArraySlot.TexCoord0 + Selectors.ClientActiveUnit;

    /// <summary>Each array's names: enable, size, type, stride, buffer binding, pointer and count of static elements.</summary>
    private static ReadOnlySpan<GLenum> ArrayNames =>
    [
        GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_COUNT_EXT,
        GL_NORMAL_ARRAY, GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_POINTER, GL_NORMAL_ARRAY_COUNT_EXT,
        GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_COUNT_EXT,
        GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_SECONDARY_COLOR_ARRAY_POINTER, GL_NONE,
        GL_FOG_COORD_ARRAY, GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
        GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_POINTER, GL_NONE,
        GL_EDGE_FLAG_ARRAY, GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_COUNT_EXT,
        GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
        GL_INDEX_ARRAY, GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_POINTER, GL_INDEX_ARRAY_COUNT_EXT,
    ];

    private enum Property
    {
        None = -1,
        Enable,
        Size,
        Type,
        Stride,
        Buffer,
        Pointer,
        StaticCount,
        Count,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Capability FindCapability(GLenum name) => name == GL_PRIMITIVE_RESTART_NV ? new(ref Selectors.Restarts)
        : SlotOf(name) is not ArraySlot.Count and var slot ? new(ref Bound.Enabled, (int)slot)
        : default;

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_CLIENT_ACTIVE_TEXTURE: results.Put(GL_TEXTURE0 + (uint)Selectors.ClientActiveUnit); break;
            case GL_VERTEX_ARRAY_BINDING: results.Put(Bound.Name); break;
            case GL_ELEMENT_ARRAY_BUFFER_BINDING: results.Put(Bound.Elements?.Name ?? 0); break;
            case GL_PRIMITIVE_RESTART_INDEX_NV: results.Put(Selectors.RestartIndex); break;
            case GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: results.Put(Selectors.LockFirst); break;
            case GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: results.Put(Selectors.LockCount); break;
            case GL_MAX_VERTEX_ATTRIBS: results.Put(RendererLimits.GenericAttributes); break;
            case GL_MAX_ELEMENTS_VERTICES or GL_MAX_ELEMENTS_INDICES: results.Put(RecommendedElements); break;
            default: return TryGetOfArray(name, results);
        }
        return true;
    }

    public bool TryGetPointer(GLenum name, out void* pointer)
    {
        var (slot, property) = Find(name);
        pointer = property == Property.Pointer ? Bound[slot].Stream.Data : null;
        return property == Property.Pointer;
    }

    public SavedAttributes CreateSavedClientAttributes() => new Saved();

    public void Dispose()
    {
        Names.DeleteAll();
        Default.Release();
    }

    private bool TryGetOfArray(GLenum name, Results results)
    {
        var (slot, property) = Find(name);
        ref readonly ClientArray array = ref Bound[slot];
        switch (property)
        {
            case Property.Size: results.Put(array.Size); break;
            case Property.Type: results.Put(array.Type); break;
            case Property.Stride: results.Put(array.Stride); break;
            case Property.StaticCount: results.Put(array.StaticCount); break;
            case Property.Buffer: results.Put(array.Buffer?.Name ?? 0); break;
            default: return false;
        }
        return true;
    }

    private ArraySlot SlotOf(GLenum array) => array switch
    {
        GL_VERTEX_ARRAY => ArraySlot.Vertex,
        GL_NORMAL_ARRAY => ArraySlot.Normal,
        GL_COLOR_ARRAY => ArraySlot.Color,
        GL_SECONDARY_COLOR_ARRAY => ArraySlot.SecondaryColor,
        GL_FOG_COORD_ARRAY => ArraySlot.FogCoord,
        GL_EDGE_FLAG_ARRAY => ArraySlot.EdgeFlag,
        GL_TEXTURE_COORD_ARRAY => TexCoordSlot,
        GL_INDEX_ARRAY => ArraySlot.Index,
        _ => ArraySlot.Count,
    };

    private (ArraySlot Slot, Property Property) Find(GLenum name)
    {
        int place = name == GL_NONE ? -1 : ArrayNames.Find(name);
        if (place < 0)
            return (ArraySlot.Vertex, Property.None);
        int column = place % (int)Property.Count;
        return (SlotOf(ArrayNames[place - column]), (Property)column);
    }

    private sealed class Saved : SavedAttributes
    {
        private readonly VertexArrayObject contents = new(0);
        private VertexArrayObject? bound;
        private BufferObject? arrayBuffer;
        private ArraySelectors selectors;

        public override uint Groups => GL_CLIENT_VERTEX_ARRAY_BIT;

        public override void Save(Context gl, uint mask)
        {
            (bound, selectors) = (gl.Arrays.Bound, gl.Arrays.Selectors);
            contents.CopyFrom(bound);
            NamedObject.Assign(ref arrayBuffer, gl.Buffers.Array);
        }

        public override void Restore(Context gl, uint mask)
        {
            gl.Arrays.Selectors = selectors;

            // A deleted object's name cannot be bound again.
            NamedObject.Assign(ref gl.Buffers.Array, arrayBuffer is { IsDeleted: true } ? null : arrayBuffer);
            if (bound!.IsDeleted)
                return;
            gl.Arrays.Bound = bound;
            bound.CopyFrom(contents);
        }

        public override void Discard()
        {
            contents.DetachAll();
            bound = null;
            NamedObject.Assign(ref arrayBuffer, null);
        }
    }
}
