using System.Text;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>A line that starts with <c>#</c>.</summary>
/// <param name="Name">The word after the <c>#</c>.</param>
/// <param name="Operands">The other tokens of the line, with no macros expanded.</param>
internal sealed record Directive(string Name, Position Position, List<Token> Operands)
{
    public GlslException Error(string reason) => Position.Error(reason);

    public Token ExpectMacroName() =>
        Operands is [{ Kind: TokenKind.Word } name, ..] ? name : throw Error($"#{Name} needs a macro's name");

    /// <summary>Refuses any operands after the first <paramref name="count"/>, unless the dialect tolerates them.</summary>
    public void ExpectEndAfter(int count, Dialect dialect)
    {
        if (Operands.Count > count && !dialect.TryUse(Features.ExtraDirectiveTokens, Operands[count].Position))
            throw Operands[count].Unexpected("the end of the directive");
    }

    /// <summary>Returns the directive as it was written, but for comments and the width of white space.</summary>
    public override string ToString()
    {
        var text = new StringBuilder("#" + Name);
        foreach (Token token in Operands)
        {
            if (token.FollowsSpace)
                text.Append(' ');
            text.Append(token.Text);
        }
        return text.ToString();
    }
}
