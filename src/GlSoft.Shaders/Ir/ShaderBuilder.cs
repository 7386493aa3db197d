using System.Diagnostics;

namespace GlSoft.Shaders.Ir;

/// <summary>
/// Builds one shader stage from variables, memory and structured control flow. Branches are if-converted: both sides are computed,
/// side effects are masked, and where paths join, each variable selects the value of the path that its lane came by. Only loops
/// remain. A value made within a loop must leave it through a variable. Any method may throw <see cref="ShaderLimitException"/>.
/// </summary>
/// <remarks>
/// Each <see cref="If"/>, <see cref="Block"/> and <see cref="Loop"/> opens a <see cref="Scope"/>, which notes the outer variables that
/// are assigned in it. Lanes arrive at the scope's end by falling through or by an <see cref="Exit"/>. Each arrival selects those lanes'
/// values into <see cref="AssignedVariable.AtEnd"/>, and <see cref="End"/> makes that the variable's value.
/// </remarks>
public sealed class ShaderBuilder : ExpressionBuilder
{
    // For each variable, its current value, and how many scopes were open at its declaration.
    private readonly List<Value> values = [];
    private readonly List<int> declarationDepths = [];

    private readonly List<Scope> scopes = [];
    private readonly ScalarVariable?[] outputs = new ScalarVariable?[PortNumber.Count];
    private OpenLoop? innermostLoop;

    // The execution mask: the lanes that run the code being built.
    private Value active = Value.True;

    /// <summary>False after an exit, and on the dead side of a constant condition. What is built there has no effect.</summary>
    public bool IsReachable => active != Value.False;

    /// <summary>A variable that lasts until the innermost open scope ends.</summary>
    public ScalarVariable Declare(Value initial = default) => Declare(initial, scopes.Count);

    /// <summary>A variable that has been there since the shader's start. The initial value is a constant, a uniform or an input.</summary>
    public ScalarVariable DeclareGlobal(Value initial = default) => Declare(initial, 0);

    /// <summary>The variable, at first zero, whose last value the shader writes. Asking for it makes it an output.</summary>
    public ScalarVariable Output(Slot slot, int component, ScalarType type = ScalarType.Float) =>
        outputs[PortNumber.Of(slot, component)] ??= DeclareGlobal(Value.Zero(type));

    public Value Get(ScalarVariable variable)
    {
        AddMissingPhis(variable);
        return values[variable.Index];
    }

    public void Set(ScalarVariable variable, Value value)
    {
        Value before = Get(variable);
        Debug.Assert(value.Type == before.Type, "A variable keeps its type.");

        // Only a variable that outlives the innermost scope has to be merged at that scope's end.
        if (declarationDepths[variable.Index] < scopes.Count)
            scopes[^1].NoteAssignment(variable, before);
        values[variable.Index] = value;
    }

    /// <summary>Reserves local memory for the whole shader. It holds old data until it is cleared or stored to.</summary>
    public LocalArray Allocate(int words)
    {
        if (words > ShaderLimits.LocalWords - Graph.LocalWords)
            throw new ShaderLimitException($"the shader's indexed arrays have more than {ShaderLimits.LocalWords} components together");
        var array = new LocalArray(Graph.LocalWords, words);
        Graph.LocalWords += words;
        return array;
    }

    /// <summary>Sets an array to zero, as at its declaration. What inactive lanes had in it is lost too.</summary>
    public void Clear(LocalArray array) =>
        EmitEffect(new Instruction(Op.Clear, ScalarType.Void, active, Immediate: array.FirstWord, Extent: array.Length));

    /// <summary>Reads a word of an array. An int offset that is outside the array reads its last word.</summary>
    public Value Load(LocalArray array, Value offset, ScalarType type) =>
        Graph.Emit(new Instruction(Op.Load, type, offset, Immediate: array.FirstWord, Extent: array.Length));

    /// <summary>Writes a word of an array in the active lanes. An int offset that is outside the array writes its last word.</summary>
    public void Store(LocalArray array, Value offset, Value value) =>
        EmitEffect(new Instruction(Op.Store, ScalarType.Void, offset, value, active, array.FirstWord, array.Length));

    /// <summary>Hands the host a vertex from each active lane, made of the outputs that have been asked for so far.</summary>
    public void EmitVertex()
    {
        Value arguments = ArgumentList.Empty;
        for (int port = 0; port < outputs.Length; port++)
        {
            if (outputs[port] is { } variable)
                arguments = ArgumentList.Add(Graph, arguments, port, Get(variable));
        }
        EmitEffect(new Instruction(Op.EmitVertex, ScalarType.Void, active, arguments));
    }

