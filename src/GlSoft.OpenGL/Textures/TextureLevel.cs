using System.Runtime.InteropServices;
using GlSoft.Pixels.Compression;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;

namespace GlSoft.OpenGL.Textures;

/// <summary>One image array of a texture or a proxy, which owns its native memory. The default has never been specified.</summary>
public unsafe struct TextureLevel(InternalFormat format, int width, int height, int depth, int border)
{
    /// <summary>A larger image gets its zeros from the system, page by page as they are used.</summary>
    private const int LargestClearedBytes = 36 << 20;

    public InternalFormat? Format = format;

    /// <summary>Whether it is a proxy's that could not be supported, whose every value is then zero.</summary>
    public bool IsRefused;

    /// <summary>What queries call the format: see <see cref="InternalFormats.NameToReport"/>.</summary>
    public GLenum ReportedFormat = format.Name;

    /// <summary>These include the border. An axis that the texture lacks is 1 long.</summary>
    public int Width = width, Height = height, Depth = depth;
    public int Border = border;

    /// <summary>The texels, decoded where the format is compressed; or palette indices. An empty level or a proxy has none.</summary>
    public Image Image;

    /// <summary>
    /// Whether the image is still old memory, in place of zeros or of what the blocks hold. Many such levels are overwritten
    /// whole, or never drawn, so the work waits for <see cref="MakeTexels"/>.
    /// </summary>
    public bool LacksTexels;

    /// <summary>The blocks that a compressed level was decoded from.</summary>
    public SharedBlock Blocks;

    /// <summary>A paletted level's colours, as of the palette whose stamp is <see cref="LookedUpIn"/>.</summary>
    public Image Colors;
    public long LookedUpIn;

    public readonly bool IsEmpty => Width == 0 || Height == 0 || Depth == 0;

    public readonly Span<byte> BlockBytes => Blocks.Exists ? new(Blocks.Data, (int)Blocks.Length) : default;

    public readonly PixelView View => PixelView.Of(Image, Format!.Components);

    /// <summary>The sides of the level below, for a texture of so many dimensions (section 3.8.8).</summary>
    public readonly (int Width, int Height, int Depth) Halved(int dimensions) =>
        (Halve(Width), dimensions > 1 ? Halve(Height) : 1, dimensions > 2 ? Halve(Depth) : 1);

    /// <summary>The description of the level below.</summary>
    public readonly TextureLevel Below(int dimensions)
    {
        TextureLevel below = Description;
        (below.Width, below.Height, below.Depth) = Halved(dimensions);
        return below;
    }

    /// <summary>The same description with no memory.</summary>
    public readonly TextureLevel Description =>
        this with { Image = default, LacksTexels = false, Blocks = default, Colors = default, LookedUpIn = 0 };

    public readonly bool HasStorageFor(in TextureLevel other) =>
        Image.Exists && Format == other.Format && (Width, Height, Depth, Border) == (other.Width, other.Height, other.Depth, other.Border);

    /// <summary>Gives a description its memory, or none of it. In a blank image, every component that the format has is zero.</summary>
    /// <exception cref="OutOfMemoryException">There is no such memory.</exception>
    public void Allocate(bool blank)
    {
        if (IsEmpty)
            return;
        bool isZeroed = blank && Image.BytesFor(Format!.Storage, Width, Height, Depth) > LargestClearedBytes && Format.BlankTexel == 0;
        Image = Image.Allocate(Format!.Storage, Width, Height, Depth, isZeroed);
        LacksTexels = blank && !isZeroed;
        try
        {
            if (Format.IsCompressed)
                Blocks = SharedBlock.Allocate((nuint)Format.Blocks.BytesFor(Width, Height), zeroed: blank);
        }
        catch (OutOfMemoryException)
        {
            Release();
            throw;
        }
        if (blank && Format.Blocks == BlockFormat.Dxt1Alpha)
            MemoryMarshal.Cast<byte, ulong>(BlockBytes).Fill(BlockFormats.TransparentDxt1Block);
    }

    /// <summary>Must come before the texels are read, drawn to or written in part.</summary>
    public void MakeTexels()
    {
        if (!LacksTexels)
            return;
        if (Format!.IsCompressed)
            Format.Blocks.Decode(BlockBytes, Image, Image.Bounds);
        else
            Clear();
        Image.RefreshApron();
        LacksTexels = false;
    }

    /// <summary>Brings the rest into line with texels that have been written within a box of some slices.</summary>
    public void FinishWrite(PixelBox box, int firstSlice, int slices)
    {
        LookedUpIn = 0;
        if (Format!.IsCompressed)
        {
            Format.Blocks.Encode(Image, box, BlockBytes);
            FinishBlocks(box);
        }
        else
        {
            Image.RefreshApron(box, firstSlice, slices);
        }
    }

    /// <summary>Brings the texels into line with the blocks that touch a box.</summary>
    public void FinishBlocks(PixelBox box)
    {
        box = BlockFormats.WholeBlocks(box).Intersect(Image.Bounds);
        LacksTexels |= box == Image.Bounds;
        if (LacksTexels)
            return;
        Format!.Blocks.Decode(BlockBytes, Image, box);
        Image.RefreshApron(box, 0, 1);
    }

    public void Release()
    {
        Image.Release();
        Blocks.Release();
        Colors.Release();
        this = Description;
    }

    private readonly void Clear()
    {
        UInt128 blank = Format!.BlankTexel;
        for (int z = 0; z < Depth; z++)
        {
            for (int y = 0; y < Height; y++)
                TexelRuns.Fill(Image.Row<byte>(y, z), Image.BytesPerTexel, blank);
        }
    }

    private readonly int Halve(int side) => Math.Max(1, (side - (2 * Border)) / 2) + (2 * Border);
}
