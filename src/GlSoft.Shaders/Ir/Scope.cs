namespace GlSoft.Shaders.Ir;

internal enum ScopeKind
{
    Then,
    Else,
    Block,
    Loop,
}

/// <summary>A variable's value when a scope opened, and its value in the lanes that have reached the scope's end so far.</summary>
internal sealed class Change(Variable variable, Value before)
{
    public Variable Variable { get; } = variable;

    public Value Before { get; } = before;

    public Value Merged { get; set; } = before;
}

/// <summary>What <see cref="ShaderBuilder"/> knows of an open branch, block or loop.</summary>
internal sealed class Scope(ScopeKind kind, Value entered)
{
    public ScopeKind Kind { get; set; } = kind;

    /// <summary>The lanes that came in.</summary>
    public Value Entered { get; } = entered;

    /// <summary>The lanes that have reached the end so far.</summary>
    public Value Arrived { get; set; }

    /// <summary>Whether some lanes left for a scope further out, and so never reach the end.</summary>
    public bool Leaks { get; set; }

    public Value Condition { get; init; }

    /// <summary>By the variable's number, for variables from outside that are assigned inside.</summary>
    public Dictionary<int, Change> Changes { get; } = [];

    public OpenLoop? Loop { get; init; }
}

internal sealed class OpenLoop(int depth, Value start, Value running, OpenLoop? outer)
{
    public int Depth { get; } = depth;

    public Value Start { get; } = start;

    /// <summary>The phi of the lanes that take part in a round.</summary>
    public Value Running { get; } = running;

    public OpenLoop? Outer { get; } = outer;

    /// <summary>By the variable's number, for variables from outside that are used inside.</summary>
    public Dictionary<int, Value> Phis { get; } = [];

    /// <summary>For each exit to a scope further out, a variable that is true in the lanes that took it.</summary>
    public List<(Label Target, Variable Taken)> FarExits { get; } = [];
}
