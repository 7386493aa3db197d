using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Shading;

/// <summary>What a kernel wrote to one slot. The components that it left out are those of (0, 0, 0, 1).</summary>
internal unsafe struct KernelOutput
{
    private const int W = 3;

    private Four<nint> arrays;

    public static float DefaultOf(int component) => component == W ? 1f : 0f;

    /// <returns>Null for a component that the kernel left out.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float>* ArrayOf(int component) => (Vector<float>*)arrays[component];

    public void SetArray(int component, Vector<float>* array) => arrays[component] = (nint)array;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide4 At(nint vector) => new(At(vector, 0), At(vector, 1), At(vector, 2), At(vector, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> At(nint vector, int component) =>
        ArrayOf(component) != null ? ArrayOf(component)[vector] : Lane.All(DefaultOf(component));
}
