using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>A row of <see cref="BuiltInFunctions"/> or <see cref="TextureFunctions"/>.</summary>
/// <param name="prototype">The prototype as the specification writes it, without the parameters' names.</param>
/// <param name="compute">What the function computes. It is null for a texture lookup, which has a <see cref="Lookup"/> instead.</param>
/// <param name="feature">The feature that the function belongs to, or null if every dialect has it.</param>
internal sealed class BuiltInFunction(string prototype, Computation? compute, Feature? feature = null)
{
    private const int LargestVector = 4;

    public string Prototype { get; } = prototype;

    public Computation? Compute { get; } = compute;

    public Feature? Feature { get; } = feature;

    /// <summary>For a texture lookup, how it chooses the level of detail.</summary>
    public LevelChoice? Lookup { get; init; }

    /// <summary>The only stage that has the function, or null if all do.</summary>
    public ShaderStage? Stage { get; init; }

    /// <summary>Whether a call with constant arguments is a constant expression (GLSL 1.20, section 4.3.3).</summary>
    public bool CanBeConstant { get; init; } = true;

    /// <summary>The built-in variables that the computation gets as its operands, in place of arguments.</summary>
    public string[]? ImplicitOperands { get; init; }

    /// <summary>Returns an overload for each size that the generic types can have.</summary>
    public List<Overload> ExpandPrototype()
    {
        string resultName = Prototype[..Prototype.IndexOf(' ')];
        string parameterList = Prototype[(Prototype.IndexOf('(') + 1)..^1];
        string[] parameterNames = parameterList.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        List<Overload> overloads = [];
        for (int size = 1; size <= LargestVector; size++)
        {
            GlslType? result = Resolve(resultName, size);
            var parameters = new GlslType[parameterNames.Length];
            bool existsInThisSize = result != null;
            for (int i = 0; i < parameters.Length; i++)
            {
                parameters[i] = Resolve(parameterNames[i], size)!;
                existsInThisSize &= parameters[i] != null;
            }
            if (existsInThisSize)
                overloads.Add(new Overload(this, result!, parameters));
        }
        return overloads;
    }

    /// <summary>
    /// Resolves a type's name for one size. All the generic types of a prototype have the same size (GLSL 1.20, chapter 8). Returns
    /// null where a vector or matrix would have the size 1.
    /// </summary>
    private static GlslType? Resolve(string name, int size) => name switch
    {
        "genType" => BasicTypes.Of(BaseType.Float, size),
        "genIType" => BasicTypes.Of(BaseType.Int, size),
        "vec" or "ivec" or "bvec" or "mat" => BasicTypes.Find($"{name}{size}"),
        _ => BasicTypes.Find(name),
    };
}
