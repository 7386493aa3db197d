using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Shaders.Ir;

/// <summary>An operand's vectors in turn: an array of them, or one vector over and over.</summary>
internal unsafe struct VectorSource(Vector<int>* first, bool isRepeated)
{
    public Vector<int>* Current = first;

    private readonly nint strideBytes = isRepeated ? 0 : sizeof(Vector<int>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance() => Current = (Vector<int>*)((byte*)Current + strideBytes);
}

/// <summary>
/// Walks an op's operands and results a vector at a time. Each <see cref="Evaluator"/> has its own loop round a cursor, so that the
/// interpreter makes one call for a whole batch and the arithmetic is inlined.
/// </summary>
internal unsafe struct VectorCursor(Vector<int>* results, int count, VectorSource a, VectorSource b, VectorSource c, int immediate)
{
    private readonly Vector<int>* end = results + count;
    private Vector<int>* result = results;
    private VectorSource a = a, b = b, c = c;

    public readonly bool HasMore => result < end;

    public readonly int Immediate { get; } = immediate;

    public readonly Vector<float> A => *(Vector<float>*)a.Current;

    public readonly Vector<float> B => *(Vector<float>*)b.Current;

    public readonly Vector<float> C => *(Vector<float>*)c.Current;

    public readonly Vector<int> IntA => *a.Current;

    public readonly Vector<int> IntB => *b.Current;

    /// <summary>Stores the result for the current operands, and moves on to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(Vector<int> vector)
    {
        *result++ = vector;
        a.Advance();
        b.Advance();
        c.Advance();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(Vector<float> vector) => Put(Vector.AsVectorInt32(vector));

    /// <summary>Does all the work of an op on two integers for which <see cref="Vector"/> has no method.</summary>
    public void PutEachLane(Func<int, int, int> compute)
    {
        while (HasMore)
        {
            Vector<int> vector;
            for (int lane = 0; lane < Vector<int>.Count; lane++)
                ((int*)&vector)[lane] = compute(((int*)a.Current)[lane], ((int*)b.Current)[lane]);
            Put(*&vector);
        }
    }
}
