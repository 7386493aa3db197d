using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Vertices;

/// <summary>Window coordinates in fixed point. Pixel n reaches from n to n + 1, so its centre is at n + 1/2.</summary>
internal static class Subpixels
{
    public const int Bits = RendererLimits.SubpixelBits;
    public const int One = 1 << Bits;
    public const int Half = One / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CenterOf(int pixel) => (pixel << Bits) + Half;

    /// <summary>Returns the pixel that contains a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PixelOf(int position) => position >> Bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NearestPixelBoundary(int position) => (position + Half) >> Bits;

    /// <summary>Returns the first pixel whose centre is at the position or past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstPixelFrom(int position) => (position + Half - 1) >> Bits;

    /// <inheritdoc cref="FirstPixelFrom(int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> FirstPixelFrom(Vector128<int> positions) => (positions + Vector128.Create(Half - 1)) >> Bits;
}
