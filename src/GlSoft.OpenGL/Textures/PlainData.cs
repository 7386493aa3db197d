using System.Numerics;
using System.Runtime.InteropServices;

namespace GlSoft.OpenGL.Textures;

/// <summary>Small operations on the plain values that texture state is made of.</summary>
internal static class PlainData
{
    /// <summary>Whether two structures without padding hold the same bits.</summary>
    public static bool AreSame<T>(in T left, in T right)
        where T : unmanaged =>
        MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in left)).SequenceEqual(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in right)));

    /// <summary>Clamps to [0, 1]; NaN gives 0.</summary>
    public static float Saturate(float value) => value > 0 ? Math.Min(value, 1) : 0;

    public static Vector4 Saturate(Vector4 color) => new(Saturate(color.X), Saturate(color.Y), Saturate(color.Z), Saturate(color.W));

    /// <summary>NaN gives 0, so that none reaches the sampler.</summary>
    public static float Ordered(float value) => float.IsNaN(value) ? 0 : value;
}
