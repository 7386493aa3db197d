using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// One run of a kernel over a batch of vertices or fragments. Each scalar of the shader is an array of vectors, with a lane for
/// each vertex or fragment. A fragment shader's vector is a pixel block, so derivatives are differences between its lanes.
/// </summary>
public unsafe struct Invocation
{
    public const int MostVectors = 32;

    /// <summary>
    /// The length of an array. An unrolled loop, and the host, may write past the batch's last vector up to here. That it is no power
    /// of two also spreads the arrays over the cache's sets.
    /// </summary>
    public const int ArrayVectors = MostVectors + 4;

    /// <summary><see cref="Kernel.ArrayCount"/> arrays, aligned to a cache line. They hold old memory, but for the inputs.</summary>
    public Vector<float>* Arrays;

    /// <summary>What <see cref="Kernel.Prepare"/> wrote.</summary>
    public uint* Constants;

    /// <summary>
    /// For each vector, the mask of the lanes whose results count. The others hold anything, NaN too: they are computed like the
    /// rest, but do not keep a loop going.
    /// </summary>
    public Vector<int>* Live;
    public int Vectors;

    /// <summary>Accesses a texture for every vector of the batch.</summary>
    public delegate*<Invocation*, TextureRequest*, void> AccessTexture;

    /// <summary>Takes a vertex or the end of a strip from the live lanes in the request's mask.</summary>
    public delegate*<Invocation*, in EmitRequest, void> Emit;
    public void* Host;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float>* Array(int index) => Arrays + ((nint)index * ArrayVectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly Vector<int>* BitsOf(int array) => (Vector<int>*)Array(array);

    /// <summary>Finds the operand's vectors. A constant is spread over the lanes of <paramref name="room"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly void Locate(Operand operand, Vector<int>* room, out VectorSource source)
    {
        if (operand.IsArray)
        {
            source.Current = BitsOf(operand.Index);
            source.StrideBytes = sizeof(Vector<int>);
            return;
        }
        if (operand.IsConstant)
            *room = Lane.All((int)Constants[operand.Index]);
        source.Current = room;
        source.StrideBytes = 0;
    }
}

/// <summary>What a geometry shader hands to the host.</summary>
public readonly ref struct EmitRequest
{
    /// <summary>True for the end of a strip, and false for a vertex.</summary>
    public bool EndsPrimitive { get; init; }

    /// <summary>The array with the mask of the lanes that emit.</summary>
    public int MaskArray { get; init; }

    /// <summary>The vertex's components, ordered by slot and component.</summary>
    public ReadOnlySpan<Port> Ports { get; init; }
}
