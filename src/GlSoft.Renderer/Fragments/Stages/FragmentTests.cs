using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

internal struct AlphaTest
{
    public RangeTest Test;
    public int Reference;

    /// <summary>An alpha of one, in the bits of the target, to which both sides are rounded.</summary>
    public float One;
}

/// <summary>The tests that the rasteriser's own depth test leaves (OpenGL 1.5, sections 4.1.4 to 4.1.7).</summary>
internal static unsafe class FragmentTests
{
    public static void Alpha<T>(Batch* batch, Stage* stage)
        where T : unmanaged, IColor<T>
    {
        AlphaTest alpha = *(AlphaTest*)stage->Data;
        Vector<int> reference = Lane.All(alpha.Reference), shift = Lane.All(alpha.Test.Shift), limit = Lane.All(alpha.Test.Limit);
        var colors = batch->Colors<T>(stage->A);
        var masks = batch->Masks;
        for (nint i = 0, count = batch->Count; i < count; i++)
            masks[i] &= RangeTest.Holds(T.QuantizeAlpha(colors[i], alpha.One), reference, shift, limit);
    }

    public static void Depth<TWrites>(Batch* batch, Stage* stage)
        where TWrites : struct, IFlag
    {
        for (nint i = 0, count = batch->Count; i < count; i++)
            batch->Masks[i] = TestDepth(batch, i, batch->Masks[i], TWrites.IsSet);
    }

    /// <summary>The data is a <see cref="SampleCounter"/>.</summary>
    public static void CountSamples(Batch* batch, Stage* stage)
    {
        Vector<int> negated = Vector<int>.Zero;
        for (nint i = 0, count = batch->Count; i < count; i++)
            negated += batch->Masks[i];
        ((SampleCounter*)stage->Data)->Add(-Vector.Sum(negated));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> TestDepth(Batch* batch, nint block, Vector<int> alive, bool writes)
    {
        FragmentProgram* program = batch->Program;
        byte* pixels = program->Depth.At(batch->Blocks[block].X, batch->Blocks[block].Y);
        Vector<int> stored = PixelBlock.Load(pixels, program->Depth.Pitch), depth = batch->Depths[block];
        Vector<int> visible = alive & program->DepthTest.Holds(depth, stored >>> 8);
        if (writes)
            PixelBlock.Store(pixels, program->Depth.Pitch, Vector.ConditionalSelect(visible << 8, depth << 8, stored));
        return visible;
    }
}
