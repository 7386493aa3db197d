using GlSoft.Shaders.Jit;

namespace GlSoft.Shaders.Tests.BackEnd;

public enum Engine
{
    Interpreter,
    Jit,

    /// <summary>As few registers as 32-bit code has, some of which must be preserved, as on 64-bit Windows.</summary>
    CrampedJit,

    /// <summary>The very code of 64-bit Windows, behind a <see cref="WindowsAdapter"/>.</summary>
    WindowsJit,
}

/// <summary>Runs a kernel as a renderer would, in memory that is full of rubbish and ends at a guard page.</summary>
internal sealed unsafe class Host : IDisposable
{
    private readonly ExecutableMemory windowsCode;

    public Host(Engine engine, Action<ShaderBuilder> build)
    {
        var builder = new ShaderBuilder();
        build(builder);
        CallingConvention? convention = CallingConvention.OfThisProcess;
        Kernel = KernelCompiler.Compile(builder, engine switch
        {
            Engine.Interpreter => null,
            Engine.Jit => convention,
            Engine.CrampedJit => convention! with { Vectors = 8, FirstPreserved = 6 },
            _ => CallingConvention.Windows64,
        });
        if (engine == Engine.WindowsJit && Kernel.IsMachineCode)
            windowsCode = WindowsAdapter.Insert(Kernel);
    }

    public static TheoryData<Engine> Engines => [.. Enum.GetValues<Engine>()];

    public static TheoryData<Engine> Jits => [.. Enum.GetValues<Engine>().Except([Engine.Interpreter])];

    public Kernel Kernel { get; }

    public float[] Uniforms { get; set; } = [];

    public int Vectors { get; set; } = 3;

    public int Lanes => Vectors * Vector<float>.Count;

    public Func<int, bool> IsLive { get; set; } = _ => true;

    /// <summary>How many samples the last run asked for.</summary>
    public int Samples { get; private set; }

    /// <summary>A shader whose output n is a function's result n.</summary>
    public static Host Of(Engine engine, Func<ShaderBuilder, Value[]> outputs) => new(engine, b =>
    {
        foreach (var (port, value) in outputs(b).Index())
            b.Set(Output(b, port), value);
    });

    public static Value Input(ExpressionBuilder b, int port) => b.Input(Slot.Generic0 + (byte)(port / 4), port % 4);

    public static Variable Output(ShaderBuilder b, int port) => b.Output(Slot.Generic0 + (byte)(port / 4), port % 4);

    /// <summary>The textures' contents: the operands are s, t, r, the level and the six gradients, or zero where there is none.</summary>
    public static float Texel(int texture, int channel, ReadOnlySpan<float> operands)
    {
        float sum = texture + channel;
        for (int i = 0; i < operands.Length; i++)
            sum += operands[i] * (i + channel + 1);
        return sum;
    }

    /// <param name="input">By port and lane.</param>
    /// <returns>By output, in order, and lane.</returns>
    public float[][] Run(Func<int, int, float> input)
    {
        using var arrays = new GuardedMemory(Kernel.ArrayCount * Invocation.ArrayVectors * sizeof(Vector<float>));
        using var constants = new GuardedMemory(Kernel.ConstantCount * sizeof(float));
        using var uniforms = GuardedMemory.Of<float>(Uniforms);
        using var live = GuardedMemory.Of<int>([.. Enumerable.Range(0, Lanes).Select(lane => IsLive(lane) ? -1 : 0)]);
        new Random(1).NextBytes(arrays.Span);
        int samples = 0;
        var invocation = new Invocation
        {
            Arrays = (Vector<float>*)arrays.Data,
            Constants = (float*)constants.Data,
            Live = (Vector<int>*)live.Data,
            Vectors = Vectors,
            Sample = &Sample,
            Host = &samples,
        };
        foreach (Port port in Kernel.Inputs)
        {
            for (int lane = 0; lane < Lanes; lane++)
                ((float*)invocation.Array(port.Array))[lane] = input(((port.Slot - Slot.Generic0) * 4) + port.Component, lane);
        }
        Kernel.Prepare((float*)uniforms.Data, invocation.Constants);
        Kernel.Run(&invocation);
        Samples = samples;

        List<float[]> outputs = [];
        foreach (Port port in Kernel.Outputs)
            outputs.Add(new Span<float>(invocation.Array(port.Array), Lanes).ToArray());
        return [.. outputs];
    }

    public void Dispose()
    {
        Kernel.Block.Release();
        windowsCode.Free();
    }

    private static void Sample(Invocation* invocation, SampleRequest* request)
    {
        ++*(int*)invocation->Host;
        ushort[] arrays = [.. new Span<ushort>(request->Coordinates, 3), request->Level, .. new Span<ushort>(request->Gradients, 6)];
        var operands = new float[arrays.Length];
        for (int lane = 0; lane < invocation->Vectors * Vector<float>.Count; lane++)
        {
            for (int i = 0; i < arrays.Length; i++)
                operands[i] = arrays[i] == SampleRequest.None ? 0 : ((float*)invocation->Array(arrays[i]))[lane];
            for (int channel = 0; channel < 4; channel++)
            {
                if (request->Results[channel] != SampleRequest.None)
                    ((float*)invocation->Array(request->Results[channel]))[lane] = Texel(request->Texture, channel, operands);
            }
        }
    }
}
