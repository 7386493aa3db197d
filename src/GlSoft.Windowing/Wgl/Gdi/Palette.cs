using GlSoft.Pixels.Images;
using static GlSoft.Windowing.Wgl.Win32;

namespace GlSoft.Windowing.Wgl.Gdi;

/// <summary>The colours that a colour-index window shows: a copy of the program's logical palette.</summary>
internal sealed unsafe class Palette
{
    private const int Size = 256;

    private readonly uint[] colors = new uint[Size];

    public void ReadFrom(nint dc)
    {
        PALETTEENTRY* entries = stackalloc PALETTEENTRY[Size];
        uint count = GetPaletteEntries(GetCurrentObject(dc, OBJ_PAL), 0, Size, entries);
        for (int i = 0; i < count; i++)
            colors[i] = (uint)((entries[i].peRed << 16) | (entries[i].peGreen << 8) | entries[i].peBlue);
    }

    /// <summary>An index lies in a texel's red channel.</summary>
    public void Apply(Image indices, Image shown, PixelBox box)
    {
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Span<uint> from = indices.Row<uint>(y), to = shown.Row<uint>(y);
            for (int x = box.Left; x < box.Right; x++)
                to[x] = colors[(byte)(from[x] >> 16)];
        }
    }
}
