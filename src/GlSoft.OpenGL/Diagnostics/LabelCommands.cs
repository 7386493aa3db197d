using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Programs.Objects;
using GlSoft.OpenGL.Synchronization;
using GlSoft.OpenGL.Textures.Samplers;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>KHR_debug's object labels.</summary>
public static unsafe class LabelCommands
{
    public const int MaxLabelLength = 256;

    public static void ObjectLabel(Context gl, GLenum identifier, uint name, int length, byte* label) =>
        Set(gl, Find(gl, identifier, name), length, label);

    public static void ObjectPtrLabel(Context gl, void* ptr, int length, byte* label) =>
        Set(gl, Check(gl, SyncCommands.Find(gl, (nint)ptr)), length, label);

    public static void GetObjectLabel(Context gl, GLenum identifier, uint name, int bufSize, int* length, byte* label) =>
        Get(gl, Find(gl, identifier, name), bufSize, length, label);

    public static void GetObjectPtrLabel(Context gl, void* ptr, int bufSize, int* length, byte* label) =>
        Get(gl, Check(gl, SyncCommands.Find(gl, (nint)ptr)), bufSize, length, label);

    private static void Set(Context gl, NamedObject? labelled, int length, byte* label)
    {
        if (labelled != null && TextArguments.Read(gl, length, label, MaxLabelLength) is { } text)
            labelled.Label = text;
    }

    private static void Get(Context gl, NamedObject? labelled, int bufSize, int* length, byte* label)
    {
        if (labelled == null)
            return;
        if (bufSize < 0)
        {
            gl.Fail(GL_INVALID_VALUE, "bufSize is negative");
            return;
        }
        ReadOnlySpan<byte> text = labelled.Label is { } terminated ? terminated.AsSpan(..^1) : [];
        if (label != null && bufSize > 0)
        {
            text = text[..Math.Min(text.Length, bufSize - 1)];
            text.CopyTo(new Span<byte>(label, bufSize));
            label[text.Length] = 0;
        }
        if (length != null)
            *length = label != null && bufSize == 0 ? 0 : text.Length;
    }

    private static NamedObject? Find(Context gl, GLenum identifier, uint name)
    {
        switch (identifier)
        {
            case GL_BUFFER: return Check(gl, gl.Shared.Find(ObjectKind.Buffer, name));
            case GL_TEXTURE: return Check(gl, gl.Shared.Find(ObjectKind.Texture, name));
            case GL_SAMPLER: return Check(gl, SamplerCommands.FindOrCreate(gl, name));
            case GL_RENDERBUFFER: return Check(gl, gl.Shared.Find(ObjectKind.Renderbuffer, name));
            case GL_FRAMEBUFFER: return Check(gl, gl.Shared.Find(ObjectKind.Framebuffer, name));
            case GL_DISPLAY_LIST: return Check(gl, gl.Lists.FindOrFill(name));
            case GL_SHADER: return Check(gl, gl.Programs.Names.Find(name) as ShaderObject);
            case GL_PROGRAM: return Check(gl, gl.Programs.Names.Find(name) as ProgramObject);
            case GL_VERTEX_ARRAY: return Check(gl, gl.Arrays.Names.Find(name));
            case GL_QUERY: return Check(gl, gl.QueryObjects.Names.Find(name));
            default:
                gl.Fail(GL_INVALID_ENUM, "identifier is not a kind of object that the driver has");
                return null;
        }
    }

    private static NamedObject? Check(Context gl, NamedObject? found)
    {
        if (found == null)
            gl.Fail(GL_INVALID_VALUE, "there is no such object");
        return found;
    }
}
