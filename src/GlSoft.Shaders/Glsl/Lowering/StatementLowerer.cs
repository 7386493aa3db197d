using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Lowers statements to the builder's branches, blocks and loops. What cannot be reached is not looked at.</summary>
internal sealed class StatementLowerer(Lowerer lowerer, bool unrolls)
{
    /// <summary>An unrolled loop runs every iteration, so one that can be left early is kept unless it is this short.</summary>
    private const int UnrolledIterationsWithExit = 4;

    private readonly ShaderBuilder builder = lowerer.Builder;
    private readonly Budget budget = lowerer.Budget;
    private JumpTargets targets;

    /// <summary>The <see cref="Work"/> at which the outermost loop that is being unrolled, and those in it, have had their share.</summary>
    private long? unrollingEnd;

    /// <summary>How much more work the stage's unrolled iterations may take.</summary>
    private long unrollingLeft = unrolls ? GlslLimits.UnrolledWorkOfStage : 0;

    private long Work => budget.Spent + builder.InstructionCount;

    /// <summary>Lowers the body of a function whose parameters are declared.</summary>
    public Scalar[] Inline(Function function)
    {
        JumpTargets outer = targets;
        Place result = Place.Whole(VariableBacking.Local(builder, function.Result), function.Result);
        targets = new JumpTargets { Return = builder.Block(), Result = result };
        Lower(function.Body!);
        builder.End();
        targets = outer;
        return result.Read(budget);
    }

    private Scalar[]? Evaluate(Expression? expression) => expression == null ? null : lowerer.Expressions.Evaluate(expression);

    private void Lower(Statement? statement)
    {
        if (statement == null || !builder.IsReachable)
            return;
        using Nesting.Level level = lowerer.Nesting.Enter(statement.Position);
        budget.Spend(1, statement.Position);
        switch (statement)
        {
            case Block block:
                for (int i = 0; i < block.Statements.Count && builder.IsReachable; i++)
                    Lower(block.Statements[i]);
                break;
            case ExpressionStatement expressionStatement:
                Evaluate(expressionStatement.Expression);
                break;
            case Declaration declaration:
                lowerer.Declare(declaration.Variable, Evaluate(declaration.Initializer));
                break;
            case IfStatement branch:
                LowerBranch(branch);
                break;
            case Loop loop:
                LowerLoop(loop);
                break;
            case Jump jump:
                LowerJump(jump);
                break;
        }
    }

    private void LowerBranch(IfStatement branch)
    {
        builder.If(Evaluate(branch.Condition)![0].Value);
        Lower(branch.Then);
        builder.Else();
        Lower(branch.Else);
        builder.End();
    }

    private void LowerJump(Jump jump)
    {
        if (Evaluate(jump.Value) is { } value)
            targets.Result.Write(value, budget);
        switch (jump.Kind)
        {
            case JumpKind.Break:
                builder.Exit(targets.Break);
                break;
            case JumpKind.Continue:
                builder.Exit(targets.Continue);
                break;
            case JumpKind.Return:
                builder.Exit(targets.Return);
                break;
            case JumpKind.Discard:
                builder.Discard(Value.True);
                break;
        }
    }

    /// <summary>
    /// Peels iterations off while that is cheap, which is always correct, and leaves the rest to a loop that tests at its end.
    /// </summary>
    private void LowerLoop(Loop loop)
    {
        JumpTargets outer = targets;
        targets.Break = builder.Block();
        if (loop.TestsFirst)
            LeaveUnless(loop.Condition);
        if (builder.IsReachable)
            Unroll(loop);
        if (builder.IsReachable)
        {
            targets.Break = builder.Loop();
            LowerIteration(loop);
            builder.End();
        }
        builder.End();
        targets = outer;
    }

    private void Unroll(Loop loop)
    {
        long? outerEnd = unrollingEnd;
        long start = Work;
        if (unrollingLeft <= 0 || start > outerEnd)
            return;
        int iterations = CountIterations(loop, loop.HasExit ? UnrolledIterationsWithExit : GlslLimits.UnrolledRounds);
        unrollingEnd ??= Work + GlslLimits.UnrolledWork;
        long workOfLast = 0;
        for (int left = iterations; left > 0 && builder.IsReachable; left--)
        {
            // The last iteration's work predicts that of the rest.
            if (Work + (workOfLast * left) > unrollingEnd)
                break;
            long before = Work;
            LowerIteration(loop);
            workOfLast = Work - before;
        }
        if (outerEnd == null)
            unrollingLeft -= Work - start;
        unrollingEnd = outerEnd;
    }

    /// <summary>Guesses the trip count by running the step and the condition alone, in a branch that no lane takes.</summary>
    /// <returns>Zero if the count is unknown or more than the given most.</returns>
    private int CountIterations(Loop loop, int most)
    {
        if (loop.Condition == null)
            return 0;
        builder.If(Value.False);
        DeclareTested(loop.Condition);
        int iterations = 0;
        Scalar goesOn;
        do
        {
            Evaluate(loop.Step);
            goesOn = Evaluate(loop.Condition.Value)![0];
            iterations++;
        }
        while (iterations < most && goesOn.IsTrue && loop.Step != null);
        builder.End();
        return goesOn.IsFalse ? iterations : 0;
    }

    private void LowerIteration(Loop loop)
    {
        DeclareTested(loop.Condition);
        targets.Continue = builder.Block();
        Lower(loop.Body);
        builder.End();
        if (!builder.IsReachable)
            return;
        Evaluate(loop.Step);
        LeaveUnless(loop.Condition);
    }

    /// <summary>A variable that the condition declares is true, or the iteration would not run.</summary>
    private void DeclareTested(LoopCondition? condition)
    {
        if (condition?.Declared is { } variable)
            lowerer.Declare(variable, [Scalar.Of(true)]);
    }

    private void LeaveUnless(LoopCondition? condition)
    {
        if (condition == null)
            return;
        Scalar holds = Evaluate(condition.Value)![0];
        builder.If(builder.Not(holds.Value));
        builder.Exit(targets.Break);
        builder.End();
    }

    /// <summary>Where each kind of jump goes, and where a returned value does.</summary>
    private record struct JumpTargets(Label Break, Label Continue, Label Return, Place Result);
}
