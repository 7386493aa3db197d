using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>A loaded text, as a stage runs it.</summary>
internal sealed class AssemblyStage : StageProgram
{
    private readonly AssembledProgram assembled;
    private readonly AssemblyProgram owner;

    public AssemblyStage(AssembledProgram assembled, AssemblyProgram owner)
        : base(assembled.Kernel, assembled.Constants.Length, assembled.State)
    {
        (this.assembled, this.owner) = (assembled, owner);
        Textures = Array.ConvertAll(assembled.Textures, UseOf);
    }

    /// <summary>Stands for a program that is enabled without a text, with which drawing is an error.</summary>
    public static StageProgram Invalid { get; } = new Missing();

    public ProgramResources Resources => assembled.Resources;

    public override void WriteUniforms(Context gl, Span<uint> uniforms)
    {
        assembled.Constants.CopyTo(MemoryMarshal.Cast<uint, float>(uniforms));
        foreach (ParameterRun run in assembled.Parameters)
        {
            ParameterBank bank = run.Source == ParameterSource.Local ? owner.Locals : gl.AssemblyPrograms[owner.Target].Environment;
            bank.Read(run.First, MemoryMarshal.Cast<uint, Vector4>(uniforms.Slice(run.Offset, 4 * run.Count)));
        }
    }

    private static TextureUse UseOf(SampledUnit sampled)
    {
        TextureShape shape = sampled.Target switch
        {
            SampledTarget.Texture1D or SampledTarget.Shadow1D => TextureShape.Line,
            SampledTarget.Texture3D => TextureShape.Volume,
            SampledTarget.Cube => TextureShape.Cube,
            SampledTarget.Rectangle or SampledTarget.ShadowRectangle => TextureShape.Rectangle,
            _ => TextureShape.Plane,
        };
        return new TextureUse((byte)sampled.Unit, shape, IsShadow: sampled.Target >= SampledTarget.Shadow1D);
    }

    private sealed class Missing() : StageProgram(default, 0, [])
    {
        public override void WriteUniforms(Context gl, Span<uint> uniforms)
        {
        }
    }
}
