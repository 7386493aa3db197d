using System.Numerics;
using System.Runtime.CompilerServices;

namespace GlSoft.Pixels.Lanes;

/// <summary>A three-component vector in each lane, stored as a structure of arrays.</summary>
public struct Wide3
{
    public Vector<float> X, Y, Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3(Vector<float> x, Vector<float> y, Vector<float> z)
    {
        X = x;
        Y = y;
        Z = z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 All(in Vector4 value) => new(Lane.All(value.X), Lane.All(value.Y), Lane.All(value.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Dot(Wide3 a, Wide3 b) => Lane.MultiplyAdd(a.X, b.X, Lane.MultiplyAdd(a.Y, b.Y, a.Z * b.Z));

    /// <summary>Returns a * b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 MultiplyAdd(Wide3 a, Wide3 b, Wide3 c) =>
        new(Lane.MultiplyAdd(a.X, b.X, c.X), Lane.MultiplyAdd(a.Y, b.Y, c.Y), Lane.MultiplyAdd(a.Z, b.Z, c.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 MultiplyAdd(Wide3 a, Vector<float> b, Wide3 c) => MultiplyAdd(a, new Wide3(b, b, b), c);

    /// <summary>Returns one over the length. That is finite even for a zero vector, so normalizing one leaves it zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> InverseLength()
    {
        const float LeastSquaredLength = 1e-37f;
        return Vector<float>.One / Vector.SquareRoot(Lane.Max(Dot(this, this), Lane.All(LeastSquaredLength)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide3 Normalized() => this * InverseLength();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 operator +(Wide3 a, Wide3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 operator -(Wide3 a, Wide3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 operator *(Wide3 a, Vector<float> b) => new(a.X * b, a.Y * b, a.Z * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 operator *(Wide3 a, Wide3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3 Select(Vector<int> mask, Wide3 set, Wide3 clear) =>
        new(Lane.Select(mask, set.X, clear.X), Lane.Select(mask, set.Y, clear.Y), Lane.Select(mask, set.Z, clear.Z));
}
