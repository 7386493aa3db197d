using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Images;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// The arithmetic of section 4.2.4, within a box. The buffer has signed 16-bit channels in the order of a
/// <see cref="TexelFormat.Bgra8"/> colour buffer, and results beyond [-1, 1] saturate.
/// </summary>
public readonly struct Accumulator(Image buffer, PixelBox box)
{
    private const float One = short.MaxValue;

    public void Clear(Vector4 color)
    {
        ulong value = Store(Vector128.Create(color.Z, color.Y, color.X, color.W) * One);
        for (int y = box.Bottom; y < box.Top; y++)
            Sums(y).Fill(value);
    }

    public void MultiplyAndAdd(float factor, float term)
    {
        var bias = Vector128.Create(term * One);
        for (int y = box.Bottom; y < box.Top; y++)
        {
            foreach (ref ulong sum in Sums(y))
                sum = Store((Load(sum) * factor) + bias);
        }
    }

    /// <summary>Adds the colours times the weight to what is there, or to nothing.</summary>
    public void Accumulate(Image colors, bool hasAlpha, float weight, bool keepsSums)
    {
        float scale = weight * (One / byte.MaxValue), kept = keepsSums ? 1 : 0;
        uint opaque = hasAlpha ? 0 : 0xFF000000;
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Span<ulong> sums = Sums(y);
            ReadOnlySpan<uint> row = colors.Row<uint>(y).Slice(box.Left, sums.Length);
            for (int i = 0; i < sums.Length; i++)
                sums[i] = Store((Load(sums[i]) * kept) + (Texels.ToFloats(row[i] | opaque) * scale));
        }
    }

    /// <summary>Writes the sums times the factor to the bits of each colour that are in the mask.</summary>
    public void Return(Image colors, uint mask, float factor)
    {
        float scale = factor * (byte.MaxValue / One);
        for (int y = box.Bottom; y < box.Top; y++)
        {
            ReadOnlySpan<ulong> sums = Sums(y);
            Span<uint> row = colors.Row<uint>(y).Slice(box.Left, sums.Length);
            for (int i = 0; i < sums.Length; i++)
                row[i] = (row[i] & ~mask) | (Texels.FromFloats<uint>(Limit(Load(sums[i]) * scale, 0, byte.MaxValue)) & mask);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Load(ulong sum) =>
        Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.CreateScalarUnsafe(sum).AsInt16()));

    /// <summary>Rounds in the positive range, where truncation does it, and flips the sign bits to move back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Store(Vector128<float> sum) =>
        Texels.FromFloats<ulong>(Limit(sum, -One, One) + Vector128.Create(One + 1)) ^ 0x8000_8000_8000_8000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Limit(Vector128<float> value, float low, float high) =>
        Vector128.MinNative(Vector128.MaxNative(value, Vector128.Create(low)), Vector128.Create(high));

    private Span<ulong> Sums(int y) => buffer.Row<ulong>(y).Slice(box.Left, box.Width);
}
