using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>Binding and managing framebuffer objects (ARB_framebuffer_object, sections 4.4.1 and 4.4.4).</summary>
public static unsafe class FramebufferObjectCommands
{
    public static void GenFramebuffers(Context gl, int n, uint* names) => gl.Framebuffers.Names.Generate(NameArguments.Check(gl, n, names));

    public static bool IsFramebuffer(Context gl, uint name) => gl.Framebuffers.Names.Find(name) != null;

    public static void BindFramebuffer(Context gl, GLenum target, uint name)
    {
        if (FindBound(gl, target) == null)
            return;
        if (name != 0 && !gl.Framebuffers.Names.IsInUse(name))
            gl.Fail(GL_INVALID_OPERATION, $"the name {name} does not come from GenFramebuffers");
        else
            BindFramebufferEXT(gl, target, name);
    }

    /// <summary>Unlike the ARB command, it takes any name.</summary>
    public static void BindFramebufferEXT(Context gl, GLenum target, uint name)
    {
        if (FindBound(gl, target) == null)
            return;
        FramebufferState state = gl.Framebuffers;
        lock (gl.Shared.Lock)
        {
            FramebufferObject? framebuffer = state.Names.Find(name);
            if (name != 0 && framebuffer == null)
                state.Names.Add(framebuffer = new FramebufferObject(name, gl.Format.ColorIndexed));
            if (target != GL_READ_FRAMEBUFFER)
                state.BindDraw(framebuffer);
            if (target != GL_DRAW_FRAMEBUFFER)
                state.BindRead(framebuffer);
        }
    }

    public static void DeleteFramebuffers(Context gl, int n, uint* names)
    {
        FramebufferState state = gl.Framebuffers;
        lock (gl.Shared.Lock)
        {
            foreach (uint name in NameArguments.Check(gl, n, names))
            {
                FramebufferObject? deleted = state.Names.Find(name);
                if (state.Draw == deleted)
                    state.BindDraw(null);
                if (state.Read == deleted)
                    state.BindRead(null);
                state.Names.Delete(name);
            }
        }
    }

    public static GLenum CheckFramebufferStatus(Context gl, GLenum target)
    {
        lock (gl.Shared.Lock)
            return FindBound(gl, target)?.Status ?? 0;
    }

    /// <summary>Records the error of a bad target.</summary>
    internal static Framebuffer? FindBound(Context gl, GLenum target)
    {
        if (target is GL_FRAMEBUFFER or GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER)
            return target == GL_READ_FRAMEBUFFER ? gl.Framebuffers.Read : gl.Framebuffers.Draw;
        gl.Fail(GL_INVALID_ENUM, $"target {target} is not a framebuffer target");
        return null;
    }
}
