using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using Label = GlSoft.Shaders.Ir.Label;
using ShaderBuilder = GlSoft.Shaders.Ir.ShaderBuilder;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Lowers statements to the builder's branches, blocks and loops. What cannot be reached is not looked at.</summary>
internal sealed class StatementLowerer(Lowerer lowerer, bool unrolls)
{
    /// <summary>An unrolled loop runs all its rounds, so one that can be left early is better kept, unless it is this short.</summary>
    private const int UnrolledRoundsWithExit = 4;

    private readonly ShaderBuilder builder = lowerer.Builder;
    private readonly Budget budget = lowerer.Budget;
    private Targets targets;

    /// <summary>The <see cref="Work"/> at which the outermost loop that is being unrolled, and those in it, have had their share.</summary>
    private long? unrollingEnd;

    /// <summary>How much more work the stage's unrolled rounds may take.</summary>
    private long unrollingLeft = unrolls ? GlslLimits.UnrolledWorkOfStage : 0;

    private long Work => budget.Spent + builder.InstructionCount;

    /// <summary>Lowers the body of a function whose parameters are declared.</summary>
    public Scalar[] Inline(Function function)
    {
        Targets outer = targets;
        Place result = Lowerer.Whole(VariableMemory.Local(builder, function.Result), function.Result);
        targets = new Targets { Return = builder.Block(), Result = result };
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
            case Evaluation evaluation:
                Evaluate(evaluation.Expression);
                break;
            case Declaration declaration:
                lowerer.Declare(declaration.Variable, Evaluate(declaration.Initializer));
                break;
            case Branch branch:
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

    private void LowerBranch(Branch branch)
    {
        builder.If(Evaluate(branch.Condition)![0].In(builder));
        Lower(branch.Then);
        builder.Else();
        Lower(branch.Else);
        builder.End();
    }

    private void LowerJump(Jump jump)
    {
        if (Evaluate(jump.Value) is { } value)
            targets.Result.Write(value, budget);
        if (jump.Kind == JumpKind.Discard)
            builder.Discard(builder.True);
        else
            builder.Exit(jump.Kind == JumpKind.Break ? targets.Break : jump.Kind == JumpKind.Continue ? targets.Continue : targets.Return);
    }

    /// <summary>
    /// Peels rounds off while that is cheap, which is always correct, and leaves the rest to a loop that tests at its end.
    /// </summary>
    private void LowerLoop(Loop loop)
    {
        Targets outer = targets;
        targets.Break = builder.Block();
        if (loop.TestsFirst)
            LeaveUnless(loop.Condition);
        if (builder.IsReachable)
            Unroll(loop);
        if (builder.IsReachable)
        {
            targets.Break = builder.Loop();
            Round(loop);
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
        int rounds = CountRounds(loop, loop.HasExit ? UnrolledRoundsWithExit : GlslLimits.UnrolledRounds);
        unrollingEnd ??= Work + GlslLimits.UnrolledWork;
        for (long cost = 0; rounds > 0 && builder.IsReachable && Work + (cost * rounds) <= unrollingEnd; rounds--)
        {
            long before = Work;
            Round(loop);
            cost = Work - before;
        }
        if (outerEnd == null)
            unrollingLeft -= Work - start;
        unrollingEnd = outerEnd;
    }

    /// <summary>Guesses by running the step and the condition alone, in a branch that no lane takes.</summary>
    /// <returns>Zero if the count is unknown or more than the given most.</returns>
    private int CountRounds(Loop loop, int most)
    {
        if (loop.Condition == null)
            return 0;
        builder.If(ShaderBuilder.False);
        DeclareTested(loop.Condition);
        int rounds = 0;
        Scalar goesOn;
        do
        {
            Evaluate(loop.Step);
            goesOn = Evaluate(loop.Condition.Value)![0];
        }
        while (++rounds < most && goesOn.IsTrue && loop.Step != null);
        builder.End();
        return goesOn.IsFalse ? rounds : 0;
    }

    private void Round(Loop loop)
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

    /// <summary>A variable that the condition declares is true, or the round would not run.</summary>
    private void DeclareTested(Condition? condition)
    {
        if (condition?.Declared is { } variable)
            lowerer.Declare(variable, [Scalar.Of(true)]);
    }

    private void LeaveUnless(Condition? condition)
    {
        if (condition == null)
            return;
        builder.If((!Evaluate(condition.Value)![0]).In(builder));
        builder.Exit(targets.Break);
        builder.End();
    }

    /// <summary>Where each kind of jump goes, and where a returned value does.</summary>
    private record struct Targets(Label Break, Label Continue, Label Return, Place Result);
}