    /// <summary>Ends the strip of vertices that each active lane has been emitting.</summary>
    public void EndPrimitive() => EmitEffect(new Instruction(Op.EndPrimitive, ScalarType.Void, active));

    /// <summary>
    /// Drops the fragment where the condition is true. Its lane repeats no loop after that, but otherwise keeps running, because its
    /// neighbours' derivatives need it.
    /// </summary>
    public void Discard(Value condition)
    {
        ScalarVariable discarded = Output(Slot.Discard, 0, ScalarType.Bool);
        Set(discarded, Or(Get(discarded), condition));
    }

    public void If(Value condition)
    {
        Open(new Scope(ScopeKind.Then, active) { Condition = condition });
        active = And(active, condition);
    }

    public void Else()
    {
        Scope scope = scopes[^1];
        Debug.Assert(scope.Kind == ScopeKind.Then);
        Arrive(scope, scope.Condition);

        // The else side starts from the values that the variables had before the branch.
        foreach (AssignedVariable assigned in scope.Assigned.Values)
            values[assigned.Variable.Index] = assigned.OnEntry;
        scope.Kind = ScopeKind.Else;
        active = And(scope.Entered, Not(scope.Condition));
    }

    /// <summary>Opens a scope that runs once and can be left early: an inlined function, an unrolled loop, or one iteration.</summary>
    public Label Block() => Open(new Scope(ScopeKind.Block, active));

    /// <summary>Opens a scope that repeats until it is left. All of its body costs time in each iteration, so test at its end.</summary>
    public Label Loop()
    {
        Value entered = active;
        Value start = Graph.Emit(Op.LoopStart);
        active = Graph.Emit(Op.Phi, entered, start);
        innermostLoop = new OpenLoop(scopes.Count, start, active, innermostLoop);
        return Open(new Scope(ScopeKind.Loop, entered) { Loop = innermostLoop });
    }

    /// <summary>Jumps past the end of an open block or loop.</summary>
    public void Exit(Label label)
    {
        if (!IsReachable)
            return;
        if (innermostLoop is { } loop && loop.Depth > label.Depth)
        {
            // Lanes cannot jump out of a loop that others still run. They set a flag and leave only the innermost loop, and
            // CloseLoop takes the flagged lanes on to the label.
            ScalarVariable taken = Declare(Value.False, loop.Depth);
            loop.OuterExits.Add((label, taken));
            Set(taken, Value.True);
            label = new Label(loop.Depth);
        }

        // A scope passes its assignments outwards only when it closes. The exit skips that, so they are passed to the target here.
        Scope target = scopes[label.Depth];
        for (int depth = label.Depth + 1; depth < scopes.Count; depth++)
        {
            Scope left = scopes[depth];
            left.LosesLanes = true;
            Graph.Spend(1 + left.Assigned.Count);
            foreach (AssignedVariable assigned in left.Assigned.Values)
            {
                if (declarationDepths[assigned.Variable.Index] <= label.Depth)
                    target.NoteAssignment(assigned.Variable, assigned.OnEntry);
            }
        }
        Arrive(target, active);
        active = Value.False;
    }

    /// <summary>Ends the innermost open branch, block or loop.</summary>
    public void End()
    {
        Scope scope = scopes[^1];
        if (scope.Kind == ScopeKind.Then)
            Else();
        Arrive(scope, scope.Kind == ScopeKind.Else ? Not(scope.Condition) : active);
        if (scope.Loop != null)
            CloseLoop(scope, scope.Loop);
        else
            Close(scope);
    }

    /// <summary>The finished program. The builder is of no use afterwards.</summary>
    internal Graph Finish()
    {
        Debug.Assert(scopes.Count == 0);
        for (int port = 0; port < outputs.Length; port++)
        {
            if (outputs[port] is { } variable)
                Graph.Emit(Op.Output, Get(variable), immediate: port);
        }
        return Graph;
    }

    private ScalarVariable Declare(Value initial, int depth)
    {
        Graph.Spend(1);
        values.Add(initial);
        declarationDepths.Add(depth);
        return new ScalarVariable(values.Count - 1);
    }

    private void EmitEffect(in Instruction instruction)
    {
        if (IsReachable)
            Graph.Emit(instruction);
    }

