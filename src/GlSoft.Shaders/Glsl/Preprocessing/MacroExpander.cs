using System.Runtime.InteropServices;
using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Replaces macros by the rules of C++. What a macro yields is pushed back before the rest of the source and read again.</summary>
internal sealed class MacroExpander(Dictionary<string, Macro> macros, Func<Token> source, Nesting nesting)
{
    private readonly Stack<Token> pending = new();

    /// <summary>A macro for each pending end. Its name will not do: a directive among its arguments may have undefined it.</summary>
    private readonly Stack<Macro> expanding = new();
    private long handled;

    /// <summary>The next token that is no macro.</summary>
    public Token Next()
    {
        while (true)
        {
            Token token = NextUnexpanded();
            if (token.Kind != TokenKind.Word || token.IsPainted || !macros.TryGetValue(token.Text, out Macro? macro))
                return token;
            if (macro.Predefined != null)
                return token with { Kind = TokenKind.Number, Text = $"{macro.Predefined(token)}" };
            if (macro.IsExpanding)
                return token with { IsPainted = true };
            if (macro.Parameters != null && !AcceptParenthesis())
                return token;

            List<Token> replacement =
                Substitute(token, macro, macro.Parameters == null ? [] : ReadArguments(token, macro.Parameters.Count));
            macro.IsExpanding = true;
            expanding.Push(macro);
            Push(replacement, token with { Kind = TokenKind.MacroEnd });
        }
    }

    public Token NextUnexpanded()
    {
        while (true)
        {
            Token token = pending.Count > 0 ? pending.Pop() : source();
            Count([token], token);
            if (token.Kind != TokenKind.MacroEnd)
                return token;
            expanding.Pop().IsExpanding = false;
        }
    }

    /// <summary>Makes these tokens the next ones, with an end after them.</summary>
    public void Insert(List<Token> tokens, Position position) => Push(tokens, new Token(TokenKind.End, "", position));

    private static Token Paste(Token left, Token right)
    {
        string text = left.Text + right.Text;
        Token pasted = new Lexer(text, []).Next();
        if (pasted.Text != text)
            throw left.Error($"'##' joins '{left.Text}' and '{right.Text}' into no token");
        return pasted with { Position = left.Position };
    }

    private void Push(List<Token> tokens, Token end)
    {
        pending.Push(end);
        for (int i = tokens.Count - 1; i >= 0; i--)
            pending.Push(tokens[i]);
    }

    private void Count(ReadOnlySpan<Token> tokens, Token at)
    {
        foreach (Token token in tokens)
            handled += 1 + (token.Text.Length / 64);
        if (handled > GlslLimits.Tokens)
            throw at.Error($"the shader and its macros come to more than {GlslLimits.Tokens} tokens");
    }

    private bool AcceptParenthesis()
    {
        Token token = NextUnexpanded();
        if (token.Text != "(")
            pending.Push(token);
        return token.Text == "(";
    }

    private List<List<Token>> ReadArguments(Token name, int expected)
    {
        List<List<Token>> arguments = [[]];
        int depth = 0;
        for (Token token = NextUnexpanded(); depth > 0 || token.Text != ")"; token = NextUnexpanded())
        {
            if (token.Kind == TokenKind.End)
                throw name.Error($"the arguments of the macro '{name.Text}' never end");
            depth += token.Text == "(" ? 1 : token.Text == ")" ? -1 : 0;
            if (depth == 0 && token.Text == ",")
                arguments.Add([]);
            else
                arguments[^1].Add(token);
        }
        if (arguments.Count != expected && !(expected == 0 && arguments is [[]]))
            throw name.Error($"the macro '{name.Text}' takes {expected} arguments, not {arguments.Count}");
        return arguments;
    }

    /// <summary>The language has no '##', but shaders rely on every compiler having it.</summary>
    private List<Token> Substitute(Token name, Macro macro, List<List<Token>> arguments)
    {
        Token[] body = macro.Body;
        Count(body, name);
        var expanded = new List<Token>?[arguments.Count];
        List<Token> result = [];
        int operandStart = 0;
        for (int i = 0; i < body.Length; i++)
        {
            if (body[i].Text == "##")
                continue;
            bool joinsLeft = i > 0 && body[i - 1].Text == "##";
            bool joinsRight = i + 1 < body.Length && body[i + 1].Text == "##";
            int start = result.Count;
            if (macro.ParameterOf(body[i]) is >= 0 and int number)
            {
                result.AddRange(joinsLeft || joinsRight ? arguments[number] : expanded[number] ??= Expand(arguments[number], name));
                Count(CollectionsMarshal.AsSpan(result)[start..], name);
            }
            else
            {
                result.Add(body[i] with { Position = name.Position });
            }

            if (!joinsLeft)
            {
                operandStart = start;
            }
            else if (operandStart < start && start < result.Count)
            {
                result[start - 1] = Paste(result[start - 1], result[start]);
                result.RemoveAt(start);
                Count([result[start - 1]], name);
            }
        }
        return result;
    }

    private List<Token> Expand(List<Token> argument, Token name)
    {
        using Nesting.Level level = nesting.Enter(name.Position);
        Insert(argument, name.Position);
        List<Token> result = [];
        for (Token token = Next(); token.Kind != TokenKind.End; token = Next())
            result.Add(token);
        return result;
    }
}
