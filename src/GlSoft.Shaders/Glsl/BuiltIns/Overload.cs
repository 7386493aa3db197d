using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>One signature of a built-in function, which either computes or looks up a <see cref="Texture"/>.</summary>
internal sealed record Overload(GlslType Result, GlslType[] Parameters, Computation? Compute)
{
    public TextureFunction? Texture { get; init; }

    public Extensions Needs { get; init; }

    public bool CanBeConstant { get; init; } = true;

    /// <summary>The built-in variables that it reads in place of arguments.</summary>
    public string[]? HiddenOperands { get; init; }

    /// <param name="patterns">
    /// Such as <c>G:GG V:Vf</c>: the result, then the parameters. V, I and B are vectors of floats, ints and bools; G is V or a float,
    /// and J is I or an int. All these have the same size. A digit is so many floats, and f, i and b are scalars.
    /// </param>
    public static List<Overload> Of(string patterns, Computation compute)
    {
        List<Overload> overloads = [];
        foreach (string pattern in patterns.Split(' '))
        {
            int smallest = pattern.AsSpan().ContainsAny('G', 'J') ? 1 : pattern.AsSpan().ContainsAny('V', 'I', 'B') ? 2 : 4;
            for (int size = smallest; size <= 4; size++)
            {
                GlslType[] parameters = Array.ConvertAll(pattern[2..].ToCharArray(), letter => TypeOf(letter, size));
                overloads.Add(new Overload(TypeOf(pattern[0], size), parameters, compute));
            }
        }
        return overloads;
    }

    private static GlslType TypeOf(char letter, int size) => letter switch
    {
        'G' or 'V' => BasicTypes.Vector(size),
        'J' or 'I' => BasicTypes.Of(BaseType.Int, size),
        'B' => BasicTypes.Of(BaseType.Bool, size),
        'f' => BasicTypes.Float,
        'i' => BasicTypes.Int,
        'b' => BasicTypes.Bool,
        _ => BasicTypes.Vector(letter - '0'),
    };
}
