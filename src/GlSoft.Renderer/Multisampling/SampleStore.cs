using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Tiles;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// A counted reference to the samples that make an <see cref="Image"/> multisampled. The default is no samples.
/// </summary>
/// <remarks>
/// Samples differ only where an edge crosses a block of pixels. Such a block is "split", and has a texel here for each sample. Any other
/// block is kept in compact form: its colours in the image alone (see <see cref="ColorBlockState"/>), and its depths as a plane
/// (see <see cref="DepthBlock"/>). Its room for samples is never touched.
/// The memory holds a <see cref="Layout"/>, then every block's header, then every block's texels.
/// </remarks>
public readonly unsafe record struct SampleStore
{
    private const int LayoutBytes = NativeHeap.Alignment;

    private SampleStore(SharedBlock block) => Block = block;

    public SharedBlock Block { get; }

    public bool Exists => Block.Exists;

    /// <summary>Samples for each pixel, or zero where there is no store.</summary>
    public int Count => Exists ? Shape.Samples : 0;

    internal TexelFormat Format => Shape.Format;

    /// <summary>Whether it holds colours, and not depths or stencil indices.</summary>
    internal bool HasColors => IsColor(Format);

    private ref Layout Shape => ref *(Layout*)Block.Data;

    /// <summary>Rounds a requested number of samples up to one that a store can have. Zero stays zero.</summary>
    public static int CountFor(int wanted) => wanted == 0 ? 0 : (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(wanted, 2));

    /// <summary>Makes a store with one reference and no split block. Depths and stencil indices start as zero.</summary>
    /// <param name="format">The format of the image that the store belongs to.</param>
    /// <param name="width">The image's width in pixels.</param>
    /// <param name="height">The image's height in pixels.</param>
    /// <param name="samples">2, 4 or 8.</param>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public static SampleStore Allocate(TexelFormat format, int width, int height, int samples)
    {
        Debug.Assert(samples is 2 or 4 or 8);
        PixelBox tiles = Tile.TouchedBy(new PixelBox(0, 0, width, height));
        int blocks = tiles.Width * tiles.Height * TileBlocks.Count;
        long headerBytes = (long)blocks * HeaderBytesOf(format);
        long texelBytes = (long)blocks * samples * Lane.Count * format.BytesPerTexel();

        // In a 32-bit process the size must not wrap round, so it is capped at one that cannot be allocated.
        var store = new SampleStore(SharedBlock.Allocate((nuint)Math.Min(LayoutBytes + headerBytes + texelBytes, nint.MaxValue)));
        byte* headers = store.Block.Data + LayoutBytes;
        store.Shape = new Layout
        {
            Headers = headers,
            Texels = headers + headerBytes,
            Blocks = blocks,
            TileColumns = tiles.Width,
            Samples = samples,
            Format = format,
            BytesPerTexel = format.BytesPerTexel(),
            HeaderBytes = HeaderBytesOf(format),
        };
        store.ForgetSamples();
        return store;
    }

    public SampleStore Retain() => new(Block.Retain());

    public void Release() => Block.Release();

    /// <summary>
    /// Zeroes every header, so that no block is split. Each sample then has its pixel's colour in the image, or a depth and a stencil
    /// index of zero. No drawing may be queued.
    /// </summary>
    public void ForgetSamples() => NativeMemory.Clear(Shape.Headers, (nuint)Shape.Blocks * (nuint)HeaderBytesOf(Format));

    /// <summary>A record's own ToString would print the pointers, which NativeAOT cannot compile.</summary>
    public override string ToString() => nameof(SampleStore);

    /// <summary>Returns the part that belongs to the tile which holds a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TileSamples TileAt(int x, int y)
    {
        ref Layout shape = ref Shape;
        int tile = ((y >> Tile.HeightBits) * shape.TileColumns) + (x >> Tile.WidthBits);
        int firstBlock = tile * TileBlocks.Count;
        Debug.Assert(firstBlock < shape.Blocks);
        byte* headers = shape.Headers + ((nint)firstBlock * shape.HeaderBytes);
        byte* texels = shape.Texels + ((nint)firstBlock * shape.Samples * Lane.Count * shape.BytesPerTexel);
        return new TileSamples(headers, texels, shape.Samples, shape.BytesPerTexel);
    }

    private static bool IsColor(TexelFormat format) => format.Info() is { DepthBits: 0, StencilBits: 0 };

    private static int HeaderBytesOf(TexelFormat format) => IsColor(format) ? sizeof(ColorBlockState) : sizeof(DepthBlock);

    private struct Layout
    {
        public byte* Headers, Texels;
        public int Blocks, TileColumns, Samples, BytesPerTexel, HeaderBytes;
        public TexelFormat Format;
    }
}
