using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// The words of local memory that one step may touch. Each word is an array like any value's, so lanes that agree on an offset, as they
/// do in a counted loop, load or store one whole vector.
/// </summary>
internal readonly unsafe struct LocalMemory
{
    private readonly NativeSpan<Vector<int>> words;
    private readonly int wordCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LocalMemory(in Step step, Invocation* invocation, int firstLocalArray)
    {
        wordCount = step.Count;
        words = new(invocation->Array(firstLocalArray + step.First), (nint)wordCount * Invocation.ArrayVectors);
    }

    public static void Load(in Step step, Invocation* invocation, int firstLocalArray)
    {
        var memory = new LocalMemory(step, invocation, firstLocalArray);
        Vector<int> roomForOffset;
        invocation->Locate(step.Offset, &roomForOffset, out VectorSource offsets);
        Vector<int>* results = invocation->BitsOf(step.Data.Index);
        for (int vector = 0, count = invocation->Vectors; vector < count; vector++)
        {
            int* laneOffsets = (int*)offsets.Current;
            if (AreEqual(offsets.Current))
            {
                results[vector] = *memory.At(laneOffsets[0], vector);
            }
            else
            {
                for (int lane = 0; lane < Lane.Count; lane++)
                    ((int*)(results + vector))[lane] = ((int*)memory.At(laneOffsets[lane], vector))[lane];
            }
            offsets.Advance();
        }
    }

    public static void Store(in Step step, Invocation* invocation, int firstLocalArray)
    {
        var memory = new LocalMemory(step, invocation, firstLocalArray);
        Vector<int> roomForOffset, roomForData, roomForMask;
        invocation->Locate(step.Offset, &roomForOffset, out VectorSource offsets);
        invocation->Locate(step.Data, &roomForData, out VectorSource data);
        invocation->Locate(step.Mask, &roomForMask, out VectorSource masks);
        for (int vector = 0, count = invocation->Vectors; vector < count; vector++)
        {
            int* laneOffsets = (int*)offsets.Current;
            if (AreEqual(offsets.Current))
            {
                Vector<int>* word = memory.At(laneOffsets[0], vector);
                *word = Lane.Select(*masks.Current, *data.Current, *word);
            }
            else
            {
                for (int lane = 0; lane < Lane.Count; lane++)
                {
                    if (((int*)masks.Current)[lane] != 0)
                        ((int*)memory.At(laneOffsets[lane], vector))[lane] = ((int*)data.Current)[lane];
                }
            }
            offsets.Advance();
            data.Advance();
            masks.Advance();
        }
    }

    public static void Clear(in Step step, Invocation* invocation, int firstLocalArray)
    {
        var memory = new LocalMemory(step, invocation, firstLocalArray);
        for (int word = 0; word < step.Count; word++)
        {
            Vector<int>* vectors = memory.At(word, 0);
            for (int vector = 0, count = invocation->Vectors; vector < count; vector++)
                vectors[vector] = Vector<int>.Zero;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreEqual(Vector<int>* lanes) => *lanes == Lane.All(*(int*)lanes);

    /// <summary>Compared as unsigned, a negative offset is too large too. A lane whose result is not needed may hold any offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<int>* At(int offset, int vector)
    {
        nint word = (nint)Math.Min((uint)offset, (uint)wordCount - 1);
        return words.At((word * Invocation.ArrayVectors) + vector);
    }
}
