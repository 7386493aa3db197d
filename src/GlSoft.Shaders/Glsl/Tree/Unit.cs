using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>What one shader gives to the linker.</summary>
internal sealed class Unit(Dialect dialect)
{
    public Dialect Dialect { get; } = dialect;

    /// <summary>In the order of their declarations. A built-in variable counts as declared where it is first named.</summary>
    public List<Variable> Globals { get; } = [];

    /// <summary>By signature.</summary>
    public Dictionary<string, Function> Functions { get; } = [];
}
