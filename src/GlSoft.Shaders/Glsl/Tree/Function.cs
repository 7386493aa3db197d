using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>One overload, as one shader declares or defines it.</summary>
internal sealed class Function(Position position, string name, GlslType result, Variable[] parameters)
{
    public Position Position { get; } = position;

    public string Name { get; } = name;

    public GlslType Result { get; } = result;

    /// <summary>Those of the definition, once there is one.</summary>
    public Variable[] Parameters { get; set; } = parameters;

    /// <summary>Such as <c>mix(vec3, float)</c>. Shaders that are linked together know each other's functions by it.</summary>
    public string Signature { get; } = SignatureOf(name, Array.ConvertAll(parameters, parameter => parameter.Type));

    public Block? Body { get; set; }

    public bool HasReturn { get; set; }

    public HashSet<Function> Callees { get; } = [];

    public static string SignatureOf(string name, GlslType[] types) =>
        $"{name}({string.Join(", ", Array.ConvertAll(types, type => type.ToString()))})";
}
