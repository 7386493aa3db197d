using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts colours of any format to and from floats. This is the general path, which the fast ones must equal.</summary>
[SkipLocalsInit]
internal static class ColorRows
{
    private const int BufferWords = (4 * RowSpan.Short) + Elements.Spare;

    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Saturate(Vector4 color) => Vector4.MinNative(Vector4.GreaterThan(color, Vector4.Zero) & color, Vector4.One);

    /// <summary>Where each component falls in a table whose last entry is <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> NearestEntries(Vector4 color, Vector4 last) =>
        Vector128.ConvertToInt32Native(((Saturate(color) * last) + new Vector4(0.5f)).AsVector128());

    public static void Read(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        Span<uint> words = stackalloc uint[BufferWords];
        Elements.Load(view, span, words);
        Swizzle swizzle = view.ToColor;
        if (view.Format.Type.IsPacked())
        {
            Unpack(view.Format.Type, words, colors);
            swizzle.Apply(colors);
        }
        else
        {
            new Numbers(view.Format.Type).ToComponents(Elements.Vectors(words, Elements.CountIn(view, span)));
            swizzle.Apply(MemoryMarshal.Cast<uint, float>(words), view.Format.Layout.ElementCount(), Floats(colors), 4, span.Count);
        }
    }

    /// <summary>Overwrites <paramref name="colors"/>. Luminance is taken from red, and floats are not clamped.</summary>
    public static void Write(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        Span<uint> words = stackalloc uint[BufferWords];
        Swizzle swizzle = view.FromColor;
        if (view.Format.Type.IsPacked())
        {
            swizzle.Apply(colors);
            Pack(view.Format.Type, colors, words);
        }
        else
        {
            swizzle.Apply(Floats(colors), 4, MemoryMarshal.Cast<uint, float>(words), view.Format.Layout.ElementCount(), span.Count);
            new Numbers(view.Format.Type).FromComponents(Elements.Vectors(words, Elements.CountIn(view, span)));
        }
        Elements.Store(view, span, words);
    }

    private static Span<float> Floats(Span<Vector4> colors) => MemoryMarshal.Cast<Vector4, float>(colors);

    /// <summary>Each field stays where it is in its word, and is divided by its own mask.</summary>
    private static void Unpack(ElementType type, ReadOnlySpan<uint> words, Span<Vector4> colors)
    {
        var masks = Vector128.Create(type.Field(0).Mask, type.Field(1).Mask, type.Field(2).Mask, type.Field(3).Mask);
        Vector128<float> divisors = Vector128.Max(Vector128.ConvertToSingle(masks), Vector128<float>.One);
        for (int i = 0; i < colors.Length; i++)
            colors[i] = (Vector128.ConvertToSingle(Vector128.Create(words[i]) & masks) / divisors).AsVector4();
    }

    private static void Pack(ElementType type, ReadOnlySpan<Vector4> colors, Span<uint> words)
    {
        (BitField first, BitField second, BitField third, BitField fourth) = (type.Field(0), type.Field(1), type.Field(2), type.Field(3));
        var largest = new Vector4(first.Largest, second.Largest, third.Largest, fourth.Largest);
        var places = Vector128.Create(1 << first.Shift, 1 << second.Shift, 1 << third.Shift, 1 << fourth.Shift);
        for (int i = 0; i < colors.Length; i++)
            words[i] = (uint)Vector128.Sum(NearestEntries(colors[i], largest) * places);
    }
}
