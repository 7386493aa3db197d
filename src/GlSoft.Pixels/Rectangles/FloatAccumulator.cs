using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Transfer;

namespace GlSoft.Pixels.Rectangles;

/// <summary>
/// The two operations of an <see cref="Accumulator"/> that touch a colour buffer, for buffers of any format, sRGB included.
/// The colours pass through floats, a run at a time. The views show the whole colour buffer.
/// </summary>
[SkipLocalsInit]
public readonly unsafe struct FloatAccumulator(Image buffer, PixelBox box)
{
    private const float One = short.MaxValue;
    private const int RunLength = 256;

    /// <summary>Adds the colours times the weight to the sums, or replaces the sums with that.</summary>
    public void Accumulate(in PixelView colors, float weight, bool keepsSums)
    {
        Vector4* run = stackalloc Vector4[RunLength];
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Span<ulong> sums = buffer.Row<ulong>(y);
            for (int x = box.Left; x < box.Right; x += RunLength)
            {
                int count = Math.Min(RunLength, box.Right - x);
                PixelPipeline.Copy(colors.Region(x, y, 0, count, 1, 1), ViewOf(run, count));
                for (int i = 0; i < count; i++)
                    sums[x + i] = Pack((keepsSums ? Unpack(sums[x + i]) : Vector4.Zero) + (run[i] * weight));
            }
        }
    }

    /// <summary>Writes the sums times the factor to the channels in the mask, which has a bit for each from red up.</summary>
    public void Return(in PixelView colors, int channelMask, float factor, bool clamps)
    {
        Vector128<int> channelBits = Vector128.Create(1, 2, 4, 8);
        Vector4 isWritten = Vector128.Equals(Vector128.Create(channelMask) & channelBits, channelBits).AsSingle().AsVector4();
        Vector4* run = stackalloc Vector4[RunLength];
        for (int y = box.Bottom; y < box.Top; y++)
        {
            Span<ulong> sums = buffer.Row<ulong>(y);
            for (int x = box.Left; x < box.Right; x += RunLength)
            {
                int count = Math.Min(RunLength, box.Right - x);
                PixelView pixels = colors.Region(x, y, 0, count, 1, 1);
                PixelPipeline.Copy(pixels, ViewOf(run, count));
                for (int i = 0; i < count; i++)
                {
                    Vector4 color = Unpack(sums[x + i]) * factor;
                    run[i] = Vector4.ConditionalSelect(isWritten, clamps ? Simd128.Saturate(color) : color, run[i]);
                }
                PixelPipeline.Copy(ViewOf(run, count), pixels);
            }
        }
    }

    private static PixelView ViewOf(Vector4* run, int count) => PixelView.Of(run, count, 1) with { ClampsColors = false };

    private static Vector4 Unpack(ulong sums)
    {
        Vector128<int> channels = Vector128.WidenLower(Vector128.CreateScalar(sums).AsInt16());
        return SwapRedAndBlue(Vector128.ConvertToSingle(channels) / One).AsVector4();
    }

    private static ulong Pack(Vector4 sums)
    {
        Vector128<float> clamped = Simd128.Min(Simd128.Max(sums.AsVector128(), -Vector128<float>.One), Vector128<float>.One);
        Vector128<int> channels = Simd128.Round(SwapRedAndBlue(clamped) * One);
        return Simd128.PackToShorts(channels, channels).AsUInt64().ToScalar();
    }

    private static Vector128<float> SwapRedAndBlue(Vector128<float> color) => Vector128.Shuffle(color, Vector128.Create(2, 1, 0, 3));
}
