using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Arrays;

/// <summary>Describing vertex arrays (section 2.8).</summary>
public static unsafe class ArrayCommands
{
    // Table 2.4's types and ARB_half_float_vertex's, as a bit for each component type.
    private const int HalfType = 1 << (int)ComponentType.Half;
    private const int FloatTypes = HalfType | (1 << (int)ComponentType.Float) | (1 << (int)ComponentType.Double);
    private const int CoordinateTypes = FloatTypes | (1 << (int)ComponentType.Short) | (1 << (int)ComponentType.Int);
    private const int NormalTypes = CoordinateTypes | (1 << (int)ComponentType.Byte);
    private const int IndexTypes = (CoordinateTypes & ~HalfType) | (1 << (int)ComponentType.UnsignedByte);
    private const int AllTypes = -1;

    /// <summary>Table 2.5, from V2F on: the floats in texture coordinates, colour, normal and vertex. Four bytes count as 1.</summary>
    private static ReadOnlySpan<byte> InterleavedSizes =>
    [
        0, 0, 0, 2, /**/ 0, 0, 0, 3, /**/ 0, 1, 0, 2, /**/ 0, 1, 0, 3, /**/ 0, 3, 0, 3, /**/ 0, 0, 3, 3, /**/ 0, 4, 3, 3,
        2, 0, 0, 3, /**/ 4, 0, 0, 4, /**/ 2, 1, 0, 3, /**/ 2, 3, 0, 3, /**/ 2, 0, 3, 3, /**/ 2, 4, 3, 3, /**/ 4, 4, 3, 4,
    ];

    public static void VertexPointer(Context gl, int size, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.Vertex, size, type, stride, pointer);

    public static void NormalPointer(Context gl, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.Normal, 3, type, stride, pointer);

    public static void ColorPointer(Context gl, int size, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.Color, size, type, stride, pointer);

    public static void SecondaryColorPointer(Context gl, int size, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.SecondaryColor, size, type, stride, pointer);

    public static void IndexPointer(Context gl, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.Index, 1, type, stride, pointer);

    public static void FogCoordPointer(Context gl, GLenum type, int stride, void* pointer) =>
        Describe(gl, ArraySlot.FogCoord, 1, type, stride, pointer);

    public static void TexCoordPointer(Context gl, int size, GLenum type, int stride, void* pointer) =>
        Describe(gl, gl.Arrays.TexCoordSlot, size, type, stride, pointer);

    public static void EdgeFlagPointer(Context gl, int stride, void* pointer) =>
        Describe(gl, ArraySlot.EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer);

    public static void EnableClientState(Context gl, GLenum array) => SetClientState(gl, array, true);

    public static void DisableClientState(Context gl, GLenum array) => SetClientState(gl, array, false);

    public static void ClientActiveTexture(Context gl, GLenum texture)
    {
        if (texture - GL_TEXTURE0 < RendererLimits.TextureUnits)
            gl.Arrays.Selectors.ClientActiveUnit = (int)(texture - GL_TEXTURE0);
        else
            gl.Fail(GL_INVALID_ENUM, $"{texture} is not a texture unit with coordinates");
    }

    public static void InterleavedArrays(Context gl, GLenum format, int stride, void* pointer)
    {
        if (format is < GL_V2F or > GL_T4F_C4F_N3F_V4F)
        {
            gl.Fail(GL_INVALID_ENUM, $"format {format} is not an interleaved format");
            return;
        }
        if (!CheckLocation(gl, stride, pointer))
            return;

        ReadOnlySpan<byte> sizes = InterleavedSizes.Slice((int)(format - GL_V2F) * 4, 4);
        ReadOnlySpan<ArraySlot> slots = [gl.Arrays.TexCoordSlot, ArraySlot.Color, ArraySlot.Normal, ArraySlot.Vertex];
        if (stride == 0)
            stride = (sizes[0] + sizes[1] + sizes[2] + sizes[3]) * sizeof(float);
        var next = (float*)pointer;
        for (int i = 0; i < slots.Length; next += sizes[i++])
        {
            gl.Arrays.Bound.SetEnabled(slots[i], sizes[i] != 0);
            if (sizes[i] == 1)
                Store(gl, slots[i], 4, ComponentType.UnsignedByte, stride, next);
            else if (sizes[i] != 0)
                Store(gl, slots[i], sizes[i], ComponentType.Float, stride, next);
        }
        ReadOnlySpan<ArraySlot> others = [ArraySlot.EdgeFlag, ArraySlot.Index, ArraySlot.SecondaryColor, ArraySlot.FogCoord];
        foreach (ArraySlot slot in others)
            gl.Arrays.Bound.SetEnabled(slot, false);
    }

