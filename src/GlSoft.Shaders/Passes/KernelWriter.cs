using System.Runtime.InteropServices;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Passes;

/// <summary>Lays a plan out in one block of native memory.</summary>
/// <param name="code">The machine code, which the kernel takes over; or null, for the interpreter.</param>
internal sealed unsafe class KernelWriter(Plan plan, ArrayAllocator arrays, MachineCode? code, HashSet<int> centroidInputs)
{
    private byte* nextTable;

    private int OperationCount => code == null ? plan.Operations.Count : 0;

    public Kernel Write()
    {
        int codeBytes = (int)(code?.Memory.Length ?? 0);
        var kernel = new Kernel(SharedBlock.Allocate((nuint)CountBytes(), zeroed: true, onFree: &Free, outsideBytes: codeBytes));
        KernelImage* image = kernel.Image;
        LayOutTables(image);
        LayOutArrays(image);
        image->IndexedUniforms = plan.IndexedUniforms;
        image->NeedsHelpersInLoops = plan.NeedsHelpersInLoops;
        image->Code = code?.Memory ?? default;

        CollectionsMarshal.AsSpan(plan.Prologue).CopyTo(image->Prologue.Items);
        for (int i = 0; i < OperationCount; i++)
            image->Operations.Items[i] = Place(plan.Operations[i]);
        for (int i = 0; i < plan.Steps.Count; i++)
            image->Steps.Items[i] = PlaceStep(i);
        for (int i = 0; i < plan.TextureAccesses.Count; i++)
            image->TextureRequests.Items[i] = Place(plan.TextureAccesses[i]);
        WritePorts(plan.Inputs, image->Inputs.Items);
        MarkCentroids(image->Inputs.Items);
        WritePorts(plan.Outputs, image->Outputs.Items);
        WritePorts(plan.EmittedPorts, image->EmittedPorts.Items);
        return kernel;
    }

    private static void Free(byte* image) => ((KernelImage*)image)->Code.Free();

    private int CountBytes() =>
        sizeof(KernelImage)
        + ((plan.Prologue.Count + OperationCount) * sizeof(Operation))
        + (plan.Steps.Count * sizeof(Step))
        + ((plan.Inputs.Count + plan.Outputs.Count + plan.EmittedPorts.Count) * sizeof(Port))
        + (plan.TextureAccesses.Count * sizeof(TextureRequest));

    /// <summary>The tables with the strictest alignment come first.</summary>
    private void LayOutTables(KernelImage* image)
    {
        nextTable = (byte*)(image + 1);
        image->Prologue = TakeTable<Operation>(plan.Prologue.Count);
        image->Operations = TakeTable<Operation>(OperationCount);
        image->Steps = TakeTable<Step>(plan.Steps.Count);
        image->TextureRequests = TakeTable<TextureRequest>(plan.TextureAccesses.Count);
        image->Inputs = TakeTable<Port>(plan.Inputs.Count);
        image->Outputs = TakeTable<Port>(plan.Outputs.Count);
        image->EmittedPorts = TakeTable<Port>(plan.EmittedPorts.Count);
    }

    private void LayOutArrays(KernelImage* image)
    {
        image->FirstLocalArray = arrays.Count;
        image->FirstSpillArray = image->FirstLocalArray + plan.LocalWords;
        image->ArrayCount = image->FirstSpillArray + (code?.SpillArrays ?? 0);
    }

    private NativeTable<T> TakeTable<T>(int count)
        where T : unmanaged
    {
        var table = new NativeTable<T>((T*)nextTable, count);
        nextTable += count * sizeof(T);
        return table;
    }

    private Operation Place(in Operation operation) => operation with
    {
        Result = arrays.Place(operation.Result),
        A = arrays.Place(operation.A),
        B = arrays.Place(operation.B),
        C = arrays.Place(operation.C),
    };

    private Step PlaceStep(int index)
    {
        Step step = plan.Steps[index];
        if (step.Kind == StepKind.Compute)
            return step with { Target = code?.Entries[index] ?? 0 };
        return step with { Mask = arrays.Place(step.Mask), Offset = arrays.Place(step.Offset), Data = arrays.Place(step.Data) };
    }

    private TextureRequest Place(PlannedTextureAccess access)
    {
        var request = new TextureRequest { Mode = access.Mode };
        for (int i = 0; i < access.Operands.Length; i++)
            request.Operands[i] = ArrayNumberOf(access.Operands[i]);
        for (int i = 0; i < access.Results.Length; i++)
            request.Results[i] = ArrayNumberOf(access.Results[i]);
        return request;
    }

    private void WritePorts(List<PlannedPort> ports, Span<Port> table)
    {
        for (int i = 0; i < ports.Count; i++)
        {
            (int number, Operand place) = ports[i];
            table[i] = new Port(PortNumber.SlotOf(number), (byte)PortNumber.ComponentOf(number), ArrayNumberOf(place));
        }
    }

    private void MarkCentroids(Span<Port> inputs)
    {
        foreach (ref Port input in inputs)
            input = input with { IsCentroid = centroidInputs.Contains(PortNumber.Of(input.Slot, input.Component)) };
    }

    private ushort ArrayNumberOf(Operand operand) => operand.IsArray ? (ushort)arrays.Place(operand).Index : TextureRequest.NoArray;
}
