using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>What a name means in one scope. In GLSL 1.10 it can mean a variable and functions at once.</summary>
internal sealed class Symbol(string name, int depth, Symbol? shadowed)
{
    public string Name { get; } = name;

    /// <summary>The <see cref="Scopes.Depth"/> of the scope that declares it.</summary>
    public int Depth { get; } = depth;

    /// <summary>What the name means in the scopes further out.</summary>
    public Symbol? Shadowed { get; } = shadowed;

    public Variable? Variable { get; set; }

    public GlslType? Structure { get; set; }

    /// <summary>The overloads that are declared under the name.</summary>
    public List<Function>? Functions { get; set; }
}
