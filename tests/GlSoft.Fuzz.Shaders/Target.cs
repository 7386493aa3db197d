using System.Runtime.InteropServices;
using GlSoft.Shaders;
using GlSoft.Shaders.Assembly;
using GlSoft.Shaders.Glsl;

namespace GlSoft.Fuzz.Shaders;

/// <summary>
/// Compiles, links and runs any bytes. A refusal with a log is right; an exception, a failed assertion or a hang is a finding.
/// </summary>
internal static class Target
{
    /// <summary>GLSL input is a vertex shader, then this, then a fragment shader. Without it, it is a fragment shader alone.</summary>
    private static ReadOnlySpan<byte> Divider => "//fragment"u8;

    public static void Run(byte[] input)
    {
        // Mutations change the length often, so each shader soon meets both back ends.
        var options = new KernelOptions(AllowJit: input.Length % 2 == 0);
        if (input is [(byte)'!', ..])
            Assemble(input, options);
        else
            Compile(input, options);
    }

    private static void Assemble(byte[] text, KernelOptions options)
    {
        ProgramTarget target = text.AsSpan().StartsWith("!!ARBv"u8) ? ProgramTarget.Vertex : ProgramTarget.Fragment;
        AssembledProgram? program = Assembler.Assemble(target, text, options, out AssemblyError error);
        CheckLog(program != null, error.Position >= 0 && error.Position <= text.Length ? error.Message : "");
        if (program == null)
            return;
        Runner.Run(program.Kernel, MemoryMarshal.Cast<float, uint>(program.Constants));
        program.Kernel.Block.Release();
    }

    private static void Compile(ReadOnlySpan<byte> input, KernelOptions kernelOptions)
    {
        // The strict compiler tries every refused shader leniently too, but only a lenient one hands the result to the linker.
        GlslOptions options = GlslOptions.Desktop with { IsLenient = input.Length % 3 != 0 };
        int divide = input.IndexOf(Divider);
        List<CompiledShader> shaders = [CompiledShader.Compile(ShaderStage.Fragment, options, input[Math.Max(0, divide)..])];
        if (divide > 0)
            shaders.Add(CompiledShader.Compile(ShaderStage.Vertex, options, input[..divide]));
        shaders.ForEach(shader => CheckLog(shader.Succeeded, shader.Log));
        if (!shaders.TrueForAll(shader => shader.Succeeded))
            return;
        var linkOptions = new LinkOptions(new Dictionary<string, int>(), kernelOptions, options.IsLenient);
        var program = LinkedProgram.Link([.. shaders], linkOptions);
        CheckLog(program.Succeeded, program.Log);
        Runner.Run(program.Vertex.Kernel, program.InitialValues);
        Runner.Run(program.Fragment.Kernel, program.InitialValues);
        program.Release();
    }

    private static void CheckLog(bool succeeded, string log)
    {
        if (!succeeded && log.Length == 0)
            throw new InvalidOperationException("A shader was refused without a reason.");
    }
}
