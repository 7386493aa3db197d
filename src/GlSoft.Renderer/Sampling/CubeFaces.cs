using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Sampling;

/// <summary>The face that a direction points at, in each lane (OpenGL 1.5, table 3.19).</summary>
internal readonly struct CubeFaces
{
    /// <summary>Where the major axis is x, and where it is y. In the other lanes it is z.</summary>
    private readonly Vector<int> isX, isY;

    /// <summary>The sign bit of the major axis. An exclusive or with it negates a value on the negative faces.</summary>
    private readonly Vector<float> sign;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CubeFaces(Wide3 direction)
    {
        Vector<float> x = Vector.Abs(direction.X), y = Vector.Abs(direction.Y), z = Vector.Abs(direction.Z);
        isX = Vector.GreaterThan(x, Lane.Max(y, z));
        isY = Vector.AndNot(Vector.GreaterThan(y, z), isX);
        Vector<float> major = Lane.Select(isX, direction.X, Lane.Select(isY, direction.Y, direction.Z));
        sign = major & Lane.All(float.NegativeZero);
    }

    /// <summary>The face's number, from 0 for +X to 5 for -Z.</summary>
    public Vector<int> Index
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // A true mask is -1, so this counts down from +Z's 4: by four for x, and by two for y.
            Vector<int> positiveFace = Lane.All(4) + (isX << 2) + (isY << 1);
            return positiveFace + (Vector.AsVectorInt32(sign) >>> 31);
        }
    }

    /// <summary>Returns where a direction meets the plane of the face, on which the face runs from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<float> S, Vector<float> T) Project(Wide3 direction)
    {
        Wide3 onFace = ToFaceAxes(direction);
        Vector<float> half = Lane.All(0.5f), scale = half / onFace.Z;
        return (Lane.MultiplyAdd(onFace.X, scale, half), Lane.MultiplyAdd(onFace.Y, scale, half));
    }

    /// <summary>Returns the derivative of <see cref="Project"/>, given that of the direction. This is the quotient rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3 Change(Wide3 direction, Wide3 change)
    {
        Wide3 onFace = ToFaceAxes(direction), changeOnFace = ToFaceAxes(change);
        Wide3 numerator = (changeOnFace * onFace.Z) - (onFace * changeOnFace.Z);
        return numerator * (Lane.All(0.5f) / (onFace.Z * onFace.Z));
    }

    /// <summary>Returns the table's sc, tc and |ma|: a direction's components across the face, up it, and towards it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Wide3 ToFaceAxes(Wide3 direction)
    {
        Vector<float> across = Lane.Select(isY, direction.X, Lane.Select(isX, -direction.Z, direction.X) ^ sign);
        Vector<float> up = Lane.Select(isY, direction.Z ^ sign, -direction.Y);
        Vector<float> towards = Lane.Select(isX, direction.X, Lane.Select(isY, direction.Y, direction.Z)) ^ sign;
        return new(across, up, towards);
    }
}
