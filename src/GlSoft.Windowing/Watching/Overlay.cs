using System.Diagnostics;
using GlSoft.Pixels.Images;

namespace GlSoft.Windowing.Watching;

/// <summary>The parts of a frame's time, in their order.</summary>
internal enum FramePart
{
    /// <summary>From one swap to the next: the program's own work, and its calls to OpenGL.</summary>
    Calls,

    /// <summary>Finishing the drawing, at the swap.</summary>
    Draw,

    /// <summary>Handing the picture to the window system.</summary>
    Show,
}

/// <summary>A window's frame rate, and the milliseconds in each part of a frame, averaged over half a second.</summary>
internal sealed class Overlay
{
    private const string Characters = "0123456789.ACDFHLMOPRSW";
    private const int Scale = 2, CellWidth = 4, CellHeight = 6, Columns = 15;
    private const uint Ink = 0xFFFFFF00, Paper = 0xFF000000;

    private readonly long[] ticks = new long[3];
    private string[] lines = ["FPS", "CALLS", "DRAW", "SHOW"];
    private long last = Stopwatch.GetTimestamp();
    private int frames;

    /// <summary>Three columns by five rows for each character, from the top left.</summary>
    private static ReadOnlySpan<ushort> Shapes =>
    [
        0b111_101_101_101_111, 0b010_110_010_010_111, 0b111_001_111_100_111, 0b111_001_111_001_111, 0b101_101_111_001_001,
        0b111_100_111_001_111, 0b111_100_111_101_111, 0b111_001_001_001_001, 0b111_101_111_101_111, 0b111_101_111_001_111,
        0b000_000_000_000_010, 0b010_101_111_101_101, 0b011_100_100_100_011, 0b110_101_101_101_110, 0b111_100_110_100_100,
        0b101_101_111_101_101, 0b100_100_100_100_111, 0b101_111_111_101_101, 0b010_101_101_101_010, 0b110_101_110_100_100,
        0b110_101_110_101_101, 0b011_100_010_001_110, 0b101_101_111_111_101,
    ];

    /// <summary>Gives the time since the last call to a part.</summary>
    public void End(FramePart part)
    {
        long now = Stopwatch.GetTimestamp();
        ticks[(int)part] += now - last;
        last = now;
        frames += part == FramePart.Show ? 1 : 0;
        long total = ticks[0] + ticks[1] + ticks[2];
        if (part != FramePart.Show || total < Stopwatch.Frequency / 2)
            return;
        lines =
        [
            Line("FPS", (double)frames * Stopwatch.Frequency / total),
            Milliseconds("CALLS", FramePart.Calls), Milliseconds("DRAW", FramePart.Draw), Milliseconds("SHOW", FramePart.Show),
        ];
        (ticks[0], ticks[1], ticks[2], frames) = (0, 0, 0, 0);
    }

    public void Paint(Image image)
    {
        int width = Math.Min(image.Width, ((Columns * CellWidth) + 1) * Scale), height = ((lines.Length * CellHeight) + 1) * Scale;
        for (int y = 0; y < Math.Min(image.Height, height); y++)
        {
            Span<uint> row = image.Row<uint>(image.Height - 1 - y);
            for (int x = 0; x < width; x++)
                row[x] = x >= Scale && y >= Scale && IsInk((x / Scale) - 1, (y / Scale) - 1) ? Ink : Paper;
        }
    }

    private static string Line(string label, double value)
    {
        long tenths = (long)((value * 10) + 0.5);
        return label + (AsciiText.Digits(tenths / 10) + "." + AsciiText.Digits(tenths % 10)).PadLeft(12 - label.Length);
    }

    private string Milliseconds(string label, FramePart part) =>
        Line(label, ticks[(int)part] * 1000.0 / Stopwatch.Frequency / frames) + " MS";

    private bool IsInk(int x, int y)
    {
        (string line, int column, int across, int down) = (lines[y / CellHeight], x / CellWidth, x % CellWidth, y % CellHeight);
        return column < line.Length && across < 3 && down < 5 && Characters.IndexOf(line[column]) is >= 0 and var shape
            && ((Shapes[shape] >> (14 - (3 * down) - across)) & 1) != 0;
    }
}
