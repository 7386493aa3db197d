using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>Makes framebuffer objects and what is attached to them.</summary>
public abstract unsafe class FramebufferTest : PixelTest
{
    protected static GLEnum Status => gl.CheckFramebufferStatus(GL_FRAMEBUFFER);

    protected static uint BindNewFramebuffer(GLEnum target = GL_FRAMEBUFFER)
    {
        uint name = gl.GenFramebuffer();
        gl.BindFramebuffer(target, name);
        return name;
    }

    protected static uint AttachRenderbuffer(GLEnum attachment, GLEnum format, int width = 8, int height = 8)
    {
        uint name = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GL_RENDERBUFFER, name);
        gl.RenderbufferStorage(GL_RENDERBUFFER, format, width, height);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
        return name;
    }

    protected static uint BindNewTexture(GLEnum target)
    {
        uint name = gl.GenTexture();
        gl.BindTexture(target, name);
        gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        return name;
    }

    protected static uint AttachTexture(GLEnum format, int width = 8, int height = 8)
    {
        uint name = BindNewTexture(GL_TEXTURE_2D);
        gl.TexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
        return name;
    }

    protected static int Attached(GLEnum attachment, GLEnum name) =>
        Returned<int>(1, value => gl.GetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, attachment, name, value))[0];
}
