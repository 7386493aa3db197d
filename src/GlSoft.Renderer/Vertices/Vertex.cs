using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>A vertex in window space. Its attributes follow it, four floats each, as its <see cref="VertexLayout"/> says.</summary>
internal unsafe struct Vertex
{
    /// <summary>In subpixels.</summary>
    public int X, Y;

    /// <summary>Depth, scaled to 24 bits.</summary>
    public float Z;
    public float InverseW;

    public Vector4* Attributes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Vector4*)Unsafe.AsPointer(ref this) + 1;
    }
}

/// <summary>Window coordinates in fixed point.</summary>
internal static class Subpixels
{
    public const int Bits = RendererLimits.SubpixelBits;
    public const int One = 1 << Bits;
    public const int Half = One / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CenterOf(int pixel) => (pixel << Bits) + Half;

    /// <summary>The first pixel whose centre is at the position or past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstPixelFrom(int position) => (position + Half - 1) >> Bits;
}
