using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl.Linking;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>One stage of an <see cref="Executable"/>.</summary>
internal sealed class GlslStage : StageProgram
{
    private readonly SamplerUse[] samplers;
    private readonly uint[] values;

    public GlslStage(LinkedStage stage, uint[] values)
        : base(stage.Kernel, values.Length, stage.State)
    {
        (samplers, this.values) = (stage.Samplers, values);
        Textures = new TextureUse[samplers.Length];
        FollowSamplers();
    }

    public override void WriteUniforms(Context gl, Span<uint> uniforms) => values.CopyTo(uniforms);

    /// <summary>Takes each texture's unit from its sampler's value.</summary>
    public void FollowSamplers()
    {
        for (int i = 0; i < samplers.Length; i++)
        {
            var (type, offset) = samplers[i];
            bool isShadow = type is BaseType.Sampler1DShadow or BaseType.Sampler2DShadow or BaseType.Sampler2DRectShadow;
            Textures[i] = new TextureUse((byte)values[offset], ShapeOf(type), isShadow);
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
