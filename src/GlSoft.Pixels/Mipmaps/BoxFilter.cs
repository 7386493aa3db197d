using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>What the words or bytes of an image's texels mean, where its format does not say.</summary>
public enum TexelMeaning : byte
{
    Plain,

    /// <summary>Colours that are averaged as light, not as codes.</summary>
    Srgb,

    /// <summary>Palette indices in a depth format's words, which have no average: the first of each box stands for it.</summary>
    Indices,
}

/// <summary>
/// Makes a mipmap level from the one above it. Each texel is the mean of the area that it covers, which along an odd side is
/// parts of three texels. A border is reduced along its length only.
/// </summary>
/// <param name="source">The level above.</param>
/// <param name="destination">Of the same format. Each side is half of the source's, rounded down, or 1; borders apart.</param>
/// <param name="border">The width of the border along each of the first <paramref name="dimensions"/> axes.</param>
/// <param name="dimensions">1, 2 or 3.</param>
/// <param name="meaning">How texels are averaged.</param>
public readonly struct BoxFilter(Image source, Image destination, int border, int dimensions, TexelMeaning meaning)
{
    private const int TexelsAtOnce = 128;

    /// <summary>The part of the destination that depends on a part of the source, where there is no border.</summary>
    public static PixelBox Affected(PixelBox changed, Image destination) =>
        new PixelBox((changed.Left - 1) / 2, (changed.Bottom - 1) / 2, (changed.Right + 1) / 2, (changed.Top + 1) / 2)
            .Intersect(destination.Bounds);

    /// <summary>Writes a box of each of the destination's slices.</summary>
    public void Reduce(PixelBox box)
    {
        bool isQuartering = source.Format == TexelFormat.Bgra8 && meaning == TexelMeaning.Plain && border == 0 && source.Depth == 1
            && source.Width == 2 * destination.Width && source.Height == 2 * destination.Height;
        for (int z = 0; z < destination.Depth; z++)
        {
            for (int y = box.Bottom; y < box.Top; y++)
            {
                if (isQuartering)
                    QuarterRow(box.Left, box.Width, y);
                else
                    ReduceRow(box.Left, box.Right, y, z);
            }
        }
    }

    private void QuarterRow(int left, int width, int y)
    {
        ReadOnlySpan<ulong> lower = source.Row<ulong>(2 * y).Slice(left, width), upper = source.Row<ulong>((2 * y) + 1).Slice(left, width);
        Span<uint> row = destination.Row<uint>(y).Slice(left, width);
        int x = 0;
        for (; x + Vector<uint>.Count <= width; x += Vector<uint>.Count)
        {
            int half = x + Vector<ulong>.Count;
            Vector.Narrow(Quarter(new(lower[x..]), new(upper[x..])), Quarter(new(lower[half..]), new(upper[half..]))).CopyTo(row[x..]);
        }
        for (; x < width; x++)
            row[x] = (uint)Quarter(new(lower[x]), new(upper[x]))[0];
    }

    /// <summary>Each lane holds two texels side by side; the low half of the result's is the mean of all four.</summary>
    private static Vector<ulong> Quarter(Vector<ulong> lower, Vector<ulong> upper)
    {
        Vector<ulong> everyOther = new(0x00FF00FF00FF00FF), halves = new(0x00020002);
        Vector<ulong> even = (lower & everyOther) + (upper & everyOther), odd = ((lower >> 8) & everyOther) + ((upper >> 8) & everyOther);
        return (((even + (even >> 32) + halves) >> 2) & everyOther) | ((((odd + (odd >> 32) + halves) >> 2) & everyOther) << 8);
    }

    private void ReduceRow(int left, int right, int y, int z)
    {
        var rows = new Taps(y, source.Height, dimensions > 1 ? border : 0);
        var slices = new Taps(z, source.Depth, dimensions > 2 ? border : 0);
        if (!source.Format.IsDepth())
        {
            for (int x = left; x < right; x += TexelsAtOnce)
                ReduceColors(x, Math.Min(x + TexelsAtOnce, right), rows, slices, destination.Row<byte>(y, z));
            return;
        }
        for (int x = left; x < right; x++)
        {
            var columns = new Taps(x, source.Width, border);
            destination.Row<uint>(y, z)[x] = meaning == TexelMeaning.Indices
                ? source.Row<uint>(rows.First, slices.First)[columns.First]
                : MeanDepth(columns, rows, slices);
        }
    }

    /// <summary>The filter is separable: the source's rows are summed into one, which is then reduced along its length.</summary>
    private void ReduceColors(int left, int right, in Taps rows, in Taps slices, Span<byte> result)
    {
        Taps first = new(left, source.Width, border), last = new(right - 1, source.Width, border);
        Span<Vector4> sums = stackalloc Vector4[last.First + last.Count - first.First];
        sums.Clear();
        for (int k = 0; k < slices.Count; k++)
        {
            for (int j = 0; j < rows.Count; j++)
                Accumulate(source.Row<byte>(rows.First + j, slices.First + k), first.First, (float)(rows[j] * slices[k]), sums);
        }
        (int width, bool isDeep) = (source.Width, source.Format == TexelFormat.Rgba16);
        for (int x = left; x < right; x++)
        {
            var columns = new Taps(x, width, border);
            Vector4 mean = default;
            for (int i = 0; i < columns.Count; i++)
                mean += sums[columns.First + i - first.First] * (float)columns[i];
            Vector128<uint> whole = Vector128.ConvertToInt32Native((mean + new Vector4(0.5f)).AsVector128()).AsUInt32();
            Vector128<ushort> words = Vector128.Narrow(whole, whole);
            if (isDeep)
                MemoryMarshal.Cast<byte, ulong>(result)[x] = words.AsUInt64().ToScalar();
            else
                MemoryMarshal.Cast<byte, uint>(result)[x] = Vector128.Narrow(words, words).AsUInt32().ToScalar();
            for (int channel = 0; meaning == TexelMeaning.Srgb && channel < 3; channel++)
                result[(4 * x) + channel] = Srgb.FromLinear(mean[channel]);
        }
    }

    /// <summary>Adds channels in memory order, in units of their lowest bit; sRGB colours as light from 0 to 1.</summary>
    private void Accumulate(Span<byte> row, int start, float weight, Span<Vector4> sums)
    {
        if (source.Format == TexelFormat.Rgba16)
        {
            Span<ulong> deep = MemoryMarshal.Cast<byte, ulong>(row).Slice(start, sums.Length);
            for (int i = 0; i < sums.Length; i++)
                sums[i] += ToFloats(Vector128.CreateScalar(deep[i]).AsUInt16()) * weight;
            return;
        }
        Span<uint> texels = MemoryMarshal.Cast<byte, uint>(row).Slice(start, sums.Length);
        for (int i = 0; i < sums.Length; i++)
        {
            uint texel = texels[i];
            sums[i] += weight * (meaning == TexelMeaning.Srgb
                ? new Vector4(
                    Srgb.ToLinear((byte)texel), Srgb.ToLinear((byte)(texel >> 8)), Srgb.ToLinear((byte)(texel >> 16)), texel >> 24)
                : ToFloats(Vector128.WidenLower(Vector128.CreateScalar(texel).AsByte())));
        }

        static Vector4 ToFloats(Vector128<ushort> words) => Vector128.ConvertToSingle(Vector128.WidenLower(words).AsInt32()).AsVector4();
    }

    /// <summary>Stencil indices have no average either.</summary>
    private uint MeanDepth(in Taps columns, in Taps rows, in Taps slices)
    {
        int stencilBits = source.Format == TexelFormat.Depth24Stencil8 ? 8 : 0;
        double sum = 0;
        for (int k = 0; k < slices.Count; k++)
        {
            for (int j = 0; j < rows.Count; j++)
            {
                Span<uint> row = source.Row<uint>(rows.First + j, slices.First + k);
                for (int i = 0; i < columns.Count; i++)
                    sum += (row[columns.First + i] >> stencilBits) * columns[i] * rows[j] * slices[k];
            }
        }
        uint stencil = source.Row<uint>(rows.First, slices.First)[columns.First] & ((1u << stencilBits) - 1);
        return ((uint)(sum + 0.5) << stencilBits) | stencil;
    }

    /// <summary>The source texels along one axis that a destination texel covers, and their weights.</summary>
    private readonly struct Taps
    {
        private readonly double first, middle, last;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Taps(int index, int sourceSide, int border)
        {
            int inner = sourceSide - (2 * border), half = Math.Max(1, inner / 2), i = index - border;
            double share = 1.0 / inner;
            if (i < 0 || i >= half || inner == 1)
                (First, Count, first) = (i < half ? index : sourceSide - 1, 1, 1);
            else if (inner % 2 == 0)
                (First, Count, first, middle) = (border + (2 * i), 2, 0.5, 0.5);
            else
                (First, Count, first, middle, last) = (border + (2 * i), 3, (half - i) * share, half * share, (i + 1) * share);
        }

        public int First { get; }

        public int Count { get; }

        public double this[int tap] => tap == 0 ? first : tap == 1 ? middle : last;
    }
}
