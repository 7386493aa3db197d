using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;

namespace GlSoft.Pixels.Rows;

/// <summary>Converts colours of any format to and from floats. This is the general path, which the fast ones must equal.</summary>
[SkipLocalsInit]
internal static unsafe class ColorRows
{
    private const int BufferWords = (4 * RowSpan.Short) + Elements.Spare;

    /// <summary>Clamps to [0, 1], and makes 0 of what is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Saturate(Vector4 color) => Simd128.Saturate(color);

    /// <summary>Finds where each component falls in a table whose last entry is <paramref name="last"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> NearestEntries(Vector4 color, Vector4 last) =>
        Simd128.Truncate(((Saturate(color) * last) + new Vector4(0.5f)).AsVector128());

    public static void Read(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        Span<uint> words = stackalloc uint[BufferWords];
        Elements.Load(view, span, words);
        ElementType type = view.Format.Type;
        if (type.IsPacked())
        {
            if (type.IsFloat())
                Decode(CodecOf(type), MemoryMarshal.AsBytes(words[..span.Count]), colors);
            else
                UnpackNormalized(type, words, colors);
            view.ToColor.Apply(colors);
        }
        else
        {
            new Numbers(type, view.HasExactZero).ToComponents(Elements.Vectors(words, Elements.CountIn(view, span)));
            view.ToColor.Apply(MemoryMarshal.Cast<uint, float>(words), view.Format.Layout.ElementCount(), Floats(colors), 4, span.Count);
        }
        if (view.IsSrgb)
            SrgbToLinear(colors);
    }

    /// <summary>Overwrites <paramref name="colors"/>. Luminance is taken from red, and elements are clamped to their range.</summary>
    public static void Write(in PixelView view, RowSpan span, Span<Vector4> colors)
    {
        colors = colors[..span.Count];
        if (view.IsSrgb)
            LinearToSrgb(colors);
        Span<uint> words = stackalloc uint[BufferWords];
        ElementType type = view.Format.Type;
        if (type.IsPacked())
        {
            view.FromColor.Apply(colors);
            if (type.IsFloat())
                Encode(CodecOf(type), colors, MemoryMarshal.AsBytes(words[..span.Count]));
            else
                PackNormalized(type, colors, words);
        }
        else
        {
            view.FromColor.Apply(Floats(colors), 4, MemoryMarshal.Cast<uint, float>(words), view.Format.Layout.ElementCount(), span.Count);
            new Numbers(type, view.HasExactZero).FromComponents(Elements.Vectors(words, Elements.CountIn(view, span)));
        }
        Elements.Store(view, span, words);
    }

    /// <summary>Encodes a short run of colours as texels.</summary>
    public static void Encode(TexelCodec* codec, ReadOnlySpan<Vector4> colors, Span<byte> texels)
    {
        Wide4* lanes = stackalloc Wide4[TexelRuns.VectorsFor(RowSpan.Short)];
        colors.CopyTo(new Span<Vector4>(lanes, RowSpan.Short));
        int vectors = TexelRuns.VectorsFor(colors.Length);
        for (int i = 0; i < vectors; i++)
            lanes[i] = Wide4.Load((Vector4*)(lanes + i));
        TexelRuns.Encode(codec, new Span<Wide4>(lanes, vectors), texels);
    }

    private static void Decode(TexelCodec* codec, ReadOnlySpan<byte> texels, Span<Vector4> colors)
    {
        int vectors = TexelRuns.VectorsFor(colors.Length);
        Wide4* lanes = stackalloc Wide4[vectors];
        TexelRuns.Decode(codec, texels, new Span<Wide4>(lanes, vectors));
        for (int i = 0; i < vectors; i++)
            lanes[i].Store((Vector4*)(lanes + i), stride: 1);
        new Span<Vector4>(lanes, colors.Length).CopyTo(colors);
    }

    /// <summary>Each packed type of floats is the layout of one storage format.</summary>
    private static TexelCodec* CodecOf(ElementType packedFloats) =>
        TexelCodec.For(packedFloats == ElementType.Packed5999Reversed ? TexelFormat.Rgb9E5 : TexelFormat.Rg11B10F);

    private static Span<float> Floats(Span<Vector4> colors) => MemoryMarshal.Cast<Vector4, float>(colors);

    /// <summary>Each field stays where it is in its word, and is divided by its own mask.</summary>
    private static void UnpackNormalized(ElementType type, ReadOnlySpan<uint> words, Span<Vector4> colors)
    {
        var masks = Vector128.Create(type.Field(0).Mask, type.Field(1).Mask, type.Field(2).Mask, type.Field(3).Mask);
        Vector128<float> divisors = Vector128.Max(Vector128.ConvertToSingle(masks), Vector128<float>.One);
        for (int i = 0; i < colors.Length; i++)
            colors[i] = (Vector128.ConvertToSingle(Vector128.Create(words[i]) & masks) / divisors).AsVector4();
    }

    private static void PackNormalized(ElementType type, ReadOnlySpan<Vector4> colors, Span<uint> words)
    {
        BitField first = type.Field(0), second = type.Field(1), third = type.Field(2), fourth = type.Field(3);
        Vector4* padded = stackalloc Vector4[RowSpan.Short];
        colors.CopyTo(new Span<Vector4>(padded, RowSpan.Short));
        Span<Vector<uint>> packed = Elements.Vectors(words, colors.Length);
        for (int i = 0; i < packed.Length; i++)
        {
            var lanes = Wide4.Load(padded + (i * Lane.Count));
            packed[i] = Place(lanes.X, first) | Place(lanes.Y, second) | Place(lanes.Z, third) | Place(lanes.W, fourth);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<uint> Place(Vector<float> element, BitField field)
        {
            Vector<int> nearest = Lane.Truncate((Lane.Saturate(element) * (int)field.Largest) + Lane.All(0.5f));
            return Vector.AsVectorUInt32(nearest << field.Shift);
        }
    }

    private static void SrgbToLinear(Span<Vector4> colors)
    {
        float* table = Srgb.ToLinearTable;
        foreach (ref Vector4 color in colors)
        {
            Vector128<int> codes = NearestEntries(color, new Vector4(byte.MaxValue));
            color = new Vector4(table[codes[0]], table[codes[1]], table[codes[2]], color.W);
        }
    }

    private static void LinearToSrgb(Span<Vector4> colors)
    {
        foreach (ref Vector4 color in colors)
        {
            Vector<int> codes = Srgb.FromLinear(color.AsVector128().AsVector());
            color = (Lane.ToFloat(codes) * (1f / byte.MaxValue)).AsVector128().AsVector4() with { W = color.W };
        }
    }
}
