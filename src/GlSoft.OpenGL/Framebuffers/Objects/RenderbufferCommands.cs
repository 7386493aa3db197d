using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Textures;
using GlSoft.Pixels.Formats;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Multisampling;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Framebuffers.Objects;

/// <summary>Renderbuffer objects (ARB_framebuffer_object, sections 4.4.2.1 and 6.1.16).</summary>
public static unsafe class RenderbufferCommands
{
    public static void GenRenderbuffers(Context gl, int n, uint* names) =>
        gl.Framebuffers.RenderbufferNames.Generate(NameArguments.Check(gl, n, names));

    public static bool IsRenderbuffer(Context gl, uint name) => gl.Framebuffers.RenderbufferNames.Find(name) != null;

    public static void BindRenderbuffer(Context gl, GLenum target, uint name)
    {
        if (target == GL_RENDERBUFFER && name != 0 && !gl.Framebuffers.RenderbufferNames.IsInUse(name))
            gl.Fail(GL_INVALID_OPERATION, $"the name {name} does not come from GenRenderbuffers");
        else
            BindRenderbufferEXT(gl, target, name);
    }

    /// <summary>Unlike the ARB command, it takes any name.</summary>
    public static void BindRenderbufferEXT(Context gl, GLenum target, uint name)
    {
        if (!CheckTarget(gl, target))
            return;
        lock (gl.Shared.Lock)
        {
            NameTable<Renderbuffer> names = gl.Framebuffers.RenderbufferNames;
            if (name != 0 && names.Find(name) == null)
                names.Add(new Renderbuffer(name));
            NamedObject.Assign(ref gl.Framebuffers.BoundRenderbuffer, names.Find(name));
        }
    }

    public static void DeleteRenderbuffers(Context gl, int n, uint* names)
    {
        FramebufferState state = gl.Framebuffers;
        lock (gl.Shared.Lock)
        {
            foreach (uint name in NameArguments.Check(gl, n, names))
            {
                if (state.RenderbufferNames.Find(name) is { } deleted)
                {
                    state.Detach(deleted);
                    if (state.BoundRenderbuffer == deleted)
                        NamedObject.Assign(ref state.BoundRenderbuffer, null);
                }
                state.RenderbufferNames.Delete(name);
            }
        }
    }

    public static void RenderbufferStorage(Context gl, GLenum target, GLenum internalFormat, int width, int height) =>
        RenderbufferStorageMultisample(gl, target, 0, internalFormat, width, height);

    public static void RenderbufferStorageMultisample(Context gl, GLenum target, int samples, GLenum internalFormat, int width, int height)
    {
        if (FindBound(gl, target) is not { } renderbuffer)
            return;
        BufferFormat format = internalFormat is GL_STENCIL_INDEX or (>= GL_STENCIL_INDEX1 and <= GL_STENCIL_INDEX16)
            ? new(BaseFormat.Stencil, TexelFormat.Stencil8)
            : BufferFormat.Of(InternalFormats.Find(internalFormat));
        if (!format.Exists)
        {
            gl.Fail(GL_INVALID_ENUM, $"internalformat {internalFormat} cannot be drawn to");
        }
        else if ((uint)width > RendererLimits.TargetSize || (uint)height > RendererLimits.TargetSize)
        {
            gl.Fail(GL_INVALID_VALUE, $"width {width} or height {height} is negative or above MAX_RENDERBUFFER_SIZE");
        }
        else if ((uint)samples > RendererLimits.Samples)
        {
            gl.Fail(GL_INVALID_VALUE, $"samples {samples} is negative or above MAX_SAMPLES, which is {RendererLimits.Samples}");
        }
        else if (Image.BytesFor(format.Storage, width, height) * Math.Max(SampleStore.CountFor(samples), 1) > TextureLimits.BytesPerImage)
        {
            gl.Fail(GL_OUT_OF_MEMORY, $"{width}x{height} pixels of {internalFormat} with {samples} samples are too large");
        }
        else
        {
            gl.Device.ReclaimOrphans();
            lock (gl.Shared.Lock)
                renderbuffer.Specify(internalFormat, format, width, height, SampleStore.CountFor(samples));
            gl.Shared.NoteChange();
        }
    }

    public static void GetRenderbufferParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        if (FindBound(gl, target) is not { } renderbuffer)
            return;
        switch (pname)
        {
            case GL_RENDERBUFFER_WIDTH: results.Put(renderbuffer.Width); break;
            case GL_RENDERBUFFER_HEIGHT: results.Put(renderbuffer.Height); break;
            case GL_RENDERBUFFER_INTERNAL_FORMAT: results.Put(renderbuffer.InternalFormat); break;
            case GL_RENDERBUFFER_SAMPLES: results.Put(renderbuffer.Samples); break;
            case >= GL_RENDERBUFFER_RED_SIZE and <= GL_RENDERBUFFER_STENCIL_SIZE:
                results.Put(renderbuffer.Format.SizeOf((BufferComponent)(pname - GL_RENDERBUFFER_RED_SIZE)));
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a renderbuffer parameter"); break;
        }
    }

    internal static bool CheckTarget(Context gl, GLenum target) =>
        target == GL_RENDERBUFFER || gl.Refuse(GL_INVALID_ENUM, $"the renderbuffer target {target} is not RENDERBUFFER");

    private static Renderbuffer? FindBound(Context gl, GLenum target)
    {
        if (!CheckTarget(gl, target))
            return null;
        if (gl.Framebuffers.BoundRenderbuffer == null)
            gl.Fail(GL_INVALID_OPERATION, "no renderbuffer is bound");
        return gl.Framebuffers.BoundRenderbuffer;
    }
}