    private Label Open(Scope scope)
    {
        if (scopes.Count == ShaderLimits.Nesting)
            throw new ShaderLimitException("the shader's branches, loops and calls are nested too deeply");
        scopes.Add(scope);
        return new Label(scopes.Count - 1);
    }

    /// <summary>Whether a loop assigns a variable is not known until its end, so each variable that it uses gets a phi.</summary>
    private void AddMissingPhis(ScalarVariable variable)
    {
        int index = variable.Index;
        Stack<OpenLoop>? withoutPhi = null;

        // These are the open loops that began after the variable's declaration and have not used it yet.
        for (OpenLoop? loop = innermostLoop; loop?.Depth >= declarationDepths[index] && !loop.Phis.ContainsKey(index); loop = loop.Outer)
        {
            withoutPhi ??= [];
            withoutPhi.Push(loop);
        }

        // The outermost loop comes first, because each phi starts with the value of the one outside it.
        while (withoutPhi != null && withoutPhi.TryPop(out OpenLoop? loop))
        {
            values[index] = Graph.Emit(Op.Phi, values[index], loop.Start);
            loop.Phis[index] = values[index];
        }
    }

    /// <summary>
    /// Merges the active lanes, and their variables' values, with the lanes that have reached the scope's end before. The mask must be
    /// true in the active lanes and false in the earlier ones. Other lanes do not matter, so a branch can pass its bare condition.
    /// </summary>
    private void Arrive(Scope scope, Value mask)
    {
        if (!IsReachable)
            return;
        Graph.Spend(scope.Assigned.Count);
        bool isFirst = scope.Arrived == Value.False;
        foreach (AssignedVariable assigned in scope.Assigned.Values)
        {
            Value current = Get(assigned.Variable);
            assigned.AtEnd = isFirst ? current : Select(mask, current, assigned.AtEnd);
        }
        scope.Arrived = Or(scope.Arrived, active);
    }

    private void Close(Scope scope)
    {
        scopes.RemoveAt(scopes.Count - 1);
        active = scope.LosesLanes ? scope.Arrived : scope.Entered;
        foreach (AssignedVariable assigned in scope.Assigned.Values)
        {
            // To the enclosing scope, all of this scope is one assignment. Set must see the old value in order to note it there.
            values[assigned.Variable.Index] = assigned.OnEntry;
            Set(assigned.Variable, assigned.AtEnd);
        }
    }

    private void CloseLoop(Scope scope, OpenLoop loop)
    {
        EmitBackEdge(scope, loop);
        scopes.RemoveAt(scopes.Count - 1);
        innermostLoop = loop.Outer;
        active = scope.Entered;

        // A phi has no meaning outside its loop. Each variable returns to its value from before the loop, which is the phi's operand A,
        // and those that the loop assigned are then set to the loop's results.
        foreach ((int variable, Value phi) in loop.Phis)
            values[variable] = Graph[phi].A;
        foreach (AssignedVariable assigned in scope.Assigned.Values)
            Set(assigned.Variable, Graph.Emit(Op.LoopResult, assigned.OnEntry));

        // Lanes that were bound for a label outside the loop now go on to it.
        foreach ((Label target, ScalarVariable taken) in loop.OuterExits)
        {
            If(Get(taken));
            Exit(target);
            End();
        }
    }

    /// <summary>
    /// Carries each assigned variable, and the mask of the lanes that repeat, into the next iteration. In a loop's scope,
    /// <see cref="AssignedVariable.OnEntry"/> is the variable's phi.
    /// </summary>
    private void EmitBackEdge(Scope scope, OpenLoop loop)
    {
        Value repeats = active;
        if (outputs[PortNumber.Of(Slot.Discard, 0)] is { } discarded)
            repeats = And(repeats, Not(Get(discarded)));

        // Lanes that left in an earlier iteration keep their values. The selects all come first, because the carries must be together.
        foreach (AssignedVariable assigned in scope.Assigned.Values)
            assigned.AtEnd = Select(loop.Running, assigned.AtEnd, assigned.OnEntry);
        foreach (AssignedVariable assigned in scope.Assigned.Values)
            Graph.Emit(Op.Carry, assigned.OnEntry, assigned.AtEnd);
        Graph.Emit(Op.Carry, loop.Running, repeats);
        Graph.Emit(Op.LoopEnd, loop.Running, loop.Start);
    }
}
