using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Shaders.Assembly.Syntax;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>
/// Gives uniform floats to the parameters that instructions read, so that a draw copies no others. A relatively addressed array
/// gets them in one piece, its constants too; any other constant goes into the code.
/// </summary>
internal sealed class UniformLayout
{
    private readonly ExpressionBuilder builder;
    private readonly ParsedProgram program;
    private readonly List<Vector4> constants = [];
    private readonly List<StateBinding> state = [];
    private readonly List<ParameterRun> runs = [];
    private readonly Dictionary<Parameter, int> offsets = [];
    private readonly int[] arrayOffsets;

    public UniformLayout(ExpressionBuilder builder, ParsedProgram program)
    {
        (this.builder, this.program) = (builder, program);
        arrayOffsets = new int[program.Arrays.Count];
        for (int i = 0; i < arrayOffsets.Length; i++)
        {
            ParameterArray array = program.Arrays[i];
            arrayOffsets[i] = 4 * constants.Count;
            for (int element = 0; array.IsAddressedRelatively && element < array.Count; element++)
                Append(program.Parameters[array.First + element]);
        }
    }

    public float[] Constants => MemoryMarshal.Cast<Vector4, float>(CollectionsMarshal.AsSpan(constants)).ToArray();

    public StateBinding[] State => [.. state];

    public ParameterRun[] Runs => [.. runs];

    public Value Read(Parameter parameter, int component) => parameter.Source == ParameterSource.Constant
        ? Value.Float(parameter.Value[component])
        : builder.Uniform((offsets.TryGetValue(parameter, out int offset) ? offset : Append(parameter)) + component);

    public Value Read(StateVector vector, int component) => Read(new Parameter(ParameterSource.State, State: vector), component);

    /// <summary>An index outside the array is undefined (section 2.14.4.2), and reads the nearer end.</summary>
    public Value ReadElement(int array, Value index, int component)
    {
        int last = program.Arrays[array].Count - 1;
        Value element = builder.Convert(builder.Clamp(index, 0f, Value.Float(last)), ScalarType.Int);
        return builder.IndexedUniform(arrayOffsets[array] + component, (4 * last) + 1, builder.Multiply(element, Value.Int(4)));
    }

    private int Append(Parameter parameter)
    {
        int offset = offsets[parameter] = 4 * constants.Count;
        constants.Add(parameter.Value);
        if (parameter.Source == ParameterSource.State)
            state.Add(new StateBinding(parameter.State, offset));
        else if (runs is [.., var last] && Continues(last))
            runs[^1] = last with { Count = last.Count + 1 };
        else if (parameter.Source != ParameterSource.Constant)
            runs.Add(new ParameterRun(parameter.Source, parameter.Number, 1, offset));
        return offset;

        bool Continues(ParameterRun run) =>
            run.Source == parameter.Source && run.First + run.Count == parameter.Number && run.Offset + (4 * run.Count) == offset;
    }
}
