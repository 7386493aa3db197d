using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Programs.Objects;

internal sealed class ProgramObject(uint name) : GlslObject(name)
{
    /// <summary>Far above any real program's, and low enough that searching them costs nothing.</summary>
    public const int MostShaders = 1024;

    public List<ShaderObject> Shaders { get; } = [];

    /// <summary>What BindAttribLocation has asked of the next link.</summary>
    public Dictionary<string, int> AttributeLocations { get; } = [];

    /// <summary>Null unless the last link succeeded. Setting it hands over a reference.</summary>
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

    protected override void LetGo(NameTable names)
    {
        foreach (ShaderObject shader in Shaders)
            shader.RemoveUser(names);
        Shaders.Clear();
    }

    protected override void Free() => Executable = null;
}
