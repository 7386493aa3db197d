using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Assembly.Lowering;

/// <summary>The four components of a register or an operand, as values of the IR. The default value is all zeros.</summary>
internal record struct Value4(Value X, Value Y, Value Z, Value W)
{
    public const int Count = 4;

    public Value this[int component]
    {
        readonly get => component switch
        {
            0 => X,
            1 => Y,
            2 => Z,
            _ => W,
        };
        set => this = component switch
        {
            0 => this with { X = value },
            1 => this with { Y = value },
            2 => this with { Z = value },
            _ => this with { W = value },
        };
    }

    public static Value4 Replicate(Value value) => new(value, value, value, value);

    public static Value4 From(Func<int, Value> component) => new(component(0), component(1), component(2), component(3));
}
