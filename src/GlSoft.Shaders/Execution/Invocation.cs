using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// One run of a kernel over a batch of vertices or fragments. Each scalar of the shader is an array of vectors, with a lane for
/// each vertex or fragment. A fragment shader's vector is a pixel block, so derivatives are differences between its lanes.
/// </summary>
public unsafe struct Invocation
{
    public const int MostVectors = 32;

    /// <summary>The length of an array. The vectors past <see cref="MostVectors"/> are the host's to overwrite.</summary>
    public const int ArrayVectors = MostVectors + 4;

    /// <summary><see cref="Kernel.ArrayCount"/> arrays, aligned to a cache line. They hold old memory, but for the inputs.</summary>
    public Vector<float>* Arrays;

    /// <summary>What <see cref="Kernel.Prepare"/> wrote.</summary>
    public float* Constants;

    /// <summary>
    /// For each vector, all bits set in the lanes that count. The others hold anything, NaN too: they are computed, for the sake
    /// of derivatives, but must not keep a loop going.
    /// </summary>
    public Vector<int>* Live;
    public int Vectors;

    /// <summary>Samples a texture for every vector of the batch.</summary>
    public delegate*<Invocation*, SampleRequest*, void> Sample;
    public void* Host;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float>* Array(int index) => Arrays + ((nint)index * ArrayVectors);
}

public enum LevelChoice : byte
{
    /// <summary>From the coordinates' derivatives; the base level in a vertex shader.</summary>
    Implicit,
    Biased,
    Explicit,
    Gradients,
}

/// <summary>A texture lookup, by the numbers of the arrays that hold its operands. <see cref="None"/> stands for no array.</summary>
public unsafe struct SampleRequest
{
    public const ushort None = ushort.MaxValue;

    /// <summary>Which of the stage's textures it reads.</summary>
    public byte Texture;
    public LevelChoice Choice;

    /// <summary>s, t and r, already divided by q. A depth comparison's reference is r.</summary>
    public fixed ushort Coordinates[3];

    /// <summary>The bias or the level of detail.</summary>
    public ushort Level;

    /// <summary>The coordinates' derivatives in x, and then in y.</summary>
    public fixed ushort Gradients[6];

    /// <summary>Red, green, blue and alpha. They may be the operands' arrays.</summary>
    public fixed ushort Results[4];
}
