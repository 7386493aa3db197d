using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>What a context has for one program target (ARB_vertex_program, section 2.14.7).</summary>
internal sealed class TargetState
{
    public bool IsEnabled;

    private AssemblyProgram bound;

    public TargetState(ProgramTarget target) => (bound = Default = new AssemblyProgram(0, target)).Retain();

    public ProgramTarget Target => Default.Target;

    public AssemblyProgram Default { get; }

    public AssemblyProgram Bound => bound;

    public ParameterBank Environment { get; } = new(AssemblyLimits.EnvironmentParameters);

    /// <summary>What runs on the stage unless a GLSL shader does. Null means fixed function.</summary>
    public StageProgram? Stage => IsEnabled ? bound.Stage ?? AssemblyStage.Invalid : null;

    public void Bind(Context gl, AssemblyProgram program)
    {
        if (program == bound)
            return;
        gl.FlushVertices();
        NamedObject.Assign(ref bound, program);
        gl.Dirty |= Dirty.Programs;
    }

    public void Release()
    {
        bound.Release();
        Default.Release();
    }
}
