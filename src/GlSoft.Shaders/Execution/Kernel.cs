using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Execution;

/// <summary>
/// A counted reference to one compiled shader stage, all in native memory. It never changes, and any number of threads may run it
/// at once. The default value refers to nothing.
/// </summary>
public readonly unsafe record struct Kernel(SharedBlock Block)
{
    public bool Exists => Block.Exists;

    /// <summary>What the kernel reads, ordered by slot and component. It may overwrite these arrays.</summary>
    public ReadOnlySpan<Port> Inputs => Image->Inputs.Items;

    /// <summary>What the kernel writes, in the same order. Ports may share an array, with each other and with inputs.</summary>
    public ReadOnlySpan<Port> Outputs => Image->Outputs.Items;

    public int ArrayCount => Image->ArrayCount;

    /// <summary>How many floats <see cref="Prepare"/> writes.</summary>
    public int ConstantCount => Image->GatheredCount + Image->Prologue.Items.Length;

    /// <summary>False where the interpreter runs it.</summary>
    public bool IsMachineCode => Image->Code.Exists;

    internal KernelImage* Image => (KernelImage*)Block.Data;

    /// <summary>Does the work that depends only on uniforms, once for each change of them.</summary>
    public void Prepare(float* uniforms, float* constants)
    {
        new Span<float>(uniforms + Image->FirstGathered, Image->GatheredCount).CopyTo(new Span<float>(constants, ConstantCount));
        Prologue.Run(Image->Prologue.Items, uniforms, new NativeSpan<float>(constants, ConstantCount));
    }

    public void Run(Invocation* invocation)
    {
        Debug.Assert(invocation->Vectors is > 0 and <= Invocation.MostVectors);
        Debug.Assert((nint)invocation->Arrays % sizeof(Vector<float>) == 0, "SSE2 arithmetic faults on memory that is not aligned.");
        ReadOnlySpan<Step> steps = Image->Steps.Items;
        int roundsLeft = ShaderLimits.LoopRounds;
        for (int next = 0; next < steps.Length;)
        {
            ref readonly Step step = ref steps[next++];
            switch (step.Kind)
            {
                case StepKind.Compute:
                    Compute(step, invocation);
                    break;
                case StepKind.Sample:
                    invocation->Sample(invocation, (SampleRequest*)Unsafe.AsPointer(ref Image->Requests.Items[step.First]));
                    break;
                case StepKind.Repeat when roundsLeft > 0 && IsSetInLiveLane(step.Mask, invocation):
                    roundsLeft--;
                    next = step.Target;
                    break;
                case StepKind.SkipIfAllClear or StepKind.SkipIfAllSet when Skips(step, invocation):
                    next = step.Target;
                    break;
            }
        }
    }

    private static bool IsSetInLiveLane(Operand mask, Invocation* invocation)
    {
        var masks = (Vector<int>*)invocation->Array(mask.Index);
        for (nint i = 0; i < invocation->Vectors; i++)
        {
            if (Lane.Any(masks[i] & invocation->Live[i]))
                return true;
        }
        return false;
    }

    // Lanes that are not live count too, because their neighbours may take derivatives of what the branch leaves.
    private static bool Skips(in Step step, Invocation* invocation)
    {
        bool whereSet = step.Kind == StepKind.SkipIfAllSet;
        if (step.Mask.IsConstant)
            return ((int*)invocation->Constants)[step.Mask.Index] < 0 == whereSet;
        var masks = (Vector<int>*)invocation->Array(step.Mask.Index);
        int signs = whereSet ? (1 << Lane.Count) - 1 : 0;
        for (nint i = 0; i < invocation->Vectors; i++)
        {
            if (Lane.Signs(masks[i]) != signs)
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Compute(in Step step, Invocation* invocation)
    {
        if (!IsMachineCode)
        {
            Interpreter.Run(Image->Operations.Items.Slice(step.First, step.Count), invocation, ArrayCount);
            return;
        }

        // The code neither calls nor waits, so the collector need not know of it.
        var code = (delegate* unmanaged[Cdecl, SuppressGCTransition]<void*, void*, void*, void*, void>)(Image->Code.Start + step.First);
        code(invocation->Arrays, invocation->Arrays + invocation->Vectors, invocation->Constants, invocation->Array(Image->SpillArray));
    }
}
