using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <param name="Parameters">The number of each parameter; null if the macro takes no parentheses.</param>
internal sealed record Macro(Dictionary<string, int>? Parameters, Token[] Body)
{
    /// <summary>For a predefined macro: its value where the given token uses it.</summary>
    public Func<Token, int>? Predefined { get; init; }

    public bool IsExpanding { get; set; }

    /// <summary>Reads what follows the name in a #define.</summary>
    public static Macro Parse(Token name, List<Token> line)
    {
        ReadOnlySpan<Token> rest = CollectionsMarshal.AsSpan(line)[1..];
        Dictionary<string, int>? parameters = rest is [{ Text: "(", FollowsSpace: false }, ..] ? ParseParameters(name, ref rest) : null;
        if (rest is [{ Text: "##" }, ..] or [.., { Text: "##" }])
            throw name.Error("'##' needs a token on each side");
        Token[] body = rest.ToArray();
        if (parameters != null && Array.Exists(body, token => token.Text == "#"))
            throw name.Error("the language has no strings, so a macro cannot use the operator '#'");
        return new Macro(parameters, body);
    }

    /// <summary>The number of the parameter that a token of the body names, or -1.</summary>
    public int ParameterOf(Token token) => Parameters != null && Parameters.TryGetValue(token.Text, out int number) ? number : -1;

    /// <summary>Whether the other may redefine this one, as C++ has it.</summary>
    public bool IsSameAs(Macro other)
    {
        if (Parameters?.Count != other.Parameters?.Count || Body.Length != other.Body.Length)
            return false;
        for (int i = 0; i < Body.Length; i++)
        {
            (Token mine, Token theirs) = (Body[i], other.Body[i]);
            if (mine.Text != theirs.Text || ParameterOf(mine) != other.ParameterOf(theirs))
                return false;
        }
        return true;
    }

    private static Dictionary<string, int> ParseParameters(Token name, ref ReadOnlySpan<Token> rest)
    {
        Dictionary<string, int> parameters = [];
        if (rest is [_, { Text: ")" }, ..])
        {
            rest = rest[2..];
            return parameters;
        }
        for (; rest is [{ Text: "(" or "," }, { Kind: TokenKind.Word } parameter, { Text: "," or ")" }, ..]; rest = rest[2..])
        {
            if (!parameters.TryAdd(parameter.Text, parameters.Count))
                throw parameter.Error($"the macro '{name.Text}' has two parameters named '{parameter.Text}'");
        }
        if (rest[0].Text != ")")
            throw name.Error($"the parameters of the macro '{name.Text}' must be names between commas");
        rest = rest[1..];
        return parameters;
    }
}
