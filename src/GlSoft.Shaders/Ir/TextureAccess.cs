using GlSoft.Shaders.Execution;

namespace GlSoft.Shaders.Ir;

/// <summary>The one texture instruction, while its operands are being collected.</summary>
public sealed class TextureAccess(TextureMode mode)
{
    public const int Channels = 4;

    private const int Axes = 3;

    private readonly Value?[] operands = new Value?[(int)TextureOperand.Count];

    /// <summary>The type of the channels: float for a plain texture, and int or uint for an integer texture or a size.</summary>
    public ScalarType ResultType { get; init; }

    /// <summary>Sets an operand and, for a vector, those that follow it.</summary>
    public TextureAccess With(TextureOperand first, params ReadOnlySpan<Value> values)
    {
        for (int i = 0; i < values.Length; i++)
            operands[(int)first + i] = values[i];
        return this;
    }

    /// <returns>Red, green, blue and alpha; or the width, the height, the depth or count of layers, and the count of levels.</returns>
    public Value[] Emit(ExpressionBuilder builder)
    {
        Graph graph = builder.Graph;

        // All lanes are computed even in a branch, so the sampler can take such gradients itself, in a quarter of the passes.
        bool usesOwnGradients = mode.Level == LevelChoice.Gradients
            && AreDerivatives(graph, TextureOperand.GradientX, Op.DerivativeX)
            && AreDerivatives(graph, TextureOperand.GradientY, Op.DerivativeY);
        TextureMode emitted = usesOwnGradients ? mode with { Level = LevelChoice.Implicit } : mode;
        TextureOperand end = usesOwnGradients ? TextureOperand.GradientX : TextureOperand.Count;

        Value arguments = ArgumentList.Empty;
        for (int operand = 0; operand < (int)end; operand++)
        {
            if (operands[operand] is { } value)
                arguments = ArgumentList.Add(graph, arguments, operand, value);
        }
        Value access = graph.Emit(Op.Texture, arguments, immediate: emitted.Pack());

        var channels = new Value[Channels];
        for (int channel = 0; channel < Channels; channel++)
            channels[channel] = graph.Emit(new Instruction(Op.Channel, ResultType, access, Immediate: channel));
        return channels;
    }

    private bool AreDerivatives(Graph graph, TextureOperand gradient, Op derivative)
    {
        for (int axis = 0; axis < Axes; axis++)
        {
            if (operands[(int)gradient + axis] is not { } component)
                continue;
            if (graph.OpOf(component) != derivative || graph[component].A != operands[(int)TextureOperand.Coordinates + axis])
                return false;
        }
        return true;
    }
}
