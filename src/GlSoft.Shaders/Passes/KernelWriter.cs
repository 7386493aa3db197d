using System.Runtime.InteropServices;
using GlSoft.Pixels.Memory;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Passes;

/// <summary>Lays a plan out in one block of native memory.</summary>
internal static unsafe class KernelWriter
{
    /// <summary>The kernel takes over the machine code, where there is any.</summary>
    public static Kernel Write(Plan plan, ArrayAllocator arrays, MachineCode? code)
    {
        int operations = code == null ? plan.Operations.Count : 0;
        int bytes = sizeof(KernelImage) + ((plan.Prologue.Count + operations) * sizeof(Operation)) + (plan.Steps.Count * sizeof(Step))
            + ((plan.Inputs.Count + plan.Outputs.Count) * sizeof(Port)) + (plan.Lookups.Count * sizeof(SampleRequest));
        var kernel = new Kernel(SharedBlock.Allocate((nuint)bytes, zeroed: true, &Free));
        KernelImage* image = kernel.Image;
        byte* next = (byte*)(image + 1);
        *image = new KernelImage
        {
            Prologue = Take<Operation>(ref next, plan.Prologue.Count),
            Operations = Take<Operation>(ref next, operations),
            Steps = Take<Step>(ref next, plan.Steps.Count),
            Inputs = Take<Port>(ref next, plan.Inputs.Count),
            Outputs = Take<Port>(ref next, plan.Outputs.Count),
            Requests = Take<SampleRequest>(ref next, plan.Lookups.Count),
            FirstGathered = plan.FirstGathered,
            GatheredCount = plan.GatheredCount,
            SpillArray = arrays.Count,
            ArrayCount = arrays.Count + (code?.SpillArrays ?? 0),
            Code = code?.Memory ?? default,
        };

        CollectionsMarshal.AsSpan(plan.Prologue).CopyTo(image->Prologue.Items);
        for (int i = 0; i < operations; i++)
        {
            var (op, result, a, b, c, immediate) = plan.Operations[i];
            image->Operations.Items[i] =
                new Operation(op, arrays.Place(result), arrays.Place(a), arrays.Place(b), arrays.Place(c), immediate);
        }
        for (int i = 0; i < plan.Steps.Count; i++)
        {
            Step step = plan.Steps[i];
            image->Steps.Items[i] = step.Kind switch
            {
                StepKind.Compute => step with { First = code?.Entries[i] ?? step.First },
                StepKind.Sample => step,
                _ => step with { Mask = arrays.Place(step.Mask) },
            };
        }
        for (int i = 0; i < plan.Lookups.Count; i++)
            image->Requests.Items[i] = RequestOf(plan.Lookups[i], arrays);
        WritePorts(plan.Inputs, arrays, image->Inputs.Items);
        WritePorts(plan.Outputs, arrays, image->Outputs.Items);
        return kernel;
    }

    private static void Free(byte* image) => ((KernelImage*)image)->Code.Free();

    private static Table<T> Take<T>(ref byte* next, int count)
        where T : unmanaged
    {
        var table = new Table<T>((T*)next, count);
        next += count * sizeof(T);
        return table;
    }

    private static void WritePorts(List<(int Port, Operand Place)> ports, ArrayAllocator arrays, Span<Port> table)
    {
        foreach (var (port, place) in ports)
        {
            int earlier = 0;
            foreach (var other in ports)
                earlier += other.Port < port ? 1 : 0;
            table[earlier] = new Port((Slot)(port / 4), (byte)(port % 4), (ushort)arrays.Place(place).Index);
        }
    }

    private static SampleRequest RequestOf(Lookup lookup, ArrayAllocator arrays)
    {
        var request = new SampleRequest { Texture = (byte)lookup.Texture, Choice = lookup.Choice };
        Fill(request.Coordinates, Lookup.Coordinates, 3);
        Fill(&request.Level, Lookup.Level, 1);
        Fill(request.Gradients, Lookup.Gradients, 6);
        Fill(request.Results, Lookup.Results, 4);
        return request;

        void Fill(ushort* numbers, int first, int count)
        {
            for (int i = 0; i < count; i++)
                numbers[i] = lookup.Arrays[first + i] is { } value ? (ushort)arrays.Place(value).Index : SampleRequest.None;
        }
    }
}
