using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>Environment and local parameters (ARB_vertex_program, sections 2.14.1 and 6.1.12; EXT_gpu_program_parameters).</summary>
public static unsafe class AssemblyParameterCommands
{
    public static void ProgramEnvParameter(Context gl, GLenum target, uint index, Vector4 value) =>
        ProgramEnvParameters4fvEXT(gl, target, index, 1, (float*)&value);

    public static void ProgramLocalParameter(Context gl, GLenum target, uint index, Vector4 value) =>
        ProgramLocalParameters4fvEXT(gl, target, index, 1, (float*)&value);

    public static void ProgramEnvParameters4fvEXT(Context gl, GLenum target, uint index, int count, float* values)
    {
        if (gl.AssemblyPrograms.Find(target) is { } state && Change(gl, state.Environment, index, count, values))
            (state.Target == ProgramTarget.Vertex ? gl.Programs.Vertex : gl.Programs.Fragment).ForgetUniforms();
    }

    public static void ProgramLocalParameters4fvEXT(Context gl, GLenum target, uint index, int count, float* values)
    {
        if (gl.AssemblyPrograms.Find(target)?.Bound is { } program && Change(gl, program.Locals, index, count, values)
            && program.Stage is { } stage)
        {
            stage.Version++;
            gl.Dirty |= Dirty.Uniforms;
        }
    }

    public static void GetProgramEnvParameter(Context gl, GLenum target, uint index, Results results)
    {
        if (gl.AssemblyPrograms.Find(target)?.Environment is { } bank && CheckRange(gl, bank, index, 1))
            results.Put(bank[(int)index]);
    }

    public static void GetProgramLocalParameter(Context gl, GLenum target, uint index, Results results)
    {
        if (gl.AssemblyPrograms.Find(target)?.Bound.Locals is { } bank && CheckRange(gl, bank, index, 1))
            results.Put(bank[(int)index]);
    }

    /// <summary>How many floats a display list must keep.</summary>
    public static int EnvironmentFloats(uint index, int count) => Fits(AssemblyLimits.EnvironmentParameters, index, count) ? 4 * count : 0;

    public static int LocalFloats(uint index, int count) => Fits(AssemblyLimits.LocalParameters, index, count) ? 4 * count : 0;

    /// <summary>Says whether any value is new.</summary>
    private static bool Change(Context gl, ParameterBank bank, uint index, int count, float* floats)
    {
        if (!CheckRange(gl, bank, index, count) || floats == null)
            return false;
        var values = new ReadOnlySpan<Vector4>(floats, count);
        if (bank.Holds((int)index, values))
            return false;
        gl.FlushVertices();
        bank.Write((int)index, values);
        return true;
    }

    private static bool CheckRange(Context gl, ParameterBank bank, uint index, int count) =>
        Fits(bank.Count, index, count)
        || gl.Refuse(GL_INVALID_VALUE, $"{count} program parameters from index {index} on do not lie among the {bank.Count} that exist");

    private static bool Fits(int limit, uint index, int count) => count >= 0 && (long)index + count <= limit;
}
