using System.Runtime.CompilerServices;
using System.Text;
using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Shaders.Assembly;

namespace GlSoft.OpenGL.AssemblyPrograms;

/// <summary>A context's part of ARB_vertex_program and ARB_fragment_program (table X.6 of both).</summary>
public sealed unsafe class AssemblyProgramState(Context gl) : IStateTopic
{
    private int errorPosition = -1;

    /// <summary>Pinned, and with a terminator.</summary>
    private byte[]? errorString;

    internal TargetState Vertex { get; } = new(ProgramTarget.Vertex);

    internal TargetState Fragment { get; } = new(ProgramTarget.Fragment);

    internal NameTable<AssemblyProgram> Names => gl.Shared.Names<AssemblyProgram>(ObjectKind.AssemblyProgram);

    /// <summary>It lasts until the next program is loaded.</summary>
    internal byte* ErrorString => (byte*)Unsafe.AsPointer(ref (errorString ??= Terminated(""))[0]);

    internal TargetState this[ProgramTarget target] => target == ProgramTarget.Vertex ? Vertex : Fragment;

    public Capability FindCapability(GLenum name) => name switch
    {
        GL_VERTEX_PROGRAM_ARB => new(ref Vertex.IsEnabled, Dirty.Programs),
        GL_FRAGMENT_PROGRAM_ARB => new(ref Fragment.IsEnabled, Dirty.Programs),
        _ => default,
    };

    public bool TryGet(GLenum name, Results results)
    {
        if (name == GL_PROGRAM_ERROR_POSITION_ARB)
            results.Put(errorPosition);
        return name == GL_PROGRAM_ERROR_POSITION_ARB;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    public void Dispose()
    {
        Vertex.Release();
        Fragment.Release();
    }

    /// <summary>Where the argument is no program target, the error is recorded.</summary>
    internal TargetState? Find(GLenum target)
    {
        if (target is GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB)
            return target == GL_VERTEX_PROGRAM_ARB ? Vertex : Fragment;
        gl.Fail(GL_INVALID_ENUM, $"target {target} is not a program target");
        return null;
    }

    internal void NoteLoad(AssemblyError error) => (errorString, errorPosition) = (Terminated(error.Message), error.Position);

    private static byte[] Terminated(string text)
    {
        byte[] bytes = GC.AllocateArray<byte>(text.Length + 1, pinned: true);
        Encoding.ASCII.GetBytes(text, bytes);
        return bytes;
    }

    private sealed class Saved : SavedAttributes
    {
        private bool vertex, fragment;

        public override uint Groups => GL_ENABLE_BIT;

        public override void Save(Context gl, uint mask) =>
            (vertex, fragment) = (gl.AssemblyPrograms.Vertex.IsEnabled, gl.AssemblyPrograms.Fragment.IsEnabled);

        public override void Restore(Context gl, uint mask)
        {
            gl.Change(ref gl.AssemblyPrograms.Vertex.IsEnabled, vertex, Dirty.Programs);
            gl.Change(ref gl.AssemblyPrograms.Fragment.IsEnabled, fragment, Dirty.Programs);
        }
    }
}
