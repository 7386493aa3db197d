using GlSoft.Pixels.Lanes;
using GlSoft.Shaders.Jit;
using GlSoft.Shaders.Jit.X86;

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
    [ThreadStatic]
    private static Host? running;

    private readonly ExecutableMemory windowsCode;

    public Host(Engine engine, Action<ShaderBuilder> build)
    {
        var builder = new ShaderBuilder();
        build(builder);
        Kernel = KernelCompiler.Compile(builder, engine switch
        {
            Engine.Interpreter => null,
            Engine.Jit => Emitters.ForThisProcess(),
            Engine.CrampedJit => Emitters.ForX86(CallingConvention.OfThisProcess! with { VectorRegisters = 8, FirstCalleeSaved = 6 }),
            _ => Emitters.ForX86(CallingConvention.Windows64),
        });
        if (engine == Engine.WindowsJit && Kernel.IsMachineCode)
            windowsCode = WindowsAdapter.Insert(Kernel);
    }

    public static TheoryData<Engine> Engines => [.. Enum.GetValues<Engine>()];

    public static TheoryData<Engine> Jits => [.. Enum.GetValues<Engine>().Except([Engine.Interpreter])];

    /// <summary>Without intrinsics, as on a processor that has no emitter, the driver's own choice is to interpret.</summary>
    public static bool MakesMachineCode(Engine engine) => engine == Engine.Jit ? Cpu.HasSse2 : engine != Engine.Interpreter;

    public Kernel Kernel { get; }

    public int LoopLimit { get; set; } = ShaderLimits.LoopRepeats;

    /// <summary>Whether the last run stopped no live lane at that limit.</summary>
    public bool RanToEnd { get; private set; }

    /// <summary>For each lane, the first component of each vertex of the last run, and null for the end of a strip.</summary>
    public List<float?>[] Emitted { get; private set; } = [];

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
            b.Set(Output(b, port, value.Type), value);
    });

    public static Value Input(ExpressionBuilder b, int port, ScalarType type = ScalarType.Float) =>
        b.Input(Slot.Generic0 + (byte)(port / 4), port % 4, type);

    public static ScalarVariable Output(ShaderBuilder b, int port, ScalarType type = ScalarType.Float) =>
        b.Output(Slot.Generic0 + (byte)(port / 4), port % 4, type);

    public static Value IntInput(ExpressionBuilder b, int port) => b.Convert(Input(b, port), ScalarType.Int);

    public static Value[] Sample(ExpressionBuilder b, int texture, params ReadOnlySpan<Value> coordinates) =>
        new TextureAccess(new TextureMode((byte)texture)).With(TextureOperand.Coordinates, coordinates).Emit(b);

    /// <summary>The textures' contents. The operands are in the order of <see cref="TextureOperand"/>, and zero where not given.</summary>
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
        using var indexed = GuardedMemory.Of<float>(Uniforms.AsSpan(Kernel.IndexedUniforms.First, Kernel.IndexedUniforms.Count));
        using var live = GuardedMemory.Of<int>([.. Enumerable.Range(0, Lanes).Select(lane => IsLive(lane) ? -1 : 0)]);
        new Random(1).NextBytes(arrays.Span);
        running = this;
        Samples = 0;
        Emitted = [.. Enumerable.Range(0, Lanes).Select(_ => new List<float?>())];
        var invocation = new Invocation
        {
            Arrays = (Vector<float>*)arrays.Data,
            Constants = (uint*)constants.Data,
            Live = (Vector<int>*)live.Data,
            Vectors = Vectors,
            AccessTexture = &AccessTexture,
            Emit = &Emit,
        };
        foreach (Port port in Kernel.Inputs)
        {
            for (int lane = 0; lane < Lanes; lane++)
                ((float*)invocation.Array(port.Array))[lane] = input(((port.Slot - Slot.Generic0) * 4) + port.Component, lane);
        }
        Kernel.Prepare((uint*)uniforms.Data, (uint*)indexed.Data, invocation.Constants);
        RanToEnd = Kernel.Run(&invocation, LoopLimit);

        List<float[]> outputs = [];
        foreach (Port port in Kernel.Outputs)
            outputs.Add(new Span<float>(invocation.Array(port.Array), Lanes).ToArray());
        return [.. outputs];
    }

    /// <summary>Like <see cref="Run"/>, for ports that hold integers.</summary>
    public int[][] RunOnBits(Func<int, int, int> input) =>
    [
        .. Run((port, lane) => BitConverter.Int32BitsToSingle(input(port, lane)))
            .Select(lanes => Array.ConvertAll(lanes, BitConverter.SingleToInt32Bits)),
    ];

    public void Dispose()
    {
        Kernel.Block.Release();
        windowsCode.Free();
    }

    private static void Emit(Invocation* invocation, in EmitRequest request)
    {
        for (int lane = 0; lane < running!.Lanes; lane++)
        {
            if (((int*)invocation->Array(request.MaskArray))[lane] != 0)
                running.Emitted[lane].Add(request.EndsPrimitive ? null : ((float*)invocation->Array(request.Ports[0].Array))[lane]);
        }
    }

    private static void AccessTexture(Invocation* invocation, TextureRequest* request)
    {
        running!.Samples++;
        ushort[] arrays = [.. new Span<ushort>(request->Operands, (int)TextureOperand.Count)];
        var operands = new float[arrays.Length];
        for (int lane = 0; lane < invocation->Vectors * Vector<float>.Count; lane++)
        {
            for (int i = 0; i < arrays.Length; i++)
                operands[i] = arrays[i] == TextureRequest.NoArray ? 0 : ((float*)invocation->Array(arrays[i]))[lane];
            for (int channel = 0; channel < 4; channel++)
            {
                if (request->Results[channel] != TextureRequest.NoArray)
                    ((float*)invocation->Array(request->Results[channel]))[lane] = Texel(request->Mode.Texture, channel, operands);
            }
        }
    }
}
