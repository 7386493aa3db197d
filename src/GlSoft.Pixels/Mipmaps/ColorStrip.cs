using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Rectangles;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>
/// Some columns of a mipmap level of colours. The filter is separable: the source's rows are summed into one, which is then
/// reduced along its length. Channels are in units of their lowest bit, and sRGB colours are light from 0 to 1.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct ColorStrip
{
    public const int MostColumns = 256;

    private readonly Image source;
    private readonly bool isSrgb;
    private readonly int firstTexel, texelCount;
    private readonly Span<Column> columns;

    /// <param name="source">The level above.</param>
    /// <param name="isSrgb">Whether its colours are.</param>
    /// <param name="border">Its border's width.</param>
    /// <param name="left">The first column.</param>
    /// <param name="columns">Memory for each column.</param>
    public ColorStrip(Image source, bool isSrgb, int border, int left, Span<Column> columns)
    {
        (this.source, this.isSrgb, firstTexel) = (source, isSrgb, new Taps(left, source.Width, border).First);
        this.columns = columns;
        for (int i = 0; i < columns.Length; i++)
        {
            var taps = new Taps(left + i, source.Width, border);
            columns[i] = new Column(taps.First - firstTexel, (float)taps[0], (float)taps[1], (float)taps[2]);
            texelCount = taps.First + taps.Count - firstTexel;
        }
    }

    /// <summary>Makes one row. A texel is a uint or a ulong.</summary>
    public void Reduce<T>(in Taps rows, in Taps slices, Span<T> result)
        where T : unmanaged
    {
        // Every column reads three sums, whatever their weights.
        Span<Vector4> sums = stackalloc Vector4[texelCount + 2];
        sums.Clear();
        for (int k = 0; k < slices.Count; k++)
        {
            for (int j = 0; j < rows.Count; j++)
            {
                ReadOnlySpan<T> texels = source.Row<T>(rows.First + j, slices.First + k).Slice(firstTexel, texelCount);
                if (isSrgb)
                    AddLight(MemoryMarshal.Cast<T, uint>(texels), (float)(rows[j] * slices[k]), sums);
                else
                    Add(texels, (float)(rows[j] * slices[k]), sums);
            }
        }

        for (int i = 0; i < columns.Length; i++)
        {
            (int at, float first, float middle, float last) = columns[i];
            Vector4 mean = (sums[at] * first) + (sums[at + 1] * middle) + (sums[at + 2] * last);
            result[i] = typeof(T) == typeof(uint) && isSrgb
                ? Unsafe.BitCast<uint, T>(ToSrgb(mean))
                : Texels.FromFloats<T>(mean.AsVector128());
        }
    }

    private static void Add<T>(ReadOnlySpan<T> texels, float weight, Span<Vector4> sums)
        where T : unmanaged
    {
        ReadOnlySpan<Vector<ushort>> whole = MemoryMarshal.Cast<T, Vector<ushort>>(texels);
        Span<Vector<float>> wide = MemoryMarshal.Cast<Vector4, Vector<float>>(sums);
        for (int i = 0; i < whole.Length; i++)
        {
            if (typeof(T) == typeof(uint))
            {
                Add(Vector.WidenLower(whole[i].As<ushort, byte>()), weight, wide.Slice(4 * i, 2));
                Add(Vector.WidenUpper(whole[i].As<ushort, byte>()), weight, wide.Slice((4 * i) + 2, 2));
            }
            else
            {
                Add(whole[i], weight, wide.Slice(2 * i, 2));
            }
        }
        for (int i = whole.Length * Vector<byte>.Count / Unsafe.SizeOf<T>(); i < texels.Length; i++)
            sums[i] += Texels.ToFloats(texels[i]).AsVector4() * weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector<ushort> channels, float weight, Span<Vector<float>> sums)
    {
        sums[0] += Vector.ConvertToSingle(Vector.WidenLower(channels).As<uint, int>()) * weight;
        sums[1] += Vector.ConvertToSingle(Vector.WidenUpper(channels).As<uint, int>()) * weight;
    }

    private static unsafe void AddLight(ReadOnlySpan<uint> texels, float weight, Span<Vector4> sums)
    {
        float* lights = Srgb.ToLinearTable;
        for (int i = 0; i < texels.Length; i++)
        {
            uint texel = texels[i];
            var light = new Vector4(lights[(byte)texel], lights[(byte)(texel >> 8)], lights[(byte)(texel >> 16)], (int)(texel >> 24));
            sums[i] += light * weight;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ToSrgb(Vector4 mean) => (uint)TexelCodec(mean);

    private static unsafe UInt128 TexelCodec(Vector4 mean) =>
        Images.TexelCodec.For(TexelFormat.Bgra8Srgb)->Encode(new Vector4(mean.Z, mean.Y, mean.X, mean.W / 255));

    /// <summary>Where its first sum is, and the weights of that and the next two.</summary>
    internal readonly record struct Column(int At, float First, float Middle, float Last);
}
