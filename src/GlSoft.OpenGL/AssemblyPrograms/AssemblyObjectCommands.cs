using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>Naming, binding and loading programs (ARB_vertex_program, section 2.14.1).</summary>
public static unsafe class AssemblyObjectCommands
{
    public static void GenProgramsARB(Context gl, int n, uint* programs) =>
        gl.AssemblyPrograms.Names.Generate(NameArguments.Check(gl, n, programs));

    public static bool IsProgramARB(Context gl, uint program) => gl.AssemblyPrograms.Names.Find(program) != null;

    public static void BindProgramARB(Context gl, GLenum target, uint name)
    {
        if (gl.AssemblyPrograms.Find(target) is not { } state)
            return;
        if (state.Bound.Name == name && !state.Bound.IsDeleted)
        {
            // Binding it again is how a context asks for the local parameters that another has set.
            gl.Dirty |= Dirty.Uniforms;
            return;
        }

        // Drawing may wait, which it should not do under the lock. The lock keeps another thread from freeing the program meanwhile.
        gl.FlushVertices();
        lock (gl.Shared.Lock)
        {
            AssemblyProgram? program = name == 0 ? state.Default : gl.AssemblyPrograms.Names.Find(name);
            if (program == null)
                gl.AssemblyPrograms.Names.Add(program = new AssemblyProgram(name, state.Target));
            if (program.Target == state.Target)
            {
                state.Bind(gl, program);
                return;
            }
        }
        gl.Fail(GL_INVALID_OPERATION, $"program {name} was first bound to another target than {target}");
    }

    public static void DeleteProgramsARB(Context gl, int n, uint* programs)
    {
        AssemblyProgramState state = gl.AssemblyPrograms;
        foreach (uint name in NameArguments.Check(gl, n, programs))
        {
            if (state.Names.Find(name) is { } program && state[program.Target] is var target && target.Bound == program)
                target.Bind(gl, target.Default);
            state.Names.Delete(name);
        }
    }

    public static void ProgramStringARB(Context gl, GLenum target, GLenum format, int length, byte* text)
    {
        if (gl.AssemblyPrograms.Find(target) is not { } state)
            return;
        if (format != GL_PROGRAM_FORMAT_ASCII_ARB)
            gl.Fail(GL_INVALID_ENUM, $"format {format} is not PROGRAM_FORMAT_ASCII_ARB");
        else if (length < 0)
            gl.Fail(GL_INVALID_VALUE, $"len {length} is negative");
        else if (length > AssemblyLimits.SourceBytes)
            Refuse(gl, AssemblyError.TooLong(length));
        else
            Load(gl, state.Bound, text == null ? [] : new ReadOnlySpan<byte>(text, length).ToArray());
    }

    /// <summary>How much of a text a display list must keep.</summary>
    public static int TextBytes(int length) => length <= AssemblyLimits.SourceBytes ? length : 0;

    private static void Load(Context gl, AssemblyProgram program, byte[] text)
    {
        if (Assembler.Assemble(program.Target, text, KernelSettings.Options, out AssemblyError error) is not { } assembled)
        {
            Refuse(gl, error);
            return;
        }
        var stage = new AssemblyStage(assembled, program);
        lock (gl.Shared.Lock)
            program.Load(text, stage);
        gl.Shared.NoteChange();
        gl.AssemblyPrograms.NoteLoad(error);
    }

    private static void Refuse(Context gl, AssemblyError error)
    {
        gl.AssemblyPrograms.NoteLoad(error);
        gl.Fail(GL_INVALID_OPERATION, error.Message);
    }
}
