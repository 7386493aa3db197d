using System.Runtime.InteropServices;
using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>
/// Expands macros by the rules of C++, to which GLSL 1.20, section 3.3 defers. The replacement of a macro is put back in front of the
/// remaining input and scanned again for more macros.
/// </summary>
internal sealed class MacroExpander(Dictionary<string, Macro> macros, Func<Token> readSource, Nesting nesting)
{
    /// <summary>A long token takes longer to handle, so every run of this many characters in it counts as one more step.</summary>
    private const int CharactersPerStep = 64;

    /// <summary>The tokens that come before the rest of the source, with the next one on top.</summary>
    private readonly Stack<Token> pending = new();

    /// <summary>
    /// The macros whose replacements are being read, with one <see cref="TokenKind.MacroEnd"/> pending for each. They cannot be looked up
    /// by name at that marker, because an #undef may have come first.
    /// </summary>
    private readonly Stack<Macro> activeMacros = new();
    private int outputTokens;
    private long steps;

    /// <summary>Returns the next token of the fully expanded text.</summary>
    public Token Next()
    {
        Token token = NextTokenOrExpandedGroup();
        while (token.Group != null)
        {
            Unpack(token);
            token = NextTokenOrExpandedGroup();
        }

        outputTokens++;
        if (outputTokens > GlslLimits.Tokens)
            throw LimitError(token, $"with its macros expanded, the shader has more than {GlslLimits.Tokens} tokens");
        return token;
    }

    /// <summary>Returns the next token even if it names a macro, as the operand of <c>defined</c> must be read.</summary>
    public Token NextUnexpanded()
    {
        Token token = Read();
        while (token.Group != null)
        {
            Unpack(token);
            token = Read();
        }
        return token;
    }

    /// <summary>Makes these tokens the next input, followed by a <see cref="TokenKind.End"/>.</summary>
    public void Insert(List<Token> tokens, Position position)
    {
        pending.Push(new Token(TokenKind.End, "", position));
        PutBack(CollectionsMarshal.AsSpan(tokens));
    }

    private static GlslException LimitError(Token place, string reason) => new(place.Position, reason) { ExceedsLimit = true };

    private static Token Paste(Token left, Token right)
    {
        string text = left.Text + right.Text;
        Token pasted = new Lexer(new SourceText(text, [], [])).Next();
        if (pasted.Text != text)
            throw left.Error($"'##' joins '{left.Text}' and '{right.Text}' into something that is not one token");
        return pasted with { Position = left.Position };
    }

    /// <summary>
    /// Expands macros until a token is final. A <see cref="TokenGroup"/> that is already fully expanded is returned whole, so that its
    /// tokens are not scanned again.
    /// </summary>
    private Token NextTokenOrExpandedGroup()
    {
        while (true)
        {
            Token token = Read();
            if (token.Group is { IsExpanded: false })
            {
                Unpack(token);
                continue;
            }
            if (MacroNamedBy(token) is not { } macro)
                return token;
            if (macro.PredefinedValue != null)
                return token with { Kind = TokenKind.Number, Text = $"{macro.PredefinedValue(token)}" };

            // A macro's name within its own replacement is never expanded, not even when it is scanned again later.
            if (macro.IsActive)
                return token with { IsExpansionDisabled = true };

            // The name of a function-like macro is an ordinary word unless a parenthesis follows it.
            if (macro.IsFunctionLike && !AcceptLeftParenthesis())
                return token;
            Replace(token, macro);
        }
    }

    private Macro? MacroNamedBy(Token token) =>
        token.Kind == TokenKind.Word && !token.IsExpansionDisabled ? macros.GetValueOrDefault(token.Text) : null;

    /// <summary>Returns the next token or group as it stands. Each macro whose replacement ends before it becomes usable again.</summary>
    private Token Read()
    {
        while (pending.TryPop(out Token token))
        {
            if (token.Kind != TokenKind.MacroEnd)
                return token;
            activeMacros.Pop().IsActive = false;
        }
        return readSource();
    }

    private void PutBack(ReadOnlySpan<Token> tokens)
    {
        for (int i = tokens.Length - 1; i >= 0; i--)
            pending.Push(tokens[i]);
    }

    private void Unpack(Token group)
    {
        CountSteps(group.Group!.Tokens, group);
        PutBack(group.Group.Tokens);
    }

    /// <summary>Macros can do endless work without any output, so the tokens that they copy have a limit of their own.</summary>
    private void CountSteps(ReadOnlySpan<Token> copied, Token place)
    {
        foreach (Token token in copied)
            steps += 1 + (token.Text.Length / CharactersPerStep);
        if (steps > GlslLimits.MacroSteps)
            throw LimitError(place, $"expanding the shader's macros copies more than {GlslLimits.MacroSteps} tokens");
    }

    private bool AcceptLeftParenthesis()
    {
        Token next = Read();
        pending.Push(next);
        if (!next.OpensParenthesis)
            return false;

        // The parenthesis may be the first token of a group, which must be unpacked to consume it.
        NextUnexpanded();
        return true;
    }

