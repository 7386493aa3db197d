using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>
/// A shader object or a program object. The two kinds share one name space. Unlike other objects, a deleted one keeps its name for as
/// long as it is attached or current (OpenGL 2.1, sections 2.15.1 and 2.15.2). It changes only under the share group's lock.
/// </summary>
internal abstract class GlslObject(uint name) : NamedObject(name)
{
    /// <summary>The programs that a shader is attached to, or the contexts in which a program is current.</summary>
    private int users;

    public bool IsFlaggedForDeletion { get; private set; }

    public string Log { get; set; } = "";

    /// <summary>Returns the object of that name and type, or records the error of OpenGL 2.1, section 2.15.1 and returns null.</summary>
    public static T? Find<T>(Context gl, uint name)
        where T : GlslObject
    {
        GlslObject? found = gl.Programs.Names.Find(name);
        if (found == null)
            gl.Fail(GL_INVALID_VALUE, $"there is no shader or program {name}");
        else if (found is not T)
            gl.Fail(GL_INVALID_OPERATION, $"the name {name} belongs to a {(found is ShaderObject ? "shader" : "program")}");
        return found as T;
    }

    public static uint NewName(Context gl)
    {
        uint name = 0;
        gl.Programs.Names.Generate(new Span<uint>(ref name));
        return name;
    }

    /// <summary>Flags the object for deletion, and deletes it if nothing uses it. The name zero is ignored.</summary>
    public static void Delete<T>(Context gl, uint name)
        where T : GlslObject
    {
        lock (gl.Shared.Lock)
        {
            if (name == 0 || Find<T>(gl, name) is not { } deleted)
                return;
            deleted.IsFlaggedForDeletion = true;
            deleted.DeleteIfUnused(gl.Programs.Names);
        }
    }

    public void AddUser() => users++;

    public void RemoveUser(NameTable names)
    {
        users--;
        DeleteIfUnused(names);
    }

    /// <summary>This is called just before the object's name is deleted.</summary>
    protected virtual void StopUsingOthers(NameTable names)
    {
    }

    protected override void Free()
    {
    }

    private void DeleteIfUnused(NameTable names)
    {
        if (!IsFlaggedForDeletion || users > 0)
            return;
        StopUsingOthers(names);
        names.Delete(Name);
    }
}
