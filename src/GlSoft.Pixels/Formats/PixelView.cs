using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Formats;

/// <summary>
/// A box of pixels in memory that someone else owns: a program's, a buffer object's, an <see cref="Image"/>'s or a table's.
/// Every transfer goes from one view to another. The default value has no pixels.
/// </summary>
public readonly unsafe record struct PixelView
{
    internal PixelView(PixelFormat format, int width, int height, int depth)
    {
        Format = format;
        Width = width;
        Height = height;
        Depth = depth;
        PixelStride = PixelBytes = format.BytesPerPixel;
    }

    public PixelFormat Format { get; private init; }

    /// <summary>The components that colours have here. They are stored and returned as <see cref="BaseFormats"/> says.</summary>
    public BaseFormat Content { get; init; }

    /// <summary>Whether red, green and blue are sRGB codes, which are made linear when read and are encoded when written.</summary>
    public bool IsSrgb { get; init; }

    /// <summary>Whether the transfer operations end by clamping the colours that they write here to [0, 1].</summary>
    public bool ClampsColors { get; init; } = true;

    public int Width { get; private init; }

    public int Height { get; private init; }

    public int Depth { get; private init; }

    public bool Exists => Width > 0 && Height > 0 && Depth > 0;

    public PixelKind Kind => Format.Kind;

    /// <summary>The depths of a view that has them, with or without stencil indices.</summary>
    public PixelView DepthPart => Format.Type == ElementType.Packed32F248Reversed
        ? Part(PixelLayout.Depth, ElementType.Float, 0)
        : this with { Format = Format with { Layout = PixelLayout.Depth } };

    /// <summary>The stencil indices of a view that has them. Beside depths, they are the lowest byte of a pixel's last word.</summary>
    public PixelView StencilPart => Kind == PixelKind.Stencil
        ? this
        : Part(PixelLayout.StencilIndex, ElementType.UnsignedByte, PixelBytes - (SwapsBytes ? 1 : sizeof(uint)));

    /// <summary>The same pixels, from the top row down.</summary>
    public PixelView Flipped => this with { Address = Address + ((Height - 1) * RowStride), RowStride = -RowStride };

    public PixelBox Bounds => new(0, 0, Width, Height);

    /// <summary>The bytes of a bitmap whose rows start at a byte's highest bit and have no gaps between them; or else none.</summary>
    public ReadOnlySpan<byte> TightBits => FirstBit == 0 && !LowBitFirst && (Height == 1 || RowStride == Format.BytesFor(Width))
        ? new((void*)Address, checked((int)(Format.BytesFor(Width) * Height)))
        : default;

    /// <summary>From a pixel's elements to the R, G, B and A that reading it gives.</summary>
    internal Swizzle ToColor => Format.Layout.ToColor().Then(Content.Returned());

    /// <summary>From R, G, B and A to the elements that are stored.</summary>
    internal Swizzle FromColor => Content.Stored().Then(Format.Layout.FromColor());

    /// <summary>
    /// Whether a signed integer c of n bits stands for c / (2^(n-1) - 1), as in EXT_texture_snorm, and not for the
    /// (2c + 1) / (2^n - 1) of OpenGL 2.1, table 2.9. It holds for images of signed or floating-point colours, and for the
    /// pixels that move to or from them.
    /// </summary>
    internal bool HasExactZero { get; init; }

    /// <summary>Whether the transfer operations write R + G + B here (OpenGL 2.1, section 4.3.2). An image takes red instead.</summary>
    internal bool SumsLuminance => !IsImage && Format.Layout.HasLuminance();

    internal nint Address { get; init; }

    /// <summary>Bytes from a pixel to the next. More than the format's where the view is one part of larger pixels.</summary>
    internal int PixelStride { get; private init; }

    /// <summary>The format's bytes for a pixel, which are kept here because every run needs them.</summary>
    internal int PixelBytes { get; private init; }

    internal nint RowStride { get; init; }

    internal nint SliceStride { get; init; }

    /// <summary>For single bits: how many of each row's first byte come before the row.</summary>
    internal int FirstBit { get; private init; }

    internal bool SwapsBytes { get; init; }

    internal bool LowBitFirst { get; init; }

    /// <summary>Whether the memory is an <see cref="Image"/>'s, whose rows never overlap and which any thread may write.</summary>
    internal bool IsImage { get; private init; }

    /// <summary>The codec of an image's colours.</summary>
    internal TexelCodec* Codec => TexelCodec.For(IsSrgb ? Storage.AsSrgb() : Storage);

    /// <summary>The format of the image, where this is a view of one.</summary>
    private TexelFormat Storage { get; init; }

    /// <summary>All of an image. The view holds no reference to it.</summary>
    public static PixelView Of(Image image, BaseFormat content)
    {
        PixelFormat format = image.Format.Info().Pixel;
        var view = new PixelView(format, image.Width, image.Height, image.Depth)
        {
            Address = (nint)image.Texels,
            RowStride = image.Pitch,
            SliceStride = image.SlicePitch,
            Content = content,
            IsImage = true,
            Storage = image.Format,
            ClampsColors = false,
            HasExactZero = format.Kind == PixelKind.Color && format.Type.Channels() != ChannelType.UnsignedNormalized,
        };
        return content switch
        {
            BaseFormat.Index => view.Part(PixelLayout.ColorIndex, format.Type, image.Format.Info().FieldOf(0).Shift / 8),
            BaseFormat.Depth => view.DepthPart,
            BaseFormat.Stencil => view.StencilPart,
            _ => view,
        };
    }

    /// <summary>Rows of floating-point colours, with no gaps.</summary>
    public static PixelView Of(Vector4* colors, int width, int height, BaseFormat content = BaseFormat.Rgba) =>
        Tight(colors, new PixelFormat(PixelLayout.Rgba, ElementType.Float), width, height) with { Content = content };

    /// <summary>Rows that each start at the first byte after the one before.</summary>
    public static PixelView Tight(void* memory, PixelFormat format, int width, int height, int depth = 1) =>
        new(format, width, height, depth)
        {
            Address = (nint)memory,
            RowStride = (nint)format.BytesFor(width),
            SliceStride = (nint)(format.BytesFor(width) * height),
        };

    /// <summary>Whether these are pixels of the image.</summary>
    public bool LiesIn(Image image)
    {
        if (!image.Exists)
            return false;

        // A window system's image lies outside its block, and runs from the top down.
        nint firstRow = (nint)image.Texels;
        nint lastRow = firstRow + ((image.Depth - 1) * image.SlicePitch) + ((nint)(image.Height - 1) * image.Pitch);
        nint lowestRow = image.Pitch < 0 ? lastRow : firstRow;
        nint bytes = Math.Abs(lastRow - firstRow) + Math.Abs(image.Pitch);
        return (nuint)(Address - lowestRow) < (nuint)bytes;
    }

    /// <summary>Whether any of these pixels lies within a box of the image, in any of its slices.</summary>
    public bool Overlaps(Image image, PixelBox box)
    {
        if (!LiesIn(image))
            return false;
        nint offset = image.Depth > 1 ? (Address - (nint)image.Texels) % image.SlicePitch : Address - (nint)image.Texels;
        nint rowBytes = Math.Abs(image.Pitch), withinRow = ((offset % rowBytes) + rowBytes) % rowBytes;
        int x = (int)(withinRow / PixelStride), y = (int)((offset - withinRow) / image.Pitch);
        return !PixelBox.FromSize(x, y, Width, Height).Intersect(box).IsEmpty;
    }

    public PixelView OffsetBy(void* memory) => this with { Address = Address + (nint)memory };

    public PixelView Region(int x, int y, int z, int width, int height, int depth)
    {
        Debug.Assert((x | y | z | width | height | depth) >= 0 && width <= Width - x && height <= Height - y && depth <= Depth - z);
        return (this with { Address = Address + (y * RowStride) + (z * SliceStride), Width = width, Height = height, Depth = depth })
            .SkipPixels(x);
    }

    /// <summary>A part of the first slice.</summary>
    public PixelView Region(PixelBox box) => box.IsEmpty ? default : Region(box.Left, box.Bottom, 0, box.Width, box.Height, 1);

    /// <summary>One row of other memory, whose pixels mean just what these do.</summary>
    internal PixelView RowLike(void* memory, int width) => this with { Address = (nint)memory, Width = width, Height = 1, Depth = 1 };

    /// <summary>The bytes of a whole row of the first slice.</summary>
    internal Span<byte> Row(int y) => Bytes(0, y, 0, Width);

    /// <summary>The bytes of <paramref name="count"/> pixels of a row, from its pixel <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<byte> Bytes(int x, int y, int z, int count)
    {
        Debug.Assert(x >= 0 && count > 0 && count <= Width - x && (uint)y < Height && (uint)z < Depth);
        var row = (byte*)(Address + (y * RowStride) + (z * SliceStride));
        if (PixelStride != 0)
            return new Span<byte>(row + ((nint)x * PixelStride), ((count - 1) * PixelStride) + PixelBytes);
        long first = (long)FirstBit + x;
        return new Span<byte>(row + (first / 8), (int)(((first % 8) + count + 7) / 8));
    }

    internal PixelView SkipPixels(int count) => PixelStride != 0
        ? this with { Address = Address + ((nint)count * PixelStride) }
        : this with { Address = Address + (nint)((FirstBit + (long)count) / 8), FirstBit = (FirstBit + (count % 8)) % 8 };

    private PixelView Part(PixelLayout layout, ElementType type, int offset) => this with
    {
        Format = new PixelFormat(layout, type),
        PixelBytes = type.Size(),
        Address = Address + offset,
        SwapsBytes = SwapsBytes && type.Size() > 1,
    };
}
