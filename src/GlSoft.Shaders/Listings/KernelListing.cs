using System.Text;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Jit;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Listings;

/// <summary>Writes a kernel as text: its IR, its prologue, and its steps with their machine code. Arrays are aN and constants cN.</summary>
internal static unsafe class KernelListing
{
    public static string Write(Graph graph, Kernel kernel, MachineCode? code)
    {
        KernelImage* image = kernel.Image;
        var text = new StringBuilder("IR:\n");
        GraphListing.Write(text, graph, DeadCode.FindNeeded(graph));
        text.Append("Prologue:\n");
        WriteOperations(text, image->Prologue.Items);
        text.Append("Inputs: ").Append(Describe(kernel.Inputs)).Append('\n');
        for (int index = 0; index < image->Steps.Items.Length; index++)
        {
            Step step = image->Steps.Items[index];
            string heading = $"Step {index}: {step.Kind} {Describe(step, image)}";
            text.Append(heading.TrimEnd()).Append('\n');
            if (step.Kind != StepKind.Compute)
                continue;
            if (code == null)
                WriteOperations(text, image->Operations.Items.Slice(step.First, step.Count));
            else
                text.Append(code.Listings[index]);
        }
        text.Append("Outputs: ").Append(Describe(kernel.Outputs)).Append('\n');
        return text.ToString();
    }

    private static void WriteOperations(StringBuilder text, ReadOnlySpan<Operation> operations)
    {
        foreach (Operation operation in operations)
        {
            string immediate = operation.Op switch
            {
                Op.Constant => $"0x{operation.Immediate:X8}",
                Op.Uniform or Op.Gather => $"word {operation.Immediate}",
                _ => operation.Immediate == 0 ? "" : $"by {operation.Immediate}",
            };
            string operands = Join(immediate, $"{operation.A}", $"{operation.B}", $"{operation.C}");
            string line = $"  {operation.Result} = {operation.Op} {operands}\n";
            text.Append(line);
        }
    }

    private static string Describe(in Step step, KernelImage* image)
    {
        string words = $"words {step.First} to {step.First + step.Count - 1}";
        return step.Kind switch
        {
            StepKind.Compute => "",
            StepKind.Texture => Describe(image->TextureRequests.Items[step.First]),
            StepKind.Load => $"{step.Data} from {words} at {step.Offset}",
            StepKind.Store => $"{step.Data} to {words} at {step.Offset} where {step.Mask}",
            StepKind.Clear => words,
            StepKind.EmitVertex => $"{Describe(image->EmittedPorts.Items.Slice(step.First, step.Count))} where {step.Mask}",
            StepKind.EndPrimitive => $"where {step.Mask}",
            _ => $"{step.Mask}, to step {step.Target}",
        };
    }

    private static string Describe(TextureRequest request)
    {
        var operands = new ReadOnlySpan<ushort>(request.Operands, (int)TextureOperand.Count);
        var results = new ReadOnlySpan<ushort>(request.Results, TextureAccess.Channels);
        return $"{GraphListing.NameOf(request.Mode)} of {Describe(operands)} into {Describe(results)}";
    }

    private static string Describe(ReadOnlySpan<ushort> arrays) =>
        Join(Array.ConvertAll(arrays.ToArray(), array => array == TextureRequest.NoArray ? "" : $"a{array}"));

    private static string Describe(ReadOnlySpan<Port> ports) =>
        Join(Array.ConvertAll(ports.ToArray(), port => $"{GraphListing.NameOf(port.Slot, port.Component)} in a{port.Array}"));

    private static string Join(params string[] parts) => string.Join(", ", Array.FindAll(parts, part => part != ""));
}
