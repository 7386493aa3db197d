namespace GlSoft.Shaders.Ir;

internal enum ScopeKind
{
    Then,
    Else,
    Block,
    Loop,
}

/// <summary>A variable that is declared outside a scope and assigned inside it.</summary>
internal sealed class AssignedVariable(ScalarVariable variable, Value onEntry)
{
    public ScalarVariable Variable { get; } = variable;

    /// <summary>Its value when the scope opened.</summary>
    public Value OnEntry { get; } = onEntry;

    /// <summary>Its value in the lanes that have reached the scope's end so far.</summary>
    public Value AtEnd { get; set; } = onEntry;
}

/// <summary>What <see cref="ShaderBuilder"/> knows of an open branch, block or loop.</summary>
internal sealed class Scope(ScopeKind kind, Value entered)
{
    public ScopeKind Kind { get; set; } = kind;

    /// <summary>The mask of the lanes that came in.</summary>
    public Value Entered { get; } = entered;

    /// <summary>The mask of the lanes that have reached the end so far.</summary>
    public Value Arrived { get; set; } = Value.False;

    /// <summary>Whether some lanes left for a scope further out, and so never reach the end.</summary>
    public bool LosesLanes { get; set; }

    /// <summary>The condition of a branch.</summary>
    public Value Condition { get; init; }

    /// <summary>The key is the variable's index.</summary>
    public Dictionary<int, AssignedVariable> Assigned { get; } = [];

    public OpenLoop? Loop { get; init; }

    /// <summary>Notes that a variable is assigned in the scope. Only the first call for a variable counts.</summary>
    public void NoteAssignment(ScalarVariable variable, Value onEntry)
    {
        if (!Assigned.ContainsKey(variable.Index))
            Assigned.Add(variable.Index, new AssignedVariable(variable, onEntry));
    }
}

internal sealed class OpenLoop(int depth, Value start, Value running, OpenLoop? outer)
{
    /// <summary>How many scopes are open round it.</summary>
    public int Depth { get; } = depth;

    public Value Start { get; } = start;

    /// <summary>The phi for the mask of the lanes that take part in an iteration.</summary>
    public Value Running { get; } = running;

    public OpenLoop? Outer { get; } = outer;

    /// <summary>The phis of the variables from outside that are used inside. The key is the variable's index.</summary>
    public Dictionary<int, Value> Phis { get; } = [];

    /// <summary>For each exit to a scope outside the loop, a variable that is true in the lanes that took it.</summary>
    public List<(Label Target, ScalarVariable Taken)> OuterExits { get; } = [];
}
