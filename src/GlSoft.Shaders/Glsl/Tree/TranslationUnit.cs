using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>The root of one shader's tree, which is all that the linker gets from the shader.</summary>
internal sealed class TranslationUnit(Dialect dialect)
{
    public Dialect Dialect { get; } = dialect;

    /// <summary>The global variables in the order of their declarations. A built-in one counts from where it is first named.</summary>
    public List<Variable> Globals { get; } = [];

    /// <summary>The functions that are declared or defined, by their <see cref="Function.Signature"/>.</summary>
    public Dictionary<string, Function> Functions { get; } = [];
}
