using GlSoft.Pixels.Images;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.State;

/// <summary>A device's state as its user last left it. Draws work from snapshots of it.</summary>
internal sealed class DeviceState
{
    public TransformState Transform;
    public LightingState Lighting;
    public Eight<TexCoordState> TexCoords;
    public RasterState Raster;
    public Eight<TextureUnitState> Units;
    public FragmentState Fragments;
    public ShaderState VertexShader, FragmentShader;
    public RenderTarget Target;

    /// <summary>The pixels that every image of the target has.</summary>
    public PixelBox TargetBounds;

    /// <summary>Keeps programs off the fast stages, so that tests can hold those to the float ones.</summary>
    public bool ForcesFloats { get; set; }

    /// <summary>A deep target can hold what lies between the steps of 8-bit texels.</summary>
    public bool FiltersInFloats => ForcesFloats || IsDeep(Target.Colors.First) || IsDeep(Target.Colors.Second)
        || IsDeep(Target.Colors.Third) || IsDeep(Target.Colors.Fourth);

    public bool IsIndexed => Target.Color.Content == ColorContent.Index;

    public bool WritesColorsUnchanged
    {
        get
        {
            foreach (ref TextureUnitState unit in (Span<TextureUnitState>)Units)
            {
                if (unit.Texture.Exists)
                    return false;
            }
            return !IsIndexed && !FragmentShader.Kernel.Exists && Fragments is
            {
                SumsColors: false, Fog.Mode: FogMode.None, AlphaTest: Comparison.Always, TestsStencil: false, TestsDepth: false,
                Blend.Enabled: false, AppliesLogicOp: false, ColorMask: ColorChannels.All, Counter.Block.Exists: false,
            };
        }
    }

    private static bool IsDeep(in Attachment attachment) => attachment.Image is { Exists: true, Format: TexelFormat.Rgba16 };
}
