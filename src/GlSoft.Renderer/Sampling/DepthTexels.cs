using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Sampling;

/// <summary>
/// Reads the texels of a depth texture, and compares with them (OpenGL 3.0, section 3.9.14). Comparisons are made in the texels'
/// own precision, so that a reference equals the texel that was made from the same number.
/// </summary>
/// <remarks>
/// Depths are handled as integers. That serves floats too, because the bits of floats from 0 to 1 are ordered as the floats are.
/// </remarks>
internal readonly unsafe struct DepthTexels
{
    /// <summary>A float holds no more bits than this exactly, so the lowest bits of a 32-bit depth are left out.</summary>
    private const int MostBits = 24;

    private readonly bool isFloat;
    private readonly int shift, mask, border;
    private readonly float one;
    private readonly RangeTest comparison;
    private readonly BaseFormat readAs;

    public DepthTexels(in FormatInfo format, in SamplerState sampler)
    {
        BitField field = format.Pixel.Type.Field(0);
        isFloat = format.Type == ChannelType.Float;
        int bits = Math.Min(field.Width, MostBits);
        shift = isFloat ? 0 : field.Shift + field.Width - bits;
        mask = isFloat ? int.MaxValue : (1 << bits) - 1;
        one = mask;
        comparison = new RangeTest(sampler.DepthComparison);
        readAs = sampler.DepthAs;
        border = Quantize(Lane.Saturate(Lane.All(sampler.BorderColor.X)))[0];
    }

    public Vector<int> Border
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.All(border);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Extract(Vector<int> texels) => (texels >>> shift) & Lane.All(mask);

    /// <summary>Turns a reference into the form of a depth. It is clamped to [0, 1] only for fixed-point texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Quantize(Vector<float> reference)
    {
        Vector<float> clamped = Lane.Saturate(reference);
        if (!isFloat)
            return Lane.Round(clamped * one);

        // Every texel lies in [0, 1], so a reference outside that range need only be one step outside. A true mask is -1.
        Vector<int> isBelow = Vector.LessThan(reference, Vector<float>.Zero), isAbove = Vector.GreaterThan(reference, Vector<float>.One);
        return Vector.AsVectorInt32(clamped) + isBelow - isAbove;
    }

    /// <summary>Returns one where the reference passes the comparison, and else zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Compare(Vector<int> reference, Vector<int> depth) => Lane.Where(comparison.Holds(reference, depth), Vector<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> ToFloat(Vector<int> depth) => isFloat ? Vector.AsVectorSingle(depth) : Lane.ToFloat(depth) / one;

    /// <summary>Makes colours of filtered values, which are in the red channel, as the depth texture mode says.</summary>
    public void FillIn(FloatColor* colors, nint count)
    {
        for (nint i = 0; i < count; i++)
        {
            Vector<float> value = colors[i].Red;
            Vector<float> red = readAs == BaseFormat.Alpha ? default : value;
            Vector<float> greenAndBlue = readAs == BaseFormat.Red ? default : red;
            Vector<float> alpha = readAs is BaseFormat.Alpha or BaseFormat.Intensity ? value : Vector<float>.One;
            colors[i] = new FloatColor(red, greenAndBlue, greenAndBlue, alpha);
        }
    }
}
