using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

/// <summary>A program object (OpenGL 2.1, section 2.15.2).</summary>
internal sealed class ProgramObject(uint name) : GlslObject(name)
{
    /// <summary>This is far more than any real program attaches, and few enough that searching them costs nothing.</summary>
    public const int MostShaders = 1024;

    public List<ShaderObject> Shaders { get; } = [];

    /// <summary>What BindAttribLocation has asked of the next link.</summary>
    public Dictionary<string, int> AttributeLocations { get; } = [];

    /// <summary>This is null unless the last link succeeded. The setter takes over the caller's reference.</summary>
    public Executable? Executable
    {
        get;
        set
        {
            field?.Release();
            field = value;
        }
    }

    public bool IsValidated { get; set; }

    protected override void StopUsingOthers(NameTable names)
    {
        foreach (ShaderObject shader in Shaders)
            shader.RemoveUser(names);
        Shaders.Clear();
    }

    protected override void Free() => Executable = null;
}
