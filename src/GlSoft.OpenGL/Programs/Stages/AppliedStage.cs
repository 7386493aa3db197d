using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Stages;

/// <summary>
/// Remembers what one stage of the device was last given, and gives it only what has changed. It has its own copy of the uniforms,
/// for a program may be current in several contexts, each with its own built-in state.
/// </summary>
internal sealed unsafe class AppliedStage(Context gl, ShaderStage stage)
{
    private float[] uniforms = [];
    private uint? version;
    private bool twoSided, setsPointSize;

    /// <summary>Null for fixed function. This holds a reference to its kernel.</summary>
    public StageProgram? Program { get; private set; }

    /// <summary>Call it under the share group's lock, which keeps the kernel alive.</summary>
    public void Select(StageProgram? program)
    {
        if (program == Program)
            return;
        if (program != null && program.UniformCount >= uniforms.Length)
            uniforms = GC.AllocateArray<float>(Math.Max(program.UniformCount + 1, uniforms.Length * 2), pinned: true);
        program?.Kernel.Block.Retain();
        Program?.Kernel.Block.Release();
        (Program, version) = (program, null);

        ref ShaderState state = ref Change();
        state.Kernel = program?.Kernel ?? default;
        state.Uniforms = program == null ? null : (float*)Unsafe.AsPointer(ref uniforms[0]);
    }

    public void UpdateTextures() => gl.Textures.ApplyToShader(stage, Program?.Textures);

    public void UpdateModes(in VertexProgramModes modes)
    {
        if ((twoSided, setsPointSize) == (modes.TwoSided, modes.SetsPointSize))
            return;
        ref ShaderState state = ref Change();
        (state.TwoSided, state.SetsPointSize) = (twoSided, setsPointSize) = (modes.TwoSided, modes.SetsPointSize);
    }

    public void UpdateUniforms(Dirty dirty)
    {
        if (Program is not { } program)
            return;
        if (version != program.Version)
        {
            version = program.Version;
            program.WriteUniforms(gl, uniforms.AsSpan(0, program.UniformCount));
            StateVectors.Write(gl, program.State, Dirty.All, uniforms);
            Change();
        }
        else if ((dirty & program.Dependencies) != 0 && StateVectors.Write(gl, program.State, dirty, uniforms))
        {
            Change();
        }
    }

    /// <summary>Has the uniforms written again before the next draw, as for a parameter that belongs to the context.</summary>
    public void ForgetUniforms()
    {
        version = null;
        gl.Dirty |= Dirty.Uniforms;
    }

    /// <summary>Call it once the device is gone.</summary>
    public void Release() => Program?.Kernel.Block.Release();

    private ref ShaderState Change() => ref AppliedShaderTextures.Change(gl.Device, stage);
}
