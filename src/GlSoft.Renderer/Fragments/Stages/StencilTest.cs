using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stencil test, with the depth test inside it (OpenGL 1.5, section 4.1.5).</summary>
internal readonly unsafe struct StencilTest(in FragmentState state, in Attachment attachment, bool testsDepth)
{
    private readonly Surface stencil = new(attachment);
    private readonly bool writesDepth = state.WritesDepth;
    private readonly Side front = new(state.FrontStencil), back = new(state.BackStencil);

    private bool TestsDepth => testsDepth;

    public static void Run(Batch* batch, Stage* stage)
    {
        var test = (StencilTest*)stage->Data;
        Surface stencil = test->stencil;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            BlockOrigin* block = batch->Blocks.At(i);
            Side* side = block->Source->Primitive->Has(PrimitiveTraits.BackFacing) ? &test->back : &test->front;
            byte* pixels = stencil.At(block->X, block->Y);
            Vector<int> stored = PixelBlock.Load(pixels, stencil.Pitch), old = stored & Lane.All(255), alive = batch->Masks[i];
            Vector<int> passed = alive & side->Test.Holds(Lane.All(side->Reference), old & Lane.All(side->ValueMask)), visible = passed;
            if (test->TestsDepth)
                visible = FragmentTests.TestDepth(batch, i, passed, test->writesDepth);
            batch->Masks[i] = visible;
            if (side->WriteMask == 0)
                continue;

            Vector<int> changes = side->Fail.Changes(old, Vector.AndNot(alive, passed))
                | side->DepthFail.Changes(old, Vector.AndNot(passed, visible)) | side->Pass.Changes(old, visible);

            // Depth is often in the same words.
            if (test->TestsDepth && test->writesDepth)
                stored = PixelBlock.Load(pixels, stencil.Pitch);
            PixelBlock.Store(pixels, stencil.Pitch, stored ^ (changes & Lane.All(side->WriteMask)));
        }
    }

    private readonly struct Side(in StencilFace face)
    {
        public readonly RangeTest Test = new(face.Test);
        public readonly int Reference = face.Reference & face.ValueMask, ValueMask = face.ValueMask;

        /// <summary>Zero too where no operation changes anything.</summary>
        public readonly int WriteMask = (face.Fail | face.DepthFail | face.Pass) == StencilOp.Keep ? 0 : face.WriteMask;
        public readonly Operation Fail = new(face.Fail, face.Reference), DepthFail = new(face.DepthFail, face.Reference);
        public readonly Operation Pass = new(face.Pass, face.Reference);
    }

    /// <summary>Any operation, as: keep some bits, flip some, add a step, and leave alone a value that is at its limit.</summary>
    private readonly struct Operation(StencilOp operation, byte reference)
    {
        private readonly bool keeps = operation == StencilOp.Keep;
        private readonly int kept = operation is StencilOp.Zero or StencilOp.Replace ? 0 : 255;
        private readonly int flipped = operation == StencilOp.Replace ? reference : operation == StencilOp.Invert ? 255 : 0;
        private readonly int limit = operation == StencilOp.Increment ? 255 : operation == StencilOp.Decrement ? 0 : -1;
        private readonly int step = operation switch
        {
            StencilOp.Increment or StencilOp.IncrementWrap => 1,
            StencilOp.Decrement or StencilOp.DecrementWrap => -1,
            _ => 0,
        };

        /// <summary>The bits that change in the lanes of the mask.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> Changes(Vector<int> old, Vector<int> mask) => keeps
            ? Vector<int>.Zero
            : ((((old & Lane.All(kept)) ^ Lane.All(flipped)) + Lane.All(step)) ^ old)
                & Vector.AndNot(mask, Vector.Equals(old, Lane.All(limit)));
    }
}