    public static void PrimitiveRestartIndexNV(Context gl, uint index) => gl.Arrays.Selectors.RestartIndex = index;

    public static void LockArraysEXT(Context gl, int first, int count)
    {
        ref ArraySelectors selectors = ref gl.Arrays.Selectors;
        if (first < 0 || count <= 0)
            gl.Fail(GL_INVALID_VALUE, $"first {first} is negative, or count {count} is not positive");
        else if (selectors.LockCount != 0)
            gl.Fail(GL_INVALID_OPERATION, "the arrays are already locked");
        else
            (selectors.LockFirst, selectors.LockCount) = (first, count);
    }

    public static void UnlockArraysEXT(Context gl)
    {
        ref ArraySelectors selectors = ref gl.Arrays.Selectors;
        if (selectors.LockCount == 0)
            gl.Fail(GL_INVALID_OPERATION, "the arrays are not locked");
        else
            (selectors.LockFirst, selectors.LockCount) = (0, 0);
    }

    internal static void Describe(
        Context gl, ArraySlot slot, int size, GLenum type, int stride, void* pointer, int staticCount = 0, bool normalized = false)
    {
        // Table 2.4, and ARB_vertex_array_bgra with the error that OpenGL 3.2 gave it.
        var (sizeIsLegal, legalTypes) = slot switch
        {
            ArraySlot.Vertex => (size is >= 2 and <= 4, CoordinateTypes),
            ArraySlot.Normal => (true, NormalTypes),
            ArraySlot.Color => (size is 3 or 4 or (int)GL_BGRA, AllTypes),
            ArraySlot.SecondaryColor => (size is 3 or (int)GL_BGRA, AllTypes),
            ArraySlot.FogCoord => (true, FloatTypes),
            ArraySlot.EdgeFlag => (true, AllTypes),
            ArraySlot.Index => (true, IndexTypes),
            >= ArraySlot.Generic0 => (size is (>= 1 and <= 4) or (int)GL_BGRA, AllTypes),
            _ => (size is >= 1 and <= 4, CoordinateTypes),
        };
        int componentType = ClientArray.TypeNames.Find(type);
        if (!sizeIsLegal)
            gl.Fail(GL_INVALID_VALUE, $"size {size} is not one that this array can have");
        else if (staticCount < 0)
            gl.Fail(GL_INVALID_VALUE, $"count {staticCount} is negative");
        else if (componentType < 0 || (legalTypes & (1 << componentType)) == 0)
            gl.Fail(GL_INVALID_ENUM, $"type {type} is not one that this array can have");
        else if (size == (int)GL_BGRA && (type != GL_UNSIGNED_BYTE || (slot >= ArraySlot.Generic0 && !normalized)))
            gl.Fail(GL_INVALID_OPERATION, $"BGRA values must be unsigned bytes and normalized, and these are of type {type}");
        else if (CheckLocation(gl, stride, pointer))
            Store(gl, slot, size, (ComponentType)componentType, stride, pointer, staticCount, normalized);
    }

    private static void SetClientState(Context gl, GLenum array, bool enabled)
    {
        Capability capability = gl.Arrays.FindCapability(array);
        if (!capability.Exists)
            gl.Fail(GL_INVALID_ENUM, $"array {array} is not client state");
        else if (capability.IsEnabled != enabled)
            capability.Toggle();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CheckLocation(Context gl, int stride, void* pointer)
    {
        if (stride < 0)
            return gl.Refuse(GL_INVALID_VALUE, $"stride {stride} is negative");
        if (gl.Arrays.Bound.Name != 0 && gl.Buffers.Array == null && pointer != null)
            return gl.Refuse(GL_INVALID_OPERATION, $"vertex array object {gl.Arrays.Bound.Name} cannot point to client memory");
        return ArrayObjectCommands.CheckBound(gl);
    }

    private static void Store(
        Context gl, ArraySlot slot, int size, ComponentType type, int stride, void* pointer, int staticCount = 0, bool normalized = false)
    {
        ref ClientArray array = ref gl.Arrays.Bound.Change(slot);
        bool isBgra = size == (int)GL_BGRA;
        array.Stream.Data = (byte*)pointer;
        (array.Stream.Type, array.Stream.Bgra) = (type, isBgra);
        array.Stream.Components = (byte)(!isBgra ? size : slot == ArraySlot.SecondaryColor ? 3 : 4);
        array.Stream.Normalized = normalized || slot is ArraySlot.Normal or ArraySlot.Color or ArraySlot.SecondaryColor;
        array.Stream.Stride = stride != 0 ? stride : array.ElementBytes;
        (array.Stride, array.StaticCount) = (stride, staticCount);
        NamedObject.Assign(ref array.Buffer, gl.Buffers.Array);
    }
}
