using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>
/// The commands of ARB_shader_objects that take either a shader or a program. The rest of that extension is OpenGL 2.0's commands
/// under other names.
/// </summary>
public static unsafe class HandleCommands
{
    public static void DeleteObjectARB(Context gl, uint obj) => GlslObject.Delete<GlslObject>(gl, obj);

    public static uint GetHandleARB(Context gl, GLenum pname)
    {
        if (pname == GL_PROGRAM_OBJECT_ARB)
            return gl.Programs.Current?.Name ?? 0;
        gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not PROGRAM_OBJECT_ARB");
        return 0;
    }

    public static void GetObjectParameterivARB(Context gl, uint obj, GLenum pname, Results results)
    {
        if (GlslObject.Find<GlslObject>(gl, obj) is not { } found || ObjectQueryCommands.TryGet(found, pname, results))
            return;
        if (pname == GL_OBJECT_TYPE_ARB)
            results.Put(found is ShaderObject ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
        else if (IsPropertyOfOneKind(pname))
            gl.Fail(GL_INVALID_OPERATION, $"pname {pname} is a property of another kind of object than {obj}");
        else
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a property of a shader or a program");
    }

    public static void GetObjectParameterfvARB(Context gl, uint obj, GLenum pname, Results results) =>
        GetObjectParameterivARB(gl, obj, pname, results);

    public static void GetInfoLogARB(Context gl, uint obj, int maxLength, int* length, byte* infoLog) =>
        ObjectQueryCommands.GetLog<GlslObject>(gl, obj, maxLength, length, infoLog);

    public static void GetAttachedObjectsARB(Context gl, uint containerObj, int maxCount, int* count, uint* objects) =>
        ObjectQueryCommands.GetAttachedShaders(gl, containerObj, maxCount, count, objects);

    /// <summary>Whether only shaders, or only programs, have the property. All but the first of these have consecutive values.</summary>
    private static bool IsPropertyOfOneKind(GLenum pname) =>
        pname is GL_OBJECT_SUBTYPE_ARB or (>= GL_OBJECT_COMPILE_STATUS_ARB and <= GL_OBJECT_ACTIVE_ATTRIBUTE_MAX_LENGTH_ARB);
}
