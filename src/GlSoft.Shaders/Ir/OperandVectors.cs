using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Shaders.Ir;

/// <summary>An operand's vectors in turn: an array of them or, with a stride of zero, one vector over and over.</summary>
internal unsafe struct VectorSource
{
    public Vector<int>* Current;
    public nint StrideBytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance() => Current = (Vector<int>*)((byte*)Current + StrideBytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly VectorSource BeforeFirst() => this with { Current = (Vector<int>*)((byte*)Current - StrideBytes) };
}

/// <summary>
/// The vectors that an op is to read and write. Each <see cref="Evaluator"/> has its own loop over them, so that the interpreter makes
/// one call for a whole batch and the arithmetic is inlined.
/// </summary>
internal unsafe struct OperandVectors
{
    public VectorSource A, B, C;
    public Vector<int>* Results;
    public int Count, Immediate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Enumerator GetEnumerator() => new(this);

    /// <summary>Does all the work of an op on two integers for which <see cref="Vector"/> has no method.</summary>
    public readonly void ComputeEachLane(Func<int, int, int> compute)
    {
        foreach (VectorOperands vectors in this)
            vectors.ComputeEachLane(compute);
    }

    public struct Enumerator
    {
        private readonly Vector<int>* end;
        private Vector<int>* result;
        private VectorSource a, b, c;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Enumerator(in OperandVectors all)
        {
            end = all.Results + all.Count;
            result = all.Results - 1;
            a = all.A.BeforeFirst();
            b = all.B.BeforeFirst();
            c = all.C.BeforeFirst();
        }

        public readonly VectorOperands Current => new(a.Current, b.Current, c.Current, result);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            a.Advance();
            b.Advance();
            c.Advance();
            result++;
            return result < end;
        }
    }
}

/// <summary>One vector of each operand, and the place of their result.</summary>
internal readonly unsafe struct VectorOperands(Vector<int>* a, Vector<int>* b, Vector<int>* c, Vector<int>* result)
{
    public Vector<float> A => *(Vector<float>*)a;

    public Vector<float> B => *(Vector<float>*)b;

    public Vector<float> C => *(Vector<float>*)c;

    public Vector<int> IntA => *a;

    public Vector<int> IntB => *b;

    public void Put(Vector<int> vector) => *result = vector;

    public void Put(Vector<float> vector) => *(Vector<float>*)result = vector;

    public void ComputeEachLane(Func<int, int, int> compute)
    {
        for (int lane = 0; lane < Vector<int>.Count; lane++)
            ((int*)result)[lane] = compute(((int*)a)[lane], ((int*)b)[lane]);
    }
}
