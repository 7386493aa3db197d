using System.Diagnostics;

namespace GlSoft.Shaders.Ir;

/// <summary>
/// Builds one shader stage from variables and structured control flow. Branches leave no trace but selects: both sides are
/// computed, and where paths join, each variable takes the value of the path that its lane came by. Only loops remain.
/// A value made within a loop must leave it through a variable. Any method may throw <see cref="ShaderLimitException"/>.
/// </summary>
public sealed class ShaderBuilder : ExpressionBuilder
{
    private readonly List<Value> values = [];

    // For each variable, how many scopes were open at its declaration.
    private readonly List<int> depths = [];
    private readonly List<Scope> scopes = [];
    private readonly Variable?[] outputs = new Variable?[(int)Slot.Count * 4];
    private OpenLoop? innermostLoop;

    // The lanes that run the code being built.
    private Value active;

    public ShaderBuilder() => active = True;

    /// <summary>False after an exit, and on the dead side of a constant condition. What is built there has no effect.</summary>
    public bool IsReachable => active != False;

    /// <summary>A variable that lasts until the innermost open scope ends.</summary>
    public Variable Declare(Value initial = default) => Declare(initial, scopes.Count);

    /// <summary>A variable that has been there since the shader's start. The initial value is a constant, a uniform or an input.</summary>
    public Variable DeclareGlobal(Value initial = default) => Declare(initial, 0);

    /// <summary>The variable, at first zero, whose last value the shader writes. Asking for it makes it an output.</summary>
    public Variable Output(Slot slot, int component) => outputs[((int)slot * 4) + component] ??= DeclareGlobal();

    public Value Get(Variable variable)
    {
        EnterLoops(variable, innermostLoop);
        return values[variable.Index];
    }

    public void Set(Variable variable, Value value)
    {
        Value before = Get(variable);
        if (depths[variable.Index] < scopes.Count && !scopes[^1].Changes.ContainsKey(variable.Index))
            scopes[^1].Changes.Add(variable.Index, new Change(variable, before));
        values[variable.Index] = value;
    }

    /// <summary>Drops the fragment where the mask is set. It leaves loops, but goes on for its neighbours' derivatives.</summary>
    public void Discard(Value mask)
    {
        Variable discarded = Output(Slot.Discard, 0);
        Set(discarded, Or(Get(discarded), mask));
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
        foreach (Change change in scope.Changes.Values)
            values[change.Variable.Index] = change.Before;
        scope.Kind = ScopeKind.Else;
        active = And(scope.Entered, Not(scope.Condition));
    }

    /// <summary>Opens a scope that runs once: an inlined function, an unrolled loop, or a round that <c>continue</c> leaves.</summary>
    public Label Block() => Open(new Scope(ScopeKind.Block, active));

    /// <summary>Opens a scope that repeats until it is left. All of its body costs time in each round, so test at its end.</summary>
    public Label Loop()
    {
        Value start = Graph.Append(new Instruction(Op.LoopStart));
        active = Graph.Append(new Instruction(Op.Phi, active, start));
        innermostLoop = new OpenLoop(scopes.Count, start, active, innermostLoop);
        return Open(new Scope(ScopeKind.Loop, Graph[active].A) { Loop = innermostLoop });
    }

    /// <summary>Jumps past the end of an open block or loop.</summary>
    public void Exit(Label label)
    {
        if (!IsReachable)
            return;
        if (innermostLoop is { } loop && loop.Depth > label.Depth)
        {
            // The lanes wait at the loop's end for the others, and go on from there.
            Variable taken = Declare(False, loop.Depth);
            loop.FarExits.Add((label, taken));
            Set(taken, True);
            label = new Label(loop.Depth);
        }

        Scope target = scopes[label.Depth];
        for (int depth = label.Depth + 1; depth < scopes.Count; depth++)
        {
            scopes[depth].Leaks = true;
            Graph.Spend(1 + scopes[depth].Changes.Count);
            foreach (Change change in scopes[depth].Changes.Values)
            {
                if (depths[change.Variable.Index] <= label.Depth && !target.Changes.ContainsKey(change.Variable.Index))
                    target.Changes.Add(change.Variable.Index, new Change(change.Variable, change.Before));
            }
        }
        Arrive(target, active);
        active = False;
    }

