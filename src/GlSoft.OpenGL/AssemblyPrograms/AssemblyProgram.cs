using GlSoft.OpenGL.Contexts;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>A program object of ARB_vertex_program (section 2.14.1). Its local parameters outlast the loading of another text.</summary>
internal sealed class AssemblyProgram(uint name, ProgramTarget target) : NamedObject(name)
{
    public ProgramTarget Target => target;

    public ParameterBank Locals { get; } = new(AssemblyLimits.LocalParameters);

    public byte[] Text { get; private set; } = [];

    /// <summary>Null until a text has loaded. This holds a reference to its kernel.</summary>
    public AssemblyStage? Stage { get; private set; }

    /// <summary>Takes over the kernel's reference. Call it under the share group's lock.</summary>
    public void Load(byte[] text, AssemblyStage stage)
    {
        Free();
        (Text, Stage) = (text, stage);
    }

    protected override void Free() => Stage?.Kernel.Block.Release();
}
