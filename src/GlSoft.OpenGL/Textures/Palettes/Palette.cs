using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.OpenGL.Textures.Palettes;

/// <summary>The colours that a paletted texture's indices stand for (EXT_paletted_texture). An empty one gives opaque white.</summary>
public sealed class Palette : IDisposable
{
    private static long lastStamp;

    /// <summary>Unique to this palette as it is now, and never 0.</summary>
    public long Stamp { get; private set; } = Interlocked.Increment(ref lastStamp);

    public GLenum RequestedFormat { get; private set; } = GL_RGBA;

    public InternalFormat Format { get; private set; } = InternalFormats.Rgba;

    /// <summary>0, or a power of two.</summary>
    public int Width { get; private set; }

    /// <summary>One row of colours. A proxy has none.</summary>
    public Image Entries { get; private set; }

    public PixelView View => PixelView.Of(Entries, Format.Components);

    /// <summary>Takes over the caller's reference to the entries.</summary>
    public void Specify(GLenum requestedFormat, InternalFormat format, int width, Image entries)
    {
        Entries.Release();
        (RequestedFormat, Format, Width, Entries) = (requestedFormat, format, width, entries);
        NoteChange();
    }

    public void NoteChange() => Stamp = Interlocked.Increment(ref lastStamp);

    /// <summary>The colours of a paletted level, which the level keeps until it or the palette changes.</summary>
    public Image LookUp(ref TextureLevel level)
    {
        if (level.LookedUpIn == Stamp)
            return level.Colors;

        // Queued draws may still read the old colours.
        Image colors = Image.Allocate(Format.Storage, level.Width, level.Height, level.Depth, zeroed: false);
        ReadOnlySpan<byte> opaqueWhite = [0xFF, 0xFF, 0xFF, 0xFF];
        LookUp(level.Image, Entries.Exists ? Entries.Row<byte>(0) : opaqueWhite, colors);
        colors.RefreshApron();
        level.Colors.Release();
        (level.Colors, level.LookedUpIn) = (colors, Stamp);
        return colors;
    }

    public void Dispose() => Specify(GL_RGBA, InternalFormats.Rgba, 0, default);

    private static void LookUp(Image indices, ReadOnlySpan<byte> entries, Image colors)
    {
        const int RunLength = 256;
        int size = colors.BytesPerTexel, mask = (entries.Length / size) - 1;
        Span<int> run = stackalloc int[RunLength];
        for (int row = 0; row < indices.Height * indices.Depth; row++)
        {
            (int z, int y) = Math.DivRem(row, indices.Height);
            Span<byte> bytes = indices.Row<byte>(y, z);
            Span<ushort> shorts = indices.Row<ushort>(y, z);
            for (int x = 0; x < indices.Width; x += RunLength)
            {
                int count = Math.Min(RunLength, indices.Width - x);
                for (int i = 0; i < count; i++)
                    run[i] = (bytes.Length == indices.Width ? bytes[x + i] : shorts[x + i]) & mask;
                TexelRuns.Gather(entries, size, run[..count], colors.Row<byte>(y, z)[(x * size)..]);
            }
        }
    }
}
