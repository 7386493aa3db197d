using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

internal struct AlphaTest
{
    public RangeTest Test;
    public int Reference;

    /// <summary>An alpha of one, in the bits of the target, to which both sides are rounded.</summary>
    public float One;
}

internal struct StencilTest
{
    public Surface Stencil;
    public StencilFace Front, Back;
    public bool TestsDepth, WritesDepth;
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

    public static void StencilAndDepth(Batch* batch, Stage* stage)
    {
        var state = (StencilTest*)stage->Data;
        RangeTest frontTest = new(state->Front.Test), backTest = new(state->Back.Test);
        Surface stencil = state->Stencil;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            BlockOrigin block = batch->Blocks[i];
            bool isBack = block.Source->Primitive->Has(PrimitiveTraits.BackFacing);
            StencilFace* face = isBack ? &state->Back : &state->Front;
            byte* pixels = stencil.At(block.X, block.Y);
            Vector<int> old = PixelBlock.Load(pixels, stencil.Pitch) & Lane.All(255), alive = batch->Masks[i];
            Vector<int> passed = alive
                & (isBack ? backTest : frontTest).Holds(Lane.All(face->Reference & face->ValueMask), old & Lane.All(face->ValueMask));
            Vector<int> visible = state->TestsDepth ? TestDepth(batch, i, passed, state->WritesDepth) : passed;
            batch->Masks[i] = visible;
            if (face->WriteMask == 0 || (face->Fail | face->DepthFail | face->Pass) == StencilOp.Keep)
                continue;

            Vector<int> changes = Changes(face->Fail, face, old, Vector.AndNot(alive, passed))
                | Changes(face->DepthFail, face, old, Vector.AndNot(passed, visible))
                | Changes(face->Pass, face, old, visible);

            // Loaded again, since depth is often in the same words.
            PixelBlock.Store(pixels, stencil.Pitch, PixelBlock.Load(pixels, stencil.Pitch) ^ (changes & Lane.All(face->WriteMask)));
        }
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
    private static Vector<int> TestDepth(Batch* batch, nint block, Vector<int> alive, bool writes)
    {
        FragmentProgram* program = batch->Program;
        byte* pixels = program->Depth.At(batch->Blocks[block].X, batch->Blocks[block].Y);
        Vector<int> stored = PixelBlock.Load(pixels, program->Depth.Pitch), depth = batch->Depths[block];
        Vector<int> visible = alive & program->DepthTest.Holds(depth, stored >>> 8);
        if (writes)
            PixelBlock.Store(pixels, program->Depth.Pitch, Vector.ConditionalSelect(visible << 8, depth << 8, stored));
        return visible;
    }

    /// <summary>The bits that an operation flips in the lanes of the mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Changes(StencilOp operation, StencilFace* face, Vector<int> old, Vector<int> mask)
    {
        if (operation == StencilOp.Keep)
            return Vector<int>.Zero;
        Vector<int> value = operation switch
        {
            StencilOp.Zero => Vector<int>.Zero,
            StencilOp.Replace => Lane.All(face->Reference),
            StencilOp.Increment => old - Vector.LessThan(old, Lane.All(255)),
            StencilOp.Decrement => old + Vector.GreaterThan(old, Vector<int>.Zero),
            StencilOp.Invert => ~old,
            StencilOp.IncrementWrap => old + Vector<int>.One,
            _ => old - Vector<int>.One,
        };
        return (value ^ old) & mask;
    }
}
