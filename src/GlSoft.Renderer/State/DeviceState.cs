using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;

namespace GlSoft.Renderer.State;

/// <summary>A device's state as its caller last left it. Draws work from snapshots of it.</summary>
internal sealed class DeviceState
{
    public TransformState Transform;
    public LightingState Lighting;
    public Eight<TexCoordState> TexCoords;
    public RasterState Raster;
    public Eight<TextureUnitState> Units;
    public FragmentState Fragments;
    public ShaderState VertexShader, FragmentShader;

    private RenderTarget target;
    private bool targetHasSrgb;

    public ref readonly RenderTarget Target => ref target;

    /// <summary>The pixels that every image of the target has.</summary>
    public PixelBox TargetBounds { get; private set; }

    /// <summary>Tells whether any colour image has more than 8 bits in a channel.</summary>
    public bool TargetIsFinerThanBytes { get; private set; }

    /// <summary>Tells whether every colour image holds only [0, 1].</summary>
    public bool TargetIsUnsignedNormalized { get; private set; } = true;

    /// <summary>Samples for each pixel, or zero where the target is not multisampled.</summary>
    public int TargetSamples { get; private set; }

    public bool IsIndexed { get; private set; }

    /// <summary>Keeps programs off the fast stages, so that tests can compare those with the float ones.</summary>
    public bool ForcesFloats { get; set; }

    /// <summary>A fine target can show the values that filtering finds between the steps of 8-bit texels.</summary>
    public bool FiltersInFloats => ForcesFloats || TargetIsFinerThanBytes;

    /// <summary>The coarsest format in which an image that is drawn as fragments loses nothing that could show.</summary>
    public TexelFormat ColorImageFormat =>
        IsIndexed || (Fragments.ClampsFragmentColors && !TargetIsFinerThanBytes && !EncodesSrgb) ? TexelFormat.Bgra8 : TexelFormat.Rgba32F;

    /// <summary>Tells whether a fragment's colour is only converted to the format of the first colour image, and stored there.</summary>
    public bool WritesColorsUnchanged
    {
        get
        {
            foreach (ref TextureUnitState unit in (Span<TextureUnitState>)Units)
            {
                if (unit.Texture.Exists)
                    return false;
            }
            bool clampingMatters = Fragments.ClampsFragmentColors && !TargetIsUnsignedNormalized;
            if (IsIndexed || FragmentShader.Kernel.Exists || clampingMatters || EncodesSrgb || TargetSamples > 0)
                return false;
            byte drawBuffer = target.Color.DrawBuffer;
            return !Fragments.Blend.Affects(drawBuffer) && Fragments.ColorMasks[drawBuffer] == ColorChannels.All && Fragments is
            {
                SumsColors: false, Fog.Mode: FogMode.None, AlphaTest: Comparison.Always, TestsStencil: false, TestsDepth: false,
                LogicOpBuffers: 0, Counter.Block.Exists: false,
            };
        }
    }

    private bool EncodesSrgb => Fragments.ConvertsSrgb && targetHasSrgb;

    public static bool IsFinerThanBytes(TexelFormat format)
    {
        ref readonly FormatInfo info = ref format.Info();
        return format != TexelFormat.Bgra8 && (info.DepthBits > 0 || info.BitsOf(0) > 8 || info.BitsOf(FormatInfo.AlphaChannel) > 8);
    }

    public void SetTarget(in RenderTarget next)
    {
        target = next;
        TargetBounds = next.Bounds();
        TargetSamples = next.Samples;
        IsIndexed = next.Color.Content == BaseFormat.Index;
        TargetIsFinerThanBytes = false;
        TargetIsUnsignedNormalized = true;
        targetHasSrgb = false;
        foreach (Attachment color in next.Colors)
        {
            TargetIsFinerThanBytes |= IsFinerThanBytes(color.Image.Format);
            TargetIsUnsignedNormalized &= color.Image.Format.Info().Type == ChannelType.UnsignedNormalized;
            targetHasSrgb |= color.IsSrgb;
        }
    }
}
