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
        border = Quantize(Lane.Saturate(Lane.All(sampler.BorderColor.X)))[0] << shift;
    }

    /// <summary>The border's depth as a texel.</summary>
    public Vector<int> Border
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lane.All(border);
    }

    /// <summary>Writes each texel's depth to the red channel.</summary>
    public void Decode(TexelBits* texels, FloatColor* results, nint count)
    {
        DepthTexels depths = this;
        for (nint i = 0; i < count; i++)
        {
            Vector<int> depth = depths.Extract(texels[i].Word0);
            results[i].Red = depths.isFloat ? Vector.AsVectorSingle(depth) : Lane.ToFloat(depth) / depths.one;
        }
    }

    /// <summary>Writes one to the red channel where a block's reference passes the comparison with a tap, and else zero.</summary>
    public void Compare(TexelBits* texels, Vector<float>* references, FloatColor* results, nint blocks, int tapsPerBlock)
    {
        // The compiler keeps the fields of a local copy in registers.
        DepthTexels depths = this;
        for (nint block = 0; block < blocks; block++)
        {
            Vector<int> reference = depths.Quantize(references[block]);
            for (int tap = 0; tap < tapsPerBlock; tap++, texels++, results++)
                results->Red = Lane.Where(depths.comparison.Holds(reference, depths.Extract(texels->Word0)), Vector<float>.One);
        }
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<int> Extract(Vector<int> texels) => (texels >>> shift) & Lane.All(mask);

    /// <summary>Turns a reference into the form of a depth. It is clamped to [0, 1] only for fixed-point texels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<int> Quantize(Vector<float> reference)
    {
        Vector<float> clamped = Lane.Saturate(reference);
        if (!isFloat)
            return Lane.Round(clamped * one);

        // Every texel lies in [0, 1], so a reference outside that range need only be one step outside. A true mask is -1.
        Vector<int> isBelow = Vector.LessThan(reference, Vector<float>.Zero), isAbove = Vector.GreaterThan(reference, Vector<float>.One);
        return Vector.AsVectorInt32(clamped) + isBelow - isAbove;
    }
}
