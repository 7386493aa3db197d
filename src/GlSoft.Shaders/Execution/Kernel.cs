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

    /// <summary>How many words <see cref="Prepare"/> writes.</summary>
    public int ConstantCount => Prologue.HeaderWords + Image->Prologue.Items.Length;

    /// <summary>The uniforms that lanes read by indices of their own, and so are read while the kernel runs.</summary>
    public UniformRange IndexedUniforms => Image->IndexedUniforms;

    /// <summary>
    /// Whether it takes derivatives in or after a loop. The host must then count every pixel of a covered quad as live, so that the
    /// uncovered ones, the helpers, finish their loops too.
    /// </summary>
    public bool NeedsHelpersInLoops => Image->NeedsHelpersInLoops;

    /// <summary>False where the interpreter runs it.</summary>
    public bool IsMachineCode => Image->Code.Exists;

    internal KernelImage* Image => (KernelImage*)Block.Data;

    /// <summary>Does the work that depends only on uniforms, once for each change of them.</summary>
    /// <param name="uniforms">All the uniforms. They are read only during this call.</param>
    /// <param name="indexedUniforms">Those of <see cref="IndexedUniforms"/>, which must not change while the constants are in use.</param>
    /// <param name="constants">Room for <see cref="ConstantCount"/> words.</param>
    public void Prepare(uint* uniforms, uint* indexedUniforms, uint* constants) =>
        Prologue.Run(Image->Prologue.Items, uniforms, indexedUniforms, new NativeSpan<uint>(constants, ConstantCount));

    /// <param name="loopLimit">How often a lane may repeat loops. After that, each of its loops ends with the current iteration.</param>
    /// <returns>False if a live lane was stopped at the limit.</returns>
    public bool Run(Invocation* invocation, int loopLimit = ShaderLimits.LoopRepeats)
    {
        Debug.Assert(invocation->Vectors is > 0 and <= Invocation.MostVectors);
        Debug.Assert((nint)invocation->Arrays % sizeof(Vector<float>) == 0, "SSE2 arithmetic faults on memory that is not aligned.");
        ReadOnlySpan<Step> steps = Image->Steps.Items;
        var loopGuard = new LoopGuard(invocation, loopLimit);
        for (int next = 0; next < steps.Length;)
        {
            ref readonly Step step = ref steps[next++];
            switch (step.Kind)
            {
                case StepKind.Compute:
                    Compute(step, invocation);
                    break;
                case StepKind.Texture:
                    invocation->AccessTexture(invocation, (TextureRequest*)Unsafe.AsPointer(ref Image->TextureRequests.Items[step.First]));
                    break;
                case StepKind.Load:
                    LocalMemory.Load(step, invocation, Image->FirstLocalArray);
                    break;
                case StepKind.Store:
                    LocalMemory.Store(step, invocation, Image->FirstLocalArray);
                    break;
                case StepKind.Clear:
                    LocalMemory.Clear(step, invocation, Image->FirstLocalArray);
                    break;
                case StepKind.EmitVertex or StepKind.EndPrimitive:
                    Emit(step, invocation);
                    break;
                case StepKind.SkipIfNone when IsEverywhere(step.Mask, false, invocation):
                case StepKind.SkipIfAll when IsEverywhere(step.Mask, true, invocation):
                case StepKind.Repeat when loopGuard.Repeats(step):
                    next = step.Target;
                    break;
            }
        }
        return !loopGuard.HasStopped;
    }

    // Lanes that are not live count too, because their neighbours may take derivatives of what the branch leaves.
    private static bool IsEverywhere(Operand mask, bool truth, Invocation* invocation)
    {
        if (mask.IsConstant)
            return (invocation->Constants[mask.Index] != 0) == truth;
        Vector<int>* masks = invocation->BitsOf(mask.Index);
        int wantedSigns = truth ? (1 << Lane.Count) - 1 : 0;
        for (nint i = 0; i < invocation->Vectors; i++)
        {
            if (Lane.Signs(masks[i]) != wantedSigns)
                return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Compute(in Step step, Invocation* invocation)
    {
        if (!IsMachineCode)
        {
            Interpreter.Run(Image->Operations.Items.Slice(step.First, step.Count), invocation, Image);
            return;
        }

        // The code neither calls nor waits, so the collector need not know of it.
        var code = (delegate* unmanaged[Cdecl, SuppressGCTransition]<void*, void*, void*, void*, void>)(Image->Code.Start + step.Target);
        Vector<float>* cursor = invocation->Arrays, end = cursor + invocation->Vectors;
        code(cursor, end, invocation->Constants, invocation->Array(Image->FirstSpillArray));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Emit(in Step step, Invocation* invocation)
    {
        var request = new EmitRequest
        {
            EndsPrimitive = step.Kind == StepKind.EndPrimitive,
            MaskArray = step.Mask.Index,
            Ports = Image->EmittedPorts.Items.Slice(step.First, step.Count),
        };
        invocation->Emit(invocation, in request);
    }
}
