using System.Text;
using GlSoft.OpenGL.Arrays;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Programs.Stages;
using GlSoft.Shaders.Glsl;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>Program objects (OpenGL 2.1, sections 2.15.2 to 2.15.4).</summary>
public static unsafe class ProgramCommands
{
    private const string NotLinked = "the program has not been linked successfully";

    public static uint CreateProgram(Context gl)
    {
        var program = new ProgramObject(GlslObject.NewName(gl));
        gl.Programs.Names.Add(program);
        return program.Name;
    }

    public static bool IsProgram(Context gl, uint program) => gl.Programs.Names.Find(program) is ProgramObject;

    public static void DeleteProgram(Context gl, uint program) => GlslObject.Delete<ProgramObject>(gl, program);

    public static void AttachShader(Context gl, uint program, uint shader)
    {
        lock (gl.Shared.Lock)
        {
            if (GlslObject.Find<ProgramObject>(gl, program) is not { } programObject)
                return;
            if (GlslObject.Find<ShaderObject>(gl, shader) is not { } shaderObject)
                return;
            if (programObject.Shaders.Contains(shaderObject))
            {
                gl.Fail(GL_INVALID_OPERATION, $"shader {shader} is attached to program {program} already");
            }
            else if (programObject.Shaders.Count == ProgramObject.MostShaders)
            {
                gl.Fail(GL_OUT_OF_MEMORY, $"program {program} has {ProgramObject.MostShaders} shaders, which is the limit");
            }
            else
            {
                programObject.Shaders.Add(shaderObject);
                shaderObject.AddUser();
            }
        }
    }

    public static void DetachShader(Context gl, uint program, uint shader)
    {
        lock (gl.Shared.Lock)
        {
            if (GlslObject.Find<ProgramObject>(gl, program) is not { } programObject)
                return;
            if (GlslObject.Find<ShaderObject>(gl, shader) is not { } shaderObject)
                return;
            if (programObject.Shaders.Remove(shaderObject))
                shaderObject.RemoveUser(gl.Programs.Names);
            else
                gl.Fail(GL_INVALID_OPERATION, $"shader {shader} is not attached to program {program}");
        }
    }

    public static void BindAttribLocation(Context gl, uint program, uint index, byte* name)
    {
        if (GlslObject.Find<ProgramObject>(gl, program) is not { } found || Guards.RefuseNull(gl, name))
            return;
        ReadOnlySpan<byte> text = GlslText.Read(name);
        if (text.StartsWith("gl_"u8))
        {
            gl.Fail(GL_INVALID_OPERATION, $"the name {name} begins with gl_, which is reserved");
        }
        else if (GenericAttributeCommands.CheckIndex(gl, index))
        {
            lock (gl.Shared.Lock)
                found.AttributeLocations[Encoding.Latin1.GetString(text)] = (int)index;
        }
    }

    /// <summary>Links outside the share group's lock, so that other contexts go on drawing.</summary>
    public static void LinkProgram(Context gl, uint program)
    {
        if (GlslObject.Find<ProgramObject>(gl, program) is not { } found)
            return;
        LinkedProgram? linked = Link(gl, found);
        Executable? executable = linked is { Succeeded: true } ? new Executable(linked) : null;
        lock (gl.Shared.Lock)
        {
            found.Executable = executable;
            found.IsValidated = false;
            found.Log = linked?.Log ?? "error: an attached shader has not been compiled successfully\n";

            // Another thread may have deleted the program meanwhile, and then nothing would ever release the kernels.
            if (found.IsDeleted)
                found.Executable = null;
            gl.Programs.FollowLink();
            gl.Shared.NoteChange();
        }
        if (executable == null)
            gl.Errors.ReportCompilerLog(found.Log);
    }

    public static void UseProgram(Context gl, uint program)
    {
        lock (gl.Shared.Lock)
        {
            if (program == 0)
            {
                if (gl.Programs.Current != null)
                    gl.Programs.Use(null);
            }
            else if (GlslObject.Find<ProgramObject>(gl, program) is { } found)
            {
                if (found.Executable != null)
                    gl.Programs.Use(found);
                else
                    gl.Fail(GL_INVALID_OPERATION, $"program {program} has not been linked successfully");
            }
        }
    }

    public static void ValidateProgram(Context gl, uint program)
    {
        lock (gl.Shared.Lock)
        {
            if (GlslObject.Find<ProgramObject>(gl, program) is not { } found)
                return;
            string? fault = found.Executable is { } linked ? SamplerRules.FindFault(gl, linked.Vertex, linked.Fragment) : NotLinked;
            found.IsValidated = fault == null;
            found.Log = fault == null ? "" : $"error: {fault}\n";
        }
    }

    /// <summary>Returns the executable of a program, or records an error and returns null.</summary>
    internal static Executable? FindLinked(Context gl, uint program)
    {
        if (GlslObject.Find<ProgramObject>(gl, program) is not { } found)
            return null;
        Executable? executable = found.Executable;
        if (executable == null)
            gl.Fail(GL_INVALID_OPERATION, $"program {program} has not been linked successfully");
        return executable;
    }

    /// <summary>Returns null if one of the attached shaders has not been compiled successfully.</summary>
    private static LinkedProgram? Link(Context gl, ProgramObject program)
    {
        CompiledShader[] shaders;
        Dictionary<string, int> locations;
        lock (gl.Shared.Lock)
        {
            if (program.Shaders.Exists(static shader => shader.Compiled == null))
                return null;
            shaders = [.. program.Shaders.ConvertAll(static shader => shader.Compiled!)];
            locations = new Dictionary<string, int>(program.AttributeLocations);
        }
        return LinkedProgram.Link(shaders, new LinkOptions(locations, KernelSettings.Options, Settings.LenientGlsl));
    }
}
