using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Renderer.Sampling;

/// <summary>The face that a direction points at, in each lane (OpenGL 1.5, table 3.19).</summary>
internal readonly struct CubeFaces
{
    private readonly Vector<int> isX, isY;

    /// <summary>The sign bit of the major axis.</summary>
    private readonly Vector<float> sign;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CubeFaces(Wide3 direction)
    {
        Vector<float> x = Vector.Abs(direction.X), y = Vector.Abs(direction.Y), z = Vector.Abs(direction.Z);
        isX = Vector.GreaterThan(x, Lane.Max(y, z));
        isY = Vector.AndNot(Vector.GreaterThan(y, z), isX);
        sign = Lane.Select(isX, direction.X, Lane.Select(isY, direction.Y, direction.Z)) & Lane.All(-0f);
    }

    /// <summary>From 0 for +X to 5 for -Z.</summary>
    public Vector<int> Index
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.All(4) + (isX << 2) + (isY << 1) + (Vector.AsVectorInt32(sign) >>> 31);
    }

    /// <summary>Where a direction meets the plane of the face, which runs from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<float> S, Vector<float> T) Project(Wide3 direction)
    {
        Wide3 turned = Turn(direction);
        Vector<float> half = Lane.All(0.5f), scale = half / turned.Z;
        return (Lane.MultiplyAdd(turned.X, scale, half), Lane.MultiplyAdd(turned.Y, scale, half));
    }

    /// <summary>The derivative of <see cref="Project"/>, from that of the direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3 Change(Wide3 direction, Wide3 change)
    {
        Wide3 turned = Turn(direction), moved = Turn(change);
        return ((moved * turned.Z) - (turned * moved.Z)) * (Lane.All(0.5f) / (turned.Z * turned.Z));
    }

    /// <summary>The direction's components across the face, up it, and towards it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Wide3 Turn(Wide3 direction) => new(
        Lane.Select(isY, direction.X, Lane.Select(isX, -direction.Z, direction.X) ^ sign),
        Lane.Select(isY, direction.Z ^ sign, -direction.Y),
        Lane.Select(isX, direction.X, Lane.Select(isY, direction.Y, direction.Z)) ^ sign);
}
