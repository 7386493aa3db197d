using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>One overload of a function, as one shader declares or defines it.</summary>
internal sealed class Function(Position position, string name, GlslType result, Variable[] parameters)
{
    public Position Position { get; } = position;

    public string Name { get; } = name;

    public GlslType Result { get; } = result;

    /// <summary>The definition replaces the parameters of a prototype, because its body refers to its own.</summary>
    public Variable[] Parameters { get; set; } = parameters;

    /// <summary>A text such as <c>mix(vec3, float)</c>, by which the linker matches a call to a definition in another shader.</summary>
    public string Signature { get; } = SignatureOf(name, Array.ConvertAll(parameters, parameter => parameter.Type));

    /// <summary>This is null if the shader only declares the function.</summary>
    public Block? Body { get; set; }

    /// <summary>Whether the body has a <c>return</c> statement.</summary>
    public bool HasReturn { get; set; }

    /// <summary>The functions that the body calls, in which the linker looks for recursion.</summary>
    public HashSet<Function> Callees { get; } = [];

    public static string SignatureOf(string name, GlslType[] parameterTypes)
    {
        string[] typeNames = Array.ConvertAll(parameterTypes, type => type.ToString());
        return $"{name}({string.Join(", ", typeNames)})";
    }
}
