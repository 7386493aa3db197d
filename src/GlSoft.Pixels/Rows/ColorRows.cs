using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts colours of any format to and from floats. This is the general path, which the fast ones must equal.</summary>
internal static class ColorRows
{
    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    public static Vector4 Saturate(Vector4 color) => Vector4.MinNative(Vector4.GreaterThan(color, Vector4.Zero) & color, Vector4.One);

    /// <summary>Where each component falls in a table whose last entry is <paramref name="last"/>.</summary>
    public static Vector128<int> NearestEntries(Vector4 color, Vector4 last) =>
        Vector128.ConvertToInt32Native(((Saturate(color) * last) + new Vector4(0.5f)).AsVector128());

    public static void Read(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        ReadOnlySpan<byte> bytes = span.In(view);
        Span<float> components = MemoryMarshal.Cast<Vector4, float>(colors);
        var elements = new Elements(view);
        int stride = view.PixelStride, count = view.Format.Layout.ElementCount();
        for (int element = 0; element < count; element++)
        {
            if (view.Format.Type.IsPacked())
            {
                BitField field = view.Format.Type.Field(element);
                for (int i = 0; i < span.Count; i++)
                {
                    uint value = (elements.LoadBits(bytes[(i * stride)..]) >> field.Shift) & field.Largest;
                    components[(4 * i) + element] = (int)value / (float)field.Largest;
                }
            }
            else
            {
                for (int i = 0; i < span.Count; i++)
                    components[(4 * i) + element] = (float)elements.LoadComponent(bytes[((i * stride) + (element * elements.Size))..]);
            }
        }
        view.Format.Layout.ToColor().Then(view.Content.Returned()).Apply(colors);
    }

    /// <summary>Overwrites <paramref name="colors"/>. Luminance is taken from red, and floats are not clamped.</summary>
    public static void Write(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        view.Content.Stored().Then(view.Format.Layout.FromColor()).Apply(colors);
        Span<byte> bytes = span.In(view);
        var elements = new Elements(view);
        if (view.Format.Type.IsPacked())
        {
            WritePacked(view.Format.Type, elements, colors, bytes);
            return;
        }

        ReadOnlySpan<float> components = MemoryMarshal.Cast<Vector4, float>(colors);
        int stride = view.PixelStride, count = view.Format.Layout.ElementCount();
        for (int element = 0; element < count; element++)
        {
            for (int i = 0; i < span.Count; i++)
                elements.StoreComponent(bytes[((i * stride) + (element * elements.Size))..], components[(4 * i) + element]);
        }
    }

    private static void WritePacked(ElementType type, Elements elements, ReadOnlySpan<Vector4> colors, Span<byte> bytes)
    {
        (BitField first, BitField second, BitField third, BitField fourth) = (type.Field(0), type.Field(1), type.Field(2), type.Field(3));
        var largest = new Vector4(first.Largest, second.Largest, third.Largest, fourth.Largest);
        for (int i = 0; i < colors.Length; i++)
        {
            Vector4 fields = (Saturate(colors[i]) * largest) + new Vector4(0.5f);
            uint word = Place(fields.X, first) | Place(fields.Y, second) | Place(fields.Z, third) | Place(fields.W, fourth);
            elements.StoreBits(bytes[(i * elements.Size)..], word);
        }

        static uint Place(float value, BitField field) => (uint)float.ConvertToIntegerNative<int>(value) << field.Shift;
    }
}
