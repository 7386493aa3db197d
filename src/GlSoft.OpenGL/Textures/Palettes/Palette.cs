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
        if (Format.Storage == TexelFormat.Rgba16)
            LookUp<ulong>(level.Image, Entries.Row<ulong>(0), colors);
        else
            LookUp(level.Image, Entries.Exists ? Entries.Row<uint>(0) : (ReadOnlySpan<uint>)[uint.MaxValue], colors);
        colors.RefreshApron();
        level.Colors.Release();
        (level.Colors, level.LookedUpIn) = (colors, Stamp);
        return colors;
    }

    public void Dispose() => Specify(GL_RGBA, InternalFormats.Rgba, 0, default);

    private static void LookUp<T>(Image indices, ReadOnlySpan<T> entries, Image colors)
        where T : unmanaged
    {
        for (int z = 0; z < indices.Depth; z++)
        {
            for (int y = 0; y < indices.Height; y++)
            {
                Span<int> source = indices.Row<int>(y, z);
                Span<T> row = colors.Row<T>(y, z);
                for (int x = 0; x < row.Length; x++)
                    row[x] = entries[source[x] & (entries.Length - 1)];
            }
        }
    }
}