    /// <summary>Ends the innermost open branch, block or loop.</summary>
    public void End()
    {
        Scope scope = scopes[^1];
        if (scope.Kind == ScopeKind.Then)
            Else();
        Arrive(scope, scope.Kind == ScopeKind.Else ? Not(scope.Condition) : active);
        if (scope.Loop != null)
            EndLoop(scope, scope.Loop);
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
                Graph.Append(new Instruction(Op.Output, Get(variable), Immediate: port));
        }
        return Graph;
    }

    private Variable Declare(Value initial, int depth)
    {
        Graph.Spend(1);
        values.Add(initial);
        depths.Add(depth);
        return new Variable(values.Count - 1);
    }

    private Label Open(Scope scope)
    {
        if (scopes.Count == ShaderLimits.Nesting)
            throw new ShaderLimitException("the shader's branches, loops and calls are nested too deeply");
        scopes.Add(scope);
        return new Label(scopes.Count - 1);
    }

    // Whether a loop assigns a variable is not known until its end, so each one that it uses gets a phi.
    private void EnterLoops(Variable variable, OpenLoop? innermost)
    {
        Stack<OpenLoop>? unseen = null;
        for (OpenLoop? loop = innermost; loop?.Depth >= depths[variable.Index] && !loop.Phis.ContainsKey(variable.Index); loop = loop.Outer)
            (unseen ??= []).Push(loop);
        while (unseen != null && unseen.TryPop(out OpenLoop? loop))
            values[variable.Index] = loop.Phis[variable.Index] = Graph.Append(new Instruction(Op.Phi, values[variable.Index], loop.Start));
    }

    // Joins the active lanes to those at the scope's end. The mask tells the two apart.
    private void Arrive(Scope scope, Value mask)
    {
        if (!IsReachable)
            return;
        Graph.Spend(scope.Changes.Count);
        foreach (Change change in scope.Changes.Values)
            change.Merged = scope.Arrived == False ? Get(change.Variable) : Select(mask, Get(change.Variable), change.Merged);
        scope.Arrived = Or(scope.Arrived, active);
    }

    private void Close(Scope scope)
    {
        scopes.RemoveAt(scopes.Count - 1);
        active = scope.Leaks ? scope.Arrived : scope.Entered;
        foreach (Change change in scope.Changes.Values)
        {
            values[change.Variable.Index] = change.Before;
            Set(change.Variable, change.Merged);
        }
    }

    private void EndLoop(Scope scope, OpenLoop loop)
    {
        Value again = outputs[(int)Slot.Discard * 4] is { } discarded ? And(active, Not(Get(discarded))) : active;
        foreach (Change change in scope.Changes.Values)
            change.Merged = Select(loop.Running, change.Merged, change.Before);
        foreach (Change change in scope.Changes.Values)
            Graph.Append(new Instruction(Op.Carry, change.Before, change.Merged));
        Graph.Append(new Instruction(Op.Carry, loop.Running, again));
        Graph.Append(new Instruction(Op.LoopEnd, loop.Running, loop.Start));

        scopes.RemoveAt(scopes.Count - 1);
        innermostLoop = loop.Outer;
        active = scope.Entered;
        foreach ((int variable, Value phi) in loop.Phis)
            values[variable] = Graph[phi].A;
        foreach (Change change in scope.Changes.Values)
            Set(change.Variable, Graph.Emit(Op.LoopResult, change.Before));
        foreach ((Label target, Variable taken) in loop.FarExits)
        {
            If(Get(taken));
            Exit(target);
            End();
        }
    }
}
