using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Pixels.Transfer;
using Map = GlSoft.Pixels.Transfer.PixelMap;

namespace GlSoft.OpenGL.PixelRectangles;

/// <summary>The pixel maps (sections 3.6.3 and 6.1.3). Their pointers may be offsets into pixel buffers.</summary>
public static unsafe class PixelMapCommands
{
    public static void GetPixelMapfv(Context gl, GLenum map, float* values) => Get(gl, map, values, NumberType.Float, sizeof(float));

    public static void GetPixelMapuiv(Context gl, GLenum map, uint* values) => Get(gl, map, values, NumberType.UnsignedInt, sizeof(uint));

    public static void GetPixelMapusv(Context gl, GLenum map, ushort* values) =>
        Get(gl, map, values, NumberType.UnsignedShort, sizeof(ushort));

    public static void PixelMap(Context gl, GLenum name, int size, Parameters values)
    {
        if (!TryParse(gl, name, out Map map))
            return;
        if (size is < 1 or > PixelMaps.LargestSize || (PixelMaps.TakesIndices(map) && !BitOperations.IsPow2(size)))
        {
            gl.Fail(GL_INVALID_VALUE, $"the size {size} is below 1, above MAX_PIXEL_MAP_TABLE, or no power of two for a map of indices");
            return;
        }
        if (!ClientPixels.TryResolve(gl, packs: false, values.ElementBytes, size * values.ElementBytes, values.Data, out byte* data)
            || data == null)
            return;

        values = new Parameters(data, values.Type);
        Span<double> entries = gl.Pixels.Transfer.Maps.Resize(map, size);
        for (int i = 0; i < size; i++)
        {
            entries[i] = map == Map.IndexToIndex ? values.Double(i)
                : map == Map.StencilToStencil ? Math.Floor(values.Double(i) + 0.5)
                : Clamp.ToUnit(values.Double(i) / Largest(values.Type));
        }
    }

    /// <summary>What a display list keeps: nothing for a size that is refused.</summary>
    public static int PixelMapValueCount(int size) => (uint)size <= PixelMaps.LargestSize ? size : 0;

    private static void Get(Context gl, GLenum name, void* pointer, NumberType type, int elementSize)
    {
        if (!TryParse(gl, name, out Map map))
            return;
        ReadOnlySpan<double> entries = gl.Pixels.Transfer.Maps[map];
        if (!ClientPixels.TryResolve(gl, packs: true, elementSize, entries.Length * elementSize, pointer, out byte* data))
            return;
        var results = new Results((void**)&data, type);
        foreach (double entry in entries)
            results.Put(PixelMaps.GivesIndices(map) ? entry : entry * Largest(type));
    }

    /// <summary>The value that stands for a full component (table 2.9).</summary>
    private static double Largest(NumberType type) =>
        type == NumberType.Float ? 1 : type == NumberType.UnsignedInt ? uint.MaxValue : ushort.MaxValue;

    private static bool TryParse(Context gl, GLenum name, out Map map)
    {
        map = (Map)(name - GL_PIXEL_MAP_I_TO_I);
        return name is >= GL_PIXEL_MAP_I_TO_I and <= GL_PIXEL_MAP_A_TO_A || gl.Refuse(GL_INVALID_ENUM, $"map {name} is not a pixel map");
    }
}
