using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>One stage of an <see cref="Executable"/>, in the form in which a draw call uses it.</summary>
internal sealed class GlslStage : StageProgram
{
    private readonly SamplerUse[] samplers;
    private readonly uint[] values;

    public GlslStage(LinkedStage stage, uint[] values)
        : base(stage.Kernel, values.Length, stage.State)
    {
        this.values = values;
        samplers = stage.Samplers;
        Textures = new TextureUse[samplers.Length];
        FollowSamplers();
    }

    public override void WriteUniforms(Context gl, Span<uint> uniforms) => values.CopyTo(uniforms);

    /// <summary>Reads each texture's unit from its sampler uniform. It must be called whenever one of those changes.</summary>
    public void FollowSamplers()
    {
        for (int i = 0; i < samplers.Length; i++)
        {
            (BaseType type, int offset) = samplers[i];
            byte unit = (byte)values[offset];
            Textures[i] = new TextureUse(unit, ShapeOf(type), new BasicType(type).IsShadowSampler);
        }
    }

    private static TextureShape ShapeOf(BaseType sampler) => sampler switch
    {
        BaseType.Sampler1D or BaseType.Sampler1DShadow => TextureShape.Line,
        BaseType.Sampler2D or BaseType.Sampler2DShadow => TextureShape.Plane,
        BaseType.Sampler3D => TextureShape.Volume,
        BaseType.SamplerCube => TextureShape.Cube,
        _ => TextureShape.Rectangle,
    };
}
