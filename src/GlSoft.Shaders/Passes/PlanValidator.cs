using System.Diagnostics;
using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Checks, in debug builds, a scheduled plan and its arrays: each value that is read has been written, and its array has not been given
/// to another value since.
/// </summary>
internal sealed class PlanValidator
{
    private const int Unwritten = -1;

    private readonly Plan plan;
    private readonly ArrayAllocator arrays;
    private readonly bool[] isWritten;

    /// <summary>For each array, the value that was last written to it.</summary>
    private readonly int[] contents;

    private PlanValidator(Plan plan, ArrayAllocator arrays)
    {
        this.plan = plan;
        this.arrays = arrays;
        isWritten = new bool[plan.ValueCount];
        contents = new int[arrays.Count];
        contents.AsSpan().Fill(Unwritten);
    }

    [Conditional("DEBUG")]
    public static void Check(Plan plan, ArrayAllocator arrays)
    {
        var validator = new PlanValidator(plan, arrays);
        foreach (PlannedPort input in plan.Inputs)
            validator.Write(input.Place);
        for (int index = 0; index < plan.Steps.Count; index++)
            validator.Visit(index);
        foreach (PlannedPort output in plan.Outputs)
            validator.Read(output.Place);
    }

    private static void Require(bool condition, string fault, object subject)
    {
        if (!condition)
            throw new InvalidOperationException($"The plan is not valid: {subject} {fault}");
    }

    private void Visit(int index)
    {
        Step step = plan.Steps[index];
        if (step.Kind is StepKind.SkipIfNone or StepKind.SkipIfAll)
            Require(step.Target > index && step.Target <= plan.Steps.Count, "does not jump forward", step.Kind);
        if (step.Kind == StepKind.Repeat)
            Require(step.Target <= index && step.Mask.IsArray, "does not jump back on an array", step.Kind);
        if (step.Kind != StepKind.Compute)
        {
            Array.ForEach(plan.ReadsOf(step), Read);
            Array.ForEach(plan.WritesOf(step), Write);
            return;
        }
        foreach (Operation operation in plan.Operations.GetRange(step.First, step.Count))
        {
            Read(operation.A);
            Read(operation.B);
            Read(operation.C);
            Write(operation.Result);
        }
    }

    private void Read(Operand operand)
    {
        if (operand.IsConstant)
            Require(operand.Index - Prologue.HeaderWords < plan.Prologue.Count, "is not computed by the prologue", operand);
        if (!operand.IsArray)
            return;
        Require(isWritten[operand.Index], "is read before it is written", operand);
        if (arrays.HasArray(operand))
            Require(contents[arrays.Place(operand).Index] == operand.Index, "has lost its array", operand);
    }

    private void Write(Operand operand)
    {
        if (!operand.IsArray)
            return;
        isWritten[operand.Index] = true;
        if (arrays.HasArray(operand))
            contents[arrays.Place(operand).Index] = operand.Index;
    }
}
