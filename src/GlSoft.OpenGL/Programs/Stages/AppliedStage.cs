using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl;
using GlSoft.Shaders.Ir;

namespace GlSoft.OpenGL.Programs.Stages;

/// <summary>
/// Remembers what one stage of the device was last given, and gives it only what has changed. It has its own copy of the uniforms,
/// for a program may be current in several contexts, each with its own built-in state.
/// </summary>
internal sealed unsafe class AppliedStage(Context gl, ShaderStage stage)
{
    // These arrays are pinned, because the device has their addresses.
    private uint[] uniforms = [];
    private bool[]? hasStoppedLoop;

    /// <summary>The uniforms that the kernel reads while it runs. Draws share this copy for as long as those stay the same.</summary>
    private SharedBlock indexedUniforms;

    /// <summary>The program's <see cref="StageProgram.Version"/> that <see cref="uniforms"/> has, or null if it has none.</summary>
    private uint? version;

    /// <summary>Whether <see cref="NoteUniformChange"/> has written words that the device has not been told of.</summary>
    private bool hasNewWords;
    private VertexProgramModes modes;

    /// <summary>Null for fixed function. This holds a reference to its kernel.</summary>
    public StageProgram? Program { get; private set; }

    /// <summary>Call it under the share group's lock, which keeps the kernel alive.</summary>
    public void Select(StageProgram? program)
    {
        if (program == Program)
            return;
        if (program != null)
            MakeRoomFor(program);
        program?.Kernel.Block.Retain();
        Program?.Kernel.Block.Release();
        Program = program;
        version = null;

        ref ShaderState state = ref Change();
        state.Kernel = program?.Kernel ?? default;
        state.Uniforms = program == null ? null : (uint*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(uniforms));
        state.HasStoppedLoop = program == null ? null : (bool*)Unsafe.AsPointer(ref hasStoppedLoop![0]);
    }

    public void UpdateTextures() => gl.Textures.ApplyToShader(stage, Program?.Textures);

    public void UpdateModes(in VertexProgramModes wanted)
    {
        if (modes.TwoSided == wanted.TwoSided && modes.SetsPointSize == wanted.SetsPointSize)
            return;
        modes = wanted;
        ref ShaderState state = ref Change();
        state.TwoSided = wanted.TwoSided;
        state.SetsPointSize = wanted.SetsPointSize;
    }

    public void UpdateUniforms(Dirty dirty)
    {
        if (Program is not { } program)
            return;
        uint current = program.Version;
        Span<float> asFloats = MemoryMarshal.Cast<uint, float>(uniforms.AsSpan());
        if (version != current)
        {
            program.WriteUniforms(gl, uniforms.AsSpan(0, program.UniformCount));
            StateVectors.Write(gl, program.State, Dirty.All, asFloats);
        }
        else
        {
            bool hasNewState = (dirty & program.Dependencies) != 0 && StateVectors.Write(gl, program.State, dirty, asFloats);
            if (!hasNewState && !hasNewWords)
                return;
        }
        hasNewWords = false;

        // If there is no memory for the indexed uniforms, the next draw must try again.
        version = null;
        Change().IndexedUniforms = program.Kernel.Exists ? ShareIndexedUniforms(program.Kernel.IndexedUniforms) : default;
        version = current;
    }

    /// <summary>
    /// Notes that some of a program's uniform words have changed. If this stage's copy was up to date, it takes just those, so that a
    /// change of one uniform does not copy all. Other contexts see the new version, and copy all.
    /// </summary>
    public void NoteUniformChange(StageProgram program, int firstWord, ReadOnlySpan<uint> words)
    {
        uint previous = program.Version++;
        if (program != Program || version != previous)
            return;
        words.CopyTo(uniforms.AsSpan(firstWord));
        version = previous + 1;
        hasNewWords = true;
    }

    /// <summary>Has the uniforms written again before the next draw, as for a parameter that belongs to the context.</summary>
    public void ForgetUniforms()
    {
        version = null;
        gl.Dirty |= Dirty.Uniforms;
    }

    public void ReportStoppedLoops()
    {
        if (hasStoppedLoop == null || !Volatile.Read(ref hasStoppedLoop[0]))
            return;
        hasStoppedLoop[0] = false;
        string name = stage == ShaderStage.Vertex ? "vertex" : "fragment";
        gl.Errors.ReportUndefinedResult(
            $"a {name} shader was stopped in a loop that seems endless: it had been repeated {ShaderLimits.LoopRepeats} times");
    }

    /// <summary>Call it once the device is gone.</summary>
    public void Release()
    {
        Program?.Kernel.Block.Release();
        indexedUniforms.Release();
    }

    private void MakeRoomFor(StageProgram program)
    {
        hasStoppedLoop ??= GC.AllocateArray<bool>(1, pinned: true);
        if (program.UniformCount > uniforms.Length)
            uniforms = GC.AllocateArray<uint>(Math.Max(program.UniformCount, uniforms.Length * 2), pinned: true);
    }

    /// <summary>Brings the copy of the indexed uniforms up to date. One that queued draws still read is left to them.</summary>
    private SharedBlock ShareIndexedUniforms(UniformRange range)
    {
        if (range.Count == 0)
            return default;
        ReadOnlySpan<uint> wanted = uniforms.AsSpan(range.First, range.Count);
        var bytes = (nuint)range.Count * sizeof(uint);
        bool hasRoom = indexedUniforms.Exists && indexedUniforms.Length >= bytes;
        if (hasRoom && wanted.SequenceEqual(new ReadOnlySpan<uint>(indexedUniforms.Data, range.Count)))
            return indexedUniforms;
        if (!hasRoom || indexedUniforms.IsShared)
        {
            gl.Device.ReclaimOrphans();
            SharedBlock fresh = SharedBlock.Allocate(bytes);
            indexedUniforms.Release();
            indexedUniforms = fresh;
        }
        wanted.CopyTo(new Span<uint>(indexedUniforms.Data, range.Count));
        return indexedUniforms;
    }

    private ref ShaderState Change() => ref AppliedShaderTextures.Change(gl.Device, stage);
}
