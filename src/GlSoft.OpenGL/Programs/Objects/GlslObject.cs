using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>
/// A shader or a program object; the two share their names. Unlike other objects, a deleted one keeps its name for as long as it
/// is attached or current (sections 2.15.1 and 2.15.2). It changes only under the share group's lock.
/// </summary>
internal abstract class GlslObject(uint name) : NamedObject(name)
{
    private int users;

    public bool IsFlaggedForDeletion { get; private set; }

    public string Log { get; set; } = "";

    /// <summary>The object of that name and type, or null after the error of section 2.15.1.</summary>
    public static T? Find<T>(Context gl, uint name)
        where T : GlslObject
    {
        GlslObject? found = gl.Programs.Names.Find(name);
        if (found == null)
            gl.Fail(GL_INVALID_VALUE, $"there is no shader or program {name}");
        else if (found is not T)
            gl.Fail(GL_INVALID_OPERATION, $"the name {name} is a {(found is ShaderObject ? "shader" : "program")}'s");
        return found as T;
    }

    public static uint NewName(Context gl)
    {
        uint name = 0;
        gl.Programs.Names.Generate(new Span<uint>(ref name));
        return name;
    }

    /// <summary>Zero is ignored.</summary>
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

    /// <summary>Stops using other objects, just before its own name goes.</summary>
    protected virtual void LetGo(NameTable names)
    {
    }

    protected override void Free()
    {
    }

    private void DeleteIfUnused(NameTable names)
    {
        if (!IsFlaggedForDeletion || users > 0)
            return;
        LetGo(names);
        names.Delete(Name);
    }
}
