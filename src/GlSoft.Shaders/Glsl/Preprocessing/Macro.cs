using System.Runtime.InteropServices;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>What a #define, or the compiler itself, has defined a name to mean.</summary>
internal sealed class Macro
{
    /// <summary>The index of each parameter, by name. It is null if the macro takes no parentheses.</summary>
    private readonly Dictionary<string, int>? parameters;

    private Macro(Dictionary<string, int>? parameters, Token[] body)
    {
        this.parameters = parameters;
        Body = body;
    }

    public Token[] Body { get; }

    public bool IsFunctionLike => parameters != null;

    public int ParameterCount => parameters?.Count ?? 0;

    /// <summary>Gives the value of a predefined macro, such as <c>__LINE__</c>, at the token that names it.</summary>
    public Func<Token, int>? PredefinedValue { get; private init; }

    /// <summary>Whether its replacement is being scanned. It is not expanded again meanwhile, so macros cannot recurse.</summary>
    public bool IsActive { get; set; }

    public static Macro Predefined(Func<Token, int> value) => new(null, []) { PredefinedValue = value };

    /// <param name="operands">The tokens after <c>#define</c>, of which the first is the macro's name.</param>
    public static Macro Parse(List<Token> operands)
    {
        Token name = operands[0];
        ReadOnlySpan<Token> rest = CollectionsMarshal.AsSpan(operands)[1..];
        Dictionary<string, int>? parameters = null;
        if (rest is [{ Text: "(", FollowsSpace: false }, ..])
            parameters = ParseParameters(name, ref rest);

        Token[] body = rest.ToArray();
        if (body is [{ Text: "##" }, ..] or [.., { Text: "##" }])
            throw name.Error("'##' needs a token on each side");
        if (parameters != null && Array.Exists(body, token => token.Text == "#"))
            throw name.Error("the language has no strings, so a macro cannot use the operator '#'");
        return new Macro(parameters, body);
    }

    /// <summary>Returns the index of the parameter that a token of the body names, or null if it names none.</summary>
    public int? ParameterNamedBy(Token token) => parameters != null && parameters.TryGetValue(token.Text, out int index) ? index : null;

    /// <summary>A macro may be defined a second time only in the same words.</summary>
    public bool HasSameDefinition(Macro other)
    {
        if (IsFunctionLike != other.IsFunctionLike || ParameterCount != other.ParameterCount || Body.Length != other.Body.Length)
            return false;
        for (int i = 0; i < Body.Length; i++)
        {
            if (Body[i].Text != other.Body[i].Text || ParameterNamedBy(Body[i]) != other.ParameterNamedBy(other.Body[i]))
                return false;
        }
        return true;
    }

    /// <param name="rest">Starts at the left parenthesis, and is moved past the right one.</param>
    private static Dictionary<string, int> ParseParameters(Token name, ref ReadOnlySpan<Token> rest)
    {
        Dictionary<string, int> parameters = [];
        if (rest is [{ Text: "(" }, { Text: ")" }, ..])
        {
            rest = rest[2..];
            return parameters;
        }
        while (rest is [{ Text: "(" or "," }, { Kind: TokenKind.Word } parameter, { Text: "," or ")" }, ..])
        {
            if (!parameters.TryAdd(parameter.Text, parameters.Count))
                throw parameter.Error($"the macro '{name.Text}' has two parameters named '{parameter.Text}'");
            rest = rest[2..];
        }
        if (rest[0].Text != ")")
            throw name.Error($"the parameters of the macro '{name.Text}' must be names between commas");
        rest = rest[1..];
        return parameters;
    }
}
