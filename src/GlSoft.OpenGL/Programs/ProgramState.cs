using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Programs.Objects;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.OpenGL.Queries;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs;

/// <summary>VERTEX_PROGRAM_TWO_SIDE and VERTEX_PROGRAM_POINT_SIZE.</summary>
public struct VertexProgramModes
{
    public bool TwoSided, SetsPointSize;
}

/// <summary>Chooses what runs on each programmable stage, and lowers it to the device (OpenGL 2.1, sections 2.15 and 3.11).</summary>
public sealed class ProgramState(Context gl) : IStateTopic
{
    private VertexProgramModes modes;

    /// <summary>Why drawing is an error with the applied stages, or null.</summary>
    public string? Fault { get; private set; }

    /// <summary>Whether the applied vertex stage is not fixed function.</summary>
    public bool ShadesVertices => Vertex.Program != null;

    /// <summary>Whether an applied stage has a material among its uniforms, which then cannot change within a draw.</summary>
    public bool ReadsMaterials { get; private set; }

    /// <summary>Whether such a material follows the current colour. Color marks nothing dirty, so each draw must then look.</summary>
    public bool FollowsColor { get; private set; }

    /// <summary>Whether a GLSL program is in use or an assembly program is enabled, applied yet or not.</summary>
    internal bool IsAnyChosen => Executable != null || gl.AssemblyPrograms.Vertex.IsEnabled || gl.AssemblyPrograms.Fragment.IsEnabled;

    internal NameTable<GlslObject> Names => gl.Shared.Names<GlslObject>(ObjectKind.Glsl);

    internal ProgramObject? Current { get; private set; }

    /// <summary>The current program's last successful link, to which this holds a reference.</summary>
    internal Executable? Executable { get; private set; }

    internal AppliedStage Vertex { get; } = new(gl, ShaderStage.Vertex);

    internal AppliedStage Fragment { get; } = new(gl, ShaderStage.Fragment);

    /// <summary>Chooses the stages and their textures, under the share group's lock. Returns what else a new choice makes dirty.</summary>
    public Dirty ApplyStages()
    {
        bool shadedVertices = ShadesVertices;
        FollowLink();
        Vertex.Select(Executable?.Vertex ?? gl.AssemblyPrograms.Vertex.Stage);
        Fragment.Select(gl.IsColorIndexed ? null : Executable?.Fragment ?? gl.AssemblyPrograms.Fragment.Stage);
        Vertex.UpdateModes(modes);
        Vertex.UpdateTextures();
        Fragment.UpdateTextures();

        Fault = FindFault();
        ReadsMaterials = (((Vertex.Program?.Dependencies ?? 0) | (Fragment.Program?.Dependencies ?? 0)) & Dirty.TrackedColor) != 0;
        return shadedVertices == ShadesVertices ? Dirty.None : Dirty.Fragments;
    }

    public void ApplyUniforms(Dirty dirty)
    {
        Vertex.UpdateUniforms(dirty);
        Fragment.UpdateUniforms(dirty);
        ReportStoppedLoops();
        FollowsColor = ReadsMaterials && gl.Lighting.Tracked != 0;
    }

    /// <summary>Tells the debug output of any loop that the drawing so far has had to stop.</summary>
    public void ReportStoppedLoops()
    {
        Vertex.ReportStoppedLoops();
        Fragment.ReportStoppedLoops();
    }

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_VERTEX_PROGRAM_TWO_SIDE => new(ref modes.TwoSided, Dirty.Programs),
        GL_VERTEX_PROGRAM_POINT_SIZE => new(ref modes.SetsPointSize, Dirty.Programs),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_CURRENT_PROGRAM: results.Put(Current?.Name ?? 0); break;
            case GL_MAX_VERTEX_UNIFORM_COMPONENTS or GL_MAX_FRAGMENT_UNIFORM_COMPONENTS: results.Put(GlslLimits.UniformComponents); break;
            case GL_MAX_VARYING_FLOATS: results.Put(GlslLimits.VaryingFloats); break;
            case GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: results.Put(GlslLimits.TextureImageUnits); break;
            case GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: results.Put(GlslLimits.CombinedTextureImageUnits); break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    public void Dispose()
    {
        lock (gl.Shared.Lock)
            Use(null);
        Vertex.Release();
        Fragment.Release();
    }

    /// <summary>Call it under the share group's lock, with no vertices pending.</summary>
    internal void Use(ProgramObject? program)
    {
        program?.AddUser();
        Current?.RemoveUser(Names);
        Current = program;
        Install(program?.Executable);
    }

    /// <summary>Takes on the current program's newest executable. A link that failed leaves the old one in use (section 2.15.2).</summary>
    internal void FollowLink()
    {
        if (Current?.Executable is { } linked && linked != Executable)
            Install(linked);
    }

    private string? FindFault()
    {
        if (Vertex.Program is { Kernel.Exists: false })
            return "GL_VERTEX_PROGRAM_ARB is enabled, and its program is not valid";
        if (Fragment.Program is { Kernel.Exists: false })
            return "GL_FRAGMENT_PROGRAM_ARB is enabled, and its program is not valid";
        return SamplerRules.FindFault(gl, Vertex.Program, Fragment.Program);
    }

    private void Install(Executable? executable)
    {
        executable?.Retain();
        Executable?.Release();
        Executable = executable;
        gl.Dirty |= Dirty.Programs;
    }

    private sealed class Saved : SavedAttributes
    {
        private VertexProgramModes modes;

        public override uint Groups => GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask) => modes = gl.Programs.modes;

        public override void Restore(Context gl, uint mask) => gl.Change(ref gl.Programs.modes, modes, Dirty.Programs);
    }
}
