using GlSoft.OpenGL;
using GlSoft.OpenGL.Textures.Images;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Names one image of a texture or a renderbuffer.</summary>
internal sealed record EglImage(object Owner, uint Target, int Level, int Slice);

/// <summary>
/// EGLImages (EGL 1.5, section 3.9). They can be made and destroyed, which is all that EGL asks. Making anything from one takes an
/// extension of OpenGL, and none is offered.
/// </summary>
public static unsafe class EglImageCommands
{
    public static nint CreateImage(nint display, nint context, uint target, nint buffer, nint* attributes)
    {
        if (!EglCall.Begin(display, out EglCall call) || call.Context(context) is not { } found)
            return 0;
        GLenum source = target switch
        {
            EGL_GL_TEXTURE_2D => GL_TEXTURE_2D,
            EGL_GL_TEXTURE_3D => GL_TEXTURE_3D,
            >= EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X and <= EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => GL_TEXTURE_CUBE_MAP,
            EGL_GL_RENDERBUFFER => GL_RENDERBUFFER,
            _ => GL_NONE,
        };
        if (source == GL_NONE)
            return call.Fail<nint>(EGL_BAD_PARAMETER, $"target {target:EGL} is no source of images");

        int level = 0, slice = 0;
        for (AttributeList list = attributes; list.TryNext(out int name, out int value);)
        {
            if (name is not (EGL_GL_TEXTURE_LEVEL or EGL_GL_TEXTURE_ZOFFSET or EGL_IMAGE_PRESERVED))
                return call.Fail<nint>(EGL_BAD_PARAMETER, $"{name:EGL} is not an attribute of images");
            if ((name == EGL_GL_TEXTURE_LEVEL && source == GL_RENDERBUFFER) || (name == EGL_GL_TEXTURE_ZOFFSET && source != GL_TEXTURE_3D))
                return call.Fail<nint>(EGL_BAD_MATCH, $"{name:EGL} is not an attribute of {target:EGL}");
            (level, slice) = (name == EGL_GL_TEXTURE_LEVEL ? value : level, name == EGL_GL_TEXTURE_ZOFFSET ? value : slice);
        }

        if (ImageSources.Find(found.Gl, source, (uint)buffer, level, slice, out bool lacksLevel) is not { } owner)
        {
            return lacksLevel
                ? call.Fail<nint>(EGL_BAD_MATCH, $"{source} {buffer} has no level {level} with a slice {slice}")
                : call.Fail<nint>(EGL_BAD_PARAMETER, $"{buffer} is not the name of a complete {source} with a slice {slice}");
        }
        var image = new EglImage(owner, target, level, slice);
        return call.Display.Images.Find(image.Equals) == null
            ? EglCall.Succeed(call.Display.Images.Add(image))
            : call.Fail<nint>(EGL_BAD_ACCESS, $"level {level} of {source} {buffer} already has an EGLImage");
    }

    public static bool DestroyImage(nint display, nint image) => EglCall.Begin(display, out EglCall call)
        && (call.Display.Images.Remove(image) != null
            ? EglCall.Succeed()
            : call.Refuse(EGL_BAD_PARAMETER, $"there is no image {image:X}"));
}
