namespace GlSoft.Shaders.Glsl.Preprocessing;

/// <summary>Tracks the #if directives whose #endif has not been read yet, and so knows whether the current line is compiled.</summary>
/// <param name="isTrue">Evaluates the condition of an #if, #ifdef, #ifndef or #elif.</param>
internal sealed class ConditionalStack(Func<Directive, bool> isTrue)
{
    private readonly Stack<Conditional> open = new();

    public bool IsSkipping => open.TryPeek(out Conditional? innermost) && !innermost.IsInTakenBranch;

    public static bool IsConditional(Directive directive) => directive.Name is "if" or "ifdef" or "ifndef" or "elif" or "else" or "endif";

    public void Obey(Directive directive)
    {
        // Within skipped text, no branch of a conditional is taken and no condition is evaluated.
        if (directive.Name is "if" or "ifdef" or "ifndef")
            open.Push(new Conditional(directive) { SkipsLaterBranches = IsSkipping });
        if (open.Count == 0)
            throw directive.Error($"#{directive.Name} has no #if");

        if (directive.Name == "endif")
            open.Pop();
        else
            BeginBranch(open.Peek(), directive);
    }

    public void RequireAllClosed()
    {
        if (open.TryPeek(out Conditional? unclosed))
            throw unclosed.Opening.Error($"#{unclosed.Opening.Name} has no #endif");
    }

    private void BeginBranch(Conditional conditional, Directive directive)
    {
        if (conditional.IsInElse)
            throw directive.Error($"#{directive.Name} follows #else");
        conditional.IsInElse = directive.Name == "else";
        conditional.IsInTakenBranch = !conditional.SkipsLaterBranches && (conditional.IsInElse || isTrue(directive));
        conditional.SkipsLaterBranches |= conditional.IsInTakenBranch;
    }

    private sealed class Conditional(Directive opening)
    {
        public Directive Opening { get; } = opening;

        public bool IsInTakenBranch { get; set; }

        public bool SkipsLaterBranches { get; set; }

        public bool IsInElse { get; set; }
    }
}
