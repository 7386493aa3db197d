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
        Set(gl, SyncCommands.Check(gl, (nint)ptr), length, label);

    public static void GetObjectLabel(Context gl, GLenum identifier, uint name, int bufSize, int* length, byte* label) =>
        Get(gl, Find(gl, identifier, name), bufSize, length, label);

    public static void GetObjectPtrLabel(Context gl, void* ptr, int bufSize, int* length, byte* label) =>
        Get(gl, SyncCommands.Check(gl, (nint)ptr), bufSize, length, label);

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
            gl.Fail(GL_INVALID_VALUE, $"bufSize {bufSize} is negative");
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
        NamedObject? found;
        switch (identifier)
        {
            case GL_BUFFER: found = gl.Shared.Find(ObjectKind.Buffer, name); break;
            case GL_TEXTURE: found = gl.Shared.Find(ObjectKind.Texture, name); break;
            case GL_SAMPLER: found = SamplerCommands.FindOrCreate(gl, name); break;
            case GL_RENDERBUFFER: found = gl.Shared.Find(ObjectKind.Renderbuffer, name); break;
            case GL_FRAMEBUFFER: found = gl.Shared.Find(ObjectKind.Framebuffer, name); break;
            case GL_DISPLAY_LIST: found = gl.Lists.FindOrFill(name); break;
            case GL_SHADER: found = gl.Programs.Names.Find(name) as ShaderObject; break;
            case GL_PROGRAM: found = gl.Programs.Names.Find(name) as ProgramObject; break;
            case GL_VERTEX_ARRAY: found = gl.Arrays.Names.Find(name); break;
            case GL_QUERY: found = gl.QueryObjects.Names.Find(name); break;
            default:
                gl.Fail(GL_INVALID_ENUM, $"identifier {identifier} is not a kind of object that the driver has");
                return null;
        }
        if (found == null)
            gl.Fail(GL_INVALID_VALUE, $"there is no object {name} of the kind {identifier}");
        return found;
    }
}
