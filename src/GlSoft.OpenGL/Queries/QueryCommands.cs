using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Queries;

/// <summary>Simple, pointer and string queries (sections 6.1.1 and 6.1.11).</summary>
public static unsafe class QueryCommands
{
    /// <summary>GetBooleanv, GetIntegerv, GetInteger64v, GetFloatv and GetDoublev.</summary>
    public static void Get(Context gl, GLenum pname, Results data)
    {
        if (!gl.Textures.CheckHasState(pname) || gl.Directory.TryGet(pname, data))
            return;
        ContextCapabilities context = gl.Capabilities;
        switch (pname)
        {
            case GL_ATTRIB_STACK_DEPTH: data.Put(gl.Attributes.Depth); break;
            case GL_CLIENT_ATTRIB_STACK_DEPTH: data.Put(gl.ClientAttributes.Depth); break;
            case GL_MAX_ATTRIB_STACK_DEPTH or GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: data.Put(AttributeStack.MaxDepth); break;
            case GL_MAX_SERVER_WAIT_TIMEOUT: data.Put(long.MaxValue); break;
            case GL_MAJOR_VERSION when context.Has(pname): data.Put(context.ReportedVersion.Major); break;
            case GL_MINOR_VERSION when context.Has(pname): data.Put(context.ReportedVersion.Minor); break;
            case GL_CONTEXT_PROFILE_MASK when context.Has(pname):
                data.Put(context.Api == Api.Core ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
                break;

            // A program that is told of OpenGL 3.0 asks for the flags, even where a setting has made that version up.
            case GL_CONTEXT_FLAGS when context.IsEs ? context.Has(pname) : context.ReportedVersion.IsAtLeast(3, 0):
                data.Put(gl.IsDebug ? GL_CONTEXT_FLAG_DEBUG_BIT : 0);
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a state variable"); break;
        }
    }

    public static void GetPointerv(Context gl, GLenum pname, void** result)
    {
        void* pointer;
        switch (pname)
        {
            case GL_FEEDBACK_BUFFER_POINTER: pointer = gl.Feedback.Writer.Buffer.Start; break;
            case GL_SELECTION_BUFFER_POINTER: pointer = gl.Feedback.Selection.Buffer.Start; break;
            case GL_DEBUG_CALLBACK_FUNCTION: pointer = gl.Errors.Output.Callback; break;
            case GL_DEBUG_CALLBACK_USER_PARAM: pointer = gl.Errors.Output.CallbackArgument; break;
            case var _ when gl.Arrays.TryGetPointer(pname, out pointer): break;
            default:
                gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a pointer");
                return;
        }
        if (result != null)
            *result = pointer;
    }

    public static byte* GetString(Context gl, GLenum name)
    {
        byte* text = name == GL_PROGRAM_ERROR_STRING_ARB ? gl.AssemblyPrograms.ErrorString : gl.Capabilities.Strings.Find(name);
        if (text == null)
            gl.Fail(GL_INVALID_ENUM, $"name {name} is not a string");
        return text;
    }
}
