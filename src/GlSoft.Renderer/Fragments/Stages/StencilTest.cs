using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments.Depth;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Fragments.Stages;

/// <summary>The stencil test, with the depth test inside it (OpenGL 2.1, sections 4.1.5 and 4.1.6).</summary>
internal readonly unsafe struct StencilTest
{
    private const int LargestIndex = byte.MaxValue;

    private readonly ImageSlice stencil;
    private readonly Face front, back;
    private readonly int word;
    private readonly bool testsDepth, writesDepth;

    public StencilTest(in FragmentState state, in Attachment attachment, bool testsDepth)
    {
        stencil = new ImageSlice(attachment);
        front = new Face(state.FrontStencil);
        back = new Face(state.BackStencil);
        word = WordOf(attachment.Image.Format);
        this.testsDepth = testsDepth;
        writesDepth = testsDepth && state.WritesDepth;
    }

    /// <summary>The same test on other texels of the same format.</summary>
    public StencilTest(in StencilTest test, ImageSlice texels)
    {
        this = test;
        stencil = texels;
    }

    /// <summary>Which 32-bit word of a texel has the stencil index in its lowest 8 bits: always the last.</summary>
    public static int WordOf(TexelFormat format) => (format.BytesPerTexel() - 1) / sizeof(uint);

    /// <summary>How far the stencil index lies from a texel's lowest bit.</summary>
    public static int ShiftOf(TexelFormat format) => 32 * WordOf(format);

    /// <summary>The stage for a stencil image of any format. Its data is a <see cref="StencilTest"/>.</summary>
    public static void Run<TDepth>(Batch* batch, Stage* stage)
        where TDepth : struct, IDepthFormat
    {
        // The usual pair of formats has a loop of its own, which calls nothing and so keeps its vectors in registers.
        if (typeof(TDepth) == typeof(Depth24) && ((StencilTest*)stage->Data)->stencil.BytesPerTexel == sizeof(uint))
            TestBlocks<Depth24, With<OneWordTexels>>(batch, stage);
        else
            TestBlocks<TDepth, Without<OneWordTexels>>(batch, stage);
    }

    private static void TestBlocks<TDepth, TOneWord>(Batch* batch, Stage* stage)
        where TDepth : struct, IDepthFormat
        where TOneWord : struct, IFlag<OneWordTexels>
    {
        var test = (StencilTest*)stage->Data;
        ImageSlice stencil = test->stencil;
        int bytesPerTexel = TOneWord.IsSet ? sizeof(uint) : stencil.BytesPerTexel;
        for (nint i = 0, count = batch->Count; i < count; i++)
        {
            BlockOrigin* block = batch->Blocks.At(i);
            Face* face = block->Source->Primitive->Has(PrimitiveTraits.BackFacing) ? &test->back : &test->front;
            byte* texels = stencil.At(block->X, block->Y, bytesPerTexel);
            Vector<int> words = BlockWords.Load(texels, stencil.Pitch, bytesPerTexel, test->word);
            Vector<int> indices = words & Lane.All(LargestIndex);

            Vector<int> alive = batch->Masks[i];
            Vector<int> passedStencil = alive & face->Comparison.Holds(Lane.All(face->Reference), indices & Lane.All(face->ValueMask));
            Vector<int> passedBoth = passedStencil;
            if (test->testsDepth)
                passedBoth = DepthTest<TDepth>.TestBlock(batch, i, passedStencil, test->writesDepth);
            batch->Masks[i] = passedBoth;
            if (face->WriteMask == 0)
                continue;

            Vector<int> changedBits = face->Fail.ChangedBits(indices, Vector.AndNot(alive, passedStencil));
            changedBits |= face->DepthFail.ChangedBits(indices, Vector.AndNot(passedStencil, passedBoth));
            changedBits |= face->Pass.ChangedBits(indices, passedBoth);

            // The depth test may just have written to the same words.
            if (test->writesDepth)
                words = BlockWords.Load(texels, stencil.Pitch, bytesPerTexel, test->word);
            words ^= changedBits & Lane.All(face->WriteMask);
            BlockWords.Store(texels, stencil.Pitch, bytesPerTexel, test->word, words);
        }
    }

    /// <summary>The feature of a stencil image whose texels are known to have 32 bits.</summary>
    private struct OneWordTexels;

    private readonly struct Face
    {
        public readonly RangeTest Comparison;

        /// <summary>The value mask has already been applied to the reference.</summary>
        public readonly int Reference, ValueMask;

        /// <summary>It is also zero where every operation keeps the index.</summary>
        public readonly int WriteMask;
        public readonly Operation Fail, DepthFail, Pass;

        public Face(in StencilFace face)
        {
            Comparison = new RangeTest(face.Test);
            Reference = face.Reference & face.ValueMask;
            ValueMask = face.ValueMask;
            bool alwaysKeeps = face is { Fail: StencilOp.Keep, DepthFail: StencilOp.Keep, Pass: StencilOp.Keep };
            WriteMask = alwaysKeeps ? 0 : face.WriteMask;
            Fail = new Operation(face.Fail, face.Reference);
            DepthFail = new Operation(face.DepthFail, face.Reference);
            Pass = new Operation(face.Pass, face.Reference);
        }
    }

    /// <summary>
    /// Every stencil operation has one form, so that none needs code of its own: keep some bits of the index, flip some, and add a step.
    /// An index that is at the operation's limit stays as it is, which is how incrementing and decrementing saturate.
    /// </summary>
    private readonly struct Operation
    {
        private const int NoLimit = -1;

        private readonly bool changesNothing;
        private readonly int keptBits, flippedBits, step, limit;

        public Operation(StencilOp operation, byte reference)
        {
            changesNothing = operation == StencilOp.Keep;
            (keptBits, flippedBits, step, limit) = operation switch
            {
                StencilOp.Zero => (0, 0, 0, NoLimit),
                StencilOp.Replace => (0, reference, 0, NoLimit),
                StencilOp.Increment => (LargestIndex, 0, 1, LargestIndex),
                StencilOp.Decrement => (LargestIndex, 0, -1, 0),
                StencilOp.Invert => (LargestIndex, LargestIndex, 0, NoLimit),
                StencilOp.IncrementWrap => (LargestIndex, 0, 1, NoLimit),
                StencilOp.DecrementWrap => (LargestIndex, 0, -1, NoLimit),
                _ => (LargestIndex, 0, 0, NoLimit),
            };
        }

        /// <summary>The bits in which the new indices differ from the old, in the lanes of the mask. Only the lowest 8 count.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> ChangedBits(Vector<int> indices, Vector<int> mask)
        {
            if (changesNothing)
                return Vector<int>.Zero;
            Vector<int> updated = ((indices & Lane.All(keptBits)) ^ Lane.All(flippedBits)) + Lane.All(step);
            Vector<int> isAtLimit = Vector.Equals(indices, Lane.All(limit));
            return (updated ^ indices) & Vector.AndNot(mask, isAtLimit);
        }
    }
}
