using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>
/// Places a program's parameters among its kernel's uniforms. A parameter gets a place only when an instruction reads it, so a draw
/// copies no others. A relatively addressed array is placed in one piece, with its constants. Any other constant goes into the code.
/// </summary>
internal sealed class ParameterLayout
{
    private const int FloatsPerParameter = 4;

    private readonly ExpressionBuilder ir;
    private readonly ParsedProgram program;
    private readonly List<Vector4> uniforms = [];
    private readonly List<StateBinding> state = [];
    private readonly List<ParameterRun> runs = [];
    private readonly Dictionary<Parameter, int> offsets = [];
    private readonly int[] arrayOffsets;

    public ParameterLayout(ExpressionBuilder ir, ParsedProgram program)
    {
        this.ir = ir;
        this.program = program;
        arrayOffsets = new int[program.Arrays.Count];
        for (int i = 0; i < arrayOffsets.Length; i++)
        {
            ParameterArray array = program.Arrays[i];
            if (!array.IsAddressedRelatively)
                continue;
            arrayOffsets[i] = NextOffset;
            for (int element = 0; element < array.Count; element++)
                Place(program.Parameters[array.First + element]);
        }
    }

    public float[] Constants => MemoryMarshal.Cast<Vector4, float>(CollectionsMarshal.AsSpan(uniforms)).ToArray();

    public StateBinding[] State => [.. state];

    public ParameterRun[] Runs => [.. runs];

    private int NextOffset => uniforms.Count * FloatsPerParameter;

    public Value Read(Parameter parameter, int component)
    {
        if (parameter.Source == ParameterSource.Constant)
            return Value.Float(parameter.Value[component]);
        if (!offsets.TryGetValue(parameter, out int offset))
            offset = Place(parameter);
        return ir.Uniform(offset + component);
    }

    public Value Read(StateVector vector, int component) => Read(new Parameter(ParameterSource.State, State: vector), component);

    /// <summary>An index outside the array reads its nearer end. ARB_vertex_program, section 2.14.4.2 leaves that undefined.</summary>
    public Value ReadElement(int array, Value index, int component)
    {
        int lastElement = program.Arrays[array].Count - 1;
        Value clamped = ir.Clamp(index, Value.Float(0), Value.Float(lastElement));
        Value element = ir.Convert(clamped, ScalarType.Int);
        Value offset = ir.Multiply(element, Value.Int(FloatsPerParameter));
        int reachableFloats = (lastElement * FloatsPerParameter) + 1;
        return ir.IndexedUniform(arrayOffsets[array] + component, reachableFloats, offset);
    }

    /// <returns>The offset of the parameter's first float.</returns>
    private int Place(Parameter parameter)
    {
        int offset = NextOffset;
        offsets[parameter] = offset;
        uniforms.Add(parameter.Value);
        if (parameter.Source == ParameterSource.State)
            state.Add(new StateBinding(parameter.State, offset));
        else if (parameter.Source != ParameterSource.Constant)
            AddToRuns(parameter, offset);
        return offset;
    }

    /// <summary>Parameters that follow each other, both by number and by place, are copied in one run.</summary>
    private void AddToRuns(Parameter parameter, int offset)
    {
        if (runs is [.., ParameterRun last]
            && last.Source == parameter.Source
            && last.First + last.Count == parameter.Number
            && last.Offset + (last.Count * FloatsPerParameter) == offset)
        {
            runs[^1] = last with { Count = last.Count + 1 };
            return;
        }
        runs.Add(new ParameterRun(parameter.Source, parameter.Number, Count: 1, offset));
    }
}
