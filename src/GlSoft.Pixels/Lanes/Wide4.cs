using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Lanes;

/// <summary>A four-component vector in each lane, stored as a structure of arrays.</summary>
public unsafe struct Wide4
{
    public Vector<float> X, Y, Z, W;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide4(Vector<float> x, Vector<float> y, Vector<float> z, Vector<float> w)
    {
        X = x;
        Y = y;
        Z = z;
        W = w;
    }

    public readonly Wide3 Xyz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(X, Y, Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 All(in Vector4 value) => new(Lane.All(value.X), Lane.All(value.Y), Lane.All(value.Z), Lane.All(value.W));

    /// <summary>Loads consecutive vectors, one into each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide4 Load(Vector4* vectors) =>
        Transpose(LoadRow(vectors), LoadRow(vectors + 1), LoadRow(vectors + 2), LoadRow(vectors + 3));

    /// <summary>Returns the vector in one lane of a value in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 GetLane(Wide4* value, nint lane)
    {
        float* x = (float*)value + lane;
        return new Vector4(x[0], x[Lane.Count], x[2 * Lane.Count], x[3 * Lane.Count]);
    }

    /// <summary>Writes each lane to a vector of its own, <paramref name="stride"/> vectors after the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(Vector4* vectors, nint stride)
    {
        Wide4 rows = Transpose(X, Y, Z, W);
        StoreRow(vectors, stride, rows.X);
        StoreRow(vectors + stride, stride, rows.Y);
        StoreRow(vectors + (2 * stride), stride, rows.Z);
        StoreRow(vectors + (3 * stride), stride, rows.W);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> Dot(in Vector4 plane) => Dot(plane.X, plane.Y, plane.Z, plane.W);

    /// <summary>Multiplies each lane, as a row vector, by a matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide4 Transform(in Matrix4x4 m) => new(
        Dot(m.M11, m.M21, m.M31, m.M41),
        Dot(m.M12, m.M22, m.M32, m.M42),
        Dot(m.M13, m.M23, m.M33, m.M43),
        Dot(m.M14, m.M24, m.M34, m.M44));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector<float> Dot(float x, float y, float z, float w)
    {
        Vector<float> sum = X * Lane.All(x);
        sum = Lane.MultiplyAdd(Y, Lane.All(y), sum);
        sum = Lane.MultiplyAdd(Z, Lane.All(z), sum);
        return Lane.MultiplyAdd(W, Lane.All(w), sum);
    }

    /// <summary>A wide vector is transposed as two 4x4 matrices side by side, so its upper half is the vector four further on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> LoadRow(Vector4* vector) =>
        Lane.IsWide ? Vector.AsVectorSingle(PixelBlock.Load((byte*)vector, 4 * sizeof(Vector4))) : Vector.Load((float*)vector);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRow(Vector4* vector, nint stride, Vector<float> row)
    {
        if (Lane.IsWide)
            PixelBlock.Store((byte*)vector, 4 * stride * sizeof(Vector4), Vector.AsVectorInt32(row));
        else
            row.Store((float*)vector);
    }

    /// <summary>Transposes the 4x4 matrix in each 128 bits of four rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Transpose(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d)
    {
        Vector<int> evenAb = Lane.Evens(Vector.AsVectorInt32(a), Vector.AsVectorInt32(b));
        Vector<int> oddAb = Lane.Odds(Vector.AsVectorInt32(a), Vector.AsVectorInt32(b));
        Vector<int> evenCd = Lane.Evens(Vector.AsVectorInt32(c), Vector.AsVectorInt32(d));
        Vector<int> oddCd = Lane.Odds(Vector.AsVectorInt32(c), Vector.AsVectorInt32(d));
        return new(
            Vector.AsVectorSingle(Lane.Evens(evenAb, evenCd)),
            Vector.AsVectorSingle(Lane.Evens(oddAb, oddCd)),
            Vector.AsVectorSingle(Lane.Odds(evenAb, evenCd)),
            Vector.AsVectorSingle(Lane.Odds(oddAb, oddCd)));
    }
}