    private void Replace(Token name, Macro macro)
    {
        List<List<Token>> arguments = macro.IsFunctionLike ? ReadArguments(name, macro.ParameterCount) : [];
        List<Token> replacement = Substitute(name, macro, arguments);
        macro.IsActive = true;
        activeMacros.Push(macro);
        pending.Push(name with { Kind = TokenKind.MacroEnd });
        PutBack(CollectionsMarshal.AsSpan(replacement));
    }

    /// <summary>Reads up to the closing parenthesis. Each inner pair of parentheses becomes a group.</summary>
    private List<List<Token>> ReadArguments(Token name, int expectedCount)
    {
        List<Token> argument = [];
        List<List<Token>> arguments = [argument];
        Stack<int> openParentheses = new();
        for (Token token = Read(); openParentheses.Count > 0 || token.Text != ")"; token = Read())
        {
            if (token.Kind == TokenKind.End)
                throw name.Error($"the arguments of the macro '{name.Text}' never end");
            if (token.Text == "," && openParentheses.Count == 0)
            {
                argument = [];
                arguments.Add(argument);
                continue;
            }
            if (token.Text == "(")
                openParentheses.Push(argument.Count);
            argument.Add(token);
            if (token.Text == ")")
                TokenGroup.Collapse(argument, openParentheses.Pop(), isExpanded: false);
        }

        // Empty parentheses hold either one empty argument or none.
        bool isEmptyCall = expectedCount == 0 && arguments is [[]];
        if (arguments.Count != expectedCount && !isEmptyCall)
            throw name.Error($"the macro '{name.Text}' takes {expectedCount} arguments, not {arguments.Count}");
        return arguments;
    }

    /// <summary>
    /// Returns the macro's body with the arguments in place of the parameters. GLSL 1.20 has no <c>##</c>, but shaders rely on every
    /// compiler having it.
    /// </summary>
    private List<Token> Substitute(Token name, Macro macro, List<List<Token>> arguments)
    {
        Token[] body = macro.Body;
        CountSteps(body, name);
        var expandedArguments = new List<Token>?[arguments.Count];
        List<Token> result = [];
        int leftOperandStart = 0;
        for (int i = 0; i < body.Length; i++)
        {
            if (body[i].Text == "##")
                continue;
            bool followsPaste = i > 0 && body[i - 1].Text == "##";
            bool precedesPaste = i + 1 < body.Length && body[i + 1].Text == "##";
            int start = result.Count;
            if (macro.ParameterNamedBy(body[i]) is not int parameter)
            {
                result.Add(body[i] with { Position = name.Position });
            }
            else if (followsPaste || precedesPaste)
            {
                AppendUnexpanded(result, arguments[parameter], name);
            }
            else
            {
                List<Token> expanded = expandedArguments[parameter] ??= ExpandArgument(arguments[parameter], name);
                CountSteps(CollectionsMarshal.AsSpan(expanded), name);
                result.AddRange(expanded);
            }

            // An empty argument on either side of '##' leaves the other side as it is.
            if (!followsPaste)
                leftOperandStart = start;
            else if (leftOperandStart < start && start < result.Count)
                PasteAt(result, start, name);
        }
        return result;
    }

    /// <summary>Joins the token at the index to the one before it.</summary>
    private void PasteAt(List<Token> tokens, int index, Token name)
    {
        tokens[index - 1] = Paste(tokens[index - 1], tokens[index]);
        tokens.RemoveAt(index);
        CountSteps([tokens[index - 1]], name);
    }

    private void AppendUnexpanded(List<Token> result, List<Token> argument, Token name)
    {
        CountSteps(CollectionsMarshal.AsSpan(argument), name);
        Insert(argument, name.Position);
        for (Token token = NextUnexpanded(); token.Kind != TokenKind.End; token = NextUnexpanded())
            result.Add(token);
    }

    /// <summary>An argument is expanded on its own, as if it were the rest of the source, before it replaces its parameter.</summary>
    private List<Token> ExpandArgument(List<Token> argument, Token name)
    {
        using Nesting.Level level = nesting.Enter(name.Position);
        Insert(argument, name.Position);
        List<Token> expanded = [];
        for (Token token = NextTokenOrExpandedGroup(); token.Kind != TokenKind.End; token = NextTokenOrExpandedGroup())
            expanded.Add(token);
        if (expanded.Count > 1 && IsUnaffectedByRescanning(expanded))
            TokenGroup.Collapse(expanded, 0, isExpanded: true);
        return expanded;
    }

    /// <summary>Whether the tokens can neither call a macro nor split or end the arguments of one, wherever they are put.</summary>
    private bool IsUnaffectedByRescanning(List<Token> tokens)
    {
        int depth = 0;
        for (int i = 0; i < tokens.Count; i++)
        {
            string text = tokens[i].Text;
            if (text == "(")
                depth++;
            else if (text == ")")
                depth--;
            if (depth < 0 || (depth == 0 && text == ","))
                return false;

            bool mayPrecedeParenthesis = i + 1 == tokens.Count || tokens[i + 1].OpensParenthesis;
            if (mayPrecedeParenthesis && MacroNamedBy(tokens[i]) != null)
                return false;
        }
        return depth == 0;
    }
}
