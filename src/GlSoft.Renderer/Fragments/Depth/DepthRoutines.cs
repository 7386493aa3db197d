using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Fragments.Depth;

/// <summary>The code that is compiled for one <see cref="IDepthFormat"/>. This is where an image's format becomes a type.</summary>
internal abstract unsafe class DepthRoutines
{
    private static readonly DepthRoutines ForDepth16 = new Compiled<Depth16>();
    private static readonly DepthRoutines ForDepth24 = new Compiled<Depth24>();
    private static readonly DepthRoutines ForDepth32 = new Compiled<Depth32>();
    private static readonly DepthRoutines ForDepth32Float = new Compiled<Depth32Float>();
    private static readonly DepthRoutines ForDepth32FloatStencil8 = new Compiled<Depth32FloatStencil8>();

    /// <summary>The bits of a texel's first word that hold depth.</summary>
    public abstract uint DepthMask { get; }

    public abstract delegate*<Batch*, Stage*, void> StencilStage { get; }

    /// <summary>See <see cref="SampleDepthStencil"/>.</summary>
    public abstract delegate*<Batch*, Stage*, void> SampleDepthStencilStage { get; }

    /// <summary>See <see cref="DepthBlock.Split"/>.</summary>
    public abstract delegate*<in TileSamples, int, void> SplitBlock { get; }

    /// <summary>See <see cref="IDepthFormat.ResolvableDifference"/>.</summary>
    public abstract delegate*<float, float> ResolvableDifference { get; }

    /// <summary>Where there is no depth image any format will do, since none of its code will touch depth.</summary>
    public static DepthRoutines For(Image image) => !image.Exists ? ForDepth24 : image.Format switch
    {
        TexelFormat.Depth16 => ForDepth16,
        TexelFormat.Depth32 => ForDepth32,
        TexelFormat.Depth32F => ForDepth32Float,
        TexelFormat.Depth32FStencil8 => ForDepth32FloatStencil8,
        _ => ForDepth24,
    };

    public abstract delegate*<FragmentProgram*, PrimitiveSetup*, StripRanges*, Strip*, ushort*, int> RasterizerFor(EarlyDepth earlyDepth);

    /// <summary>Returns null where there is no early test.</summary>
    public abstract delegate*<PrimitiveSetup*, CoveredBlocks*, void> SampleTestFor(EarlyDepth earlyDepth);

    /// <summary>Returns one sample's texels of a block that is not split.</summary>
    public abstract TexelBits TexelsOfPlane(in TileSamples tile, int block, int sample);

    public abstract delegate*<Batch*, Stage*, void> DepthStage(bool writes);

    /// <summary>The first word of a texel with this depth. It is rounded as fragments are, so a polygon at that z equals it.</summary>
    public abstract uint Encode(float z);

    private sealed class Compiled<TDepth> : DepthRoutines
        where TDepth : struct, IDepthFormat
    {
        public override uint DepthMask => TDepth.DepthMask;

        public override delegate*<Batch*, Stage*, void> StencilStage => &StencilTest.Run<TDepth>;

        public override delegate*<Batch*, Stage*, void> SampleDepthStencilStage => &SampleDepthStencil.Run<TDepth>;

        public override delegate*<in TileSamples, int, void> SplitBlock => &DepthBlock.Split<TDepth>;

        public override delegate*<float, float> ResolvableDifference => &TDepth.ResolvableDifference;

        public override delegate*<FragmentProgram*, PrimitiveSetup*, StripRanges*, Strip*, ushort*, int> RasterizerFor(
            EarlyDepth earlyDepth) => Rasterizer.For<TDepth>(earlyDepth);

        public override delegate*<PrimitiveSetup*, CoveredBlocks*, void> SampleTestFor(EarlyDepth earlyDepth) => earlyDepth switch
        {
            EarlyDepth.TestAndWrite => &SampleDepthTest<TDepth>.Run<With<DepthWrite>>,
            EarlyDepth.Test => &SampleDepthTest<TDepth>.Run<Without<DepthWrite>>,
            _ => null,
        };

        public override TexelBits TexelsOfPlane(in TileSamples tile, int block, int sample) =>
            tile.DepthBlocks[block].TexelsAt<TDepth>(SamplePattern.For(tile.Samples), sample, tile.BytesPerTexel);

        public override delegate*<Batch*, Stage*, void> DepthStage(bool writes) =>
            writes ? &DepthTest<TDepth>.Run<With<DepthWrite>> : &DepthTest<TDepth>.Run<Without<DepthWrite>>;

        public override uint Encode(float z)
        {
            Vector<int> depth = TDepth.Quantize(Lane.Saturate(Lane.All(z)));
            return (uint)TDepth.ReplaceWhere(Vector<int>.AllBitsSet, Vector<int>.Zero, depth)[0];
        }
    }
}
