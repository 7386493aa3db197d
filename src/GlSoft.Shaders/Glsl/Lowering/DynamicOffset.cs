namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>An offset, in scalars, that subscripts leave to each lane. It is always one of a known set of choices.</summary>
/// <param name="Value">The offset, as an int.</param>
/// <param name="ChoiceAt">Gives each of the choices by its number. A long array has many, and most uses need none of them.</param>
/// <param name="Largest">The largest of the choices.</param>
internal sealed record DynamicOffset(Scalar Value, int ChoiceCount, Func<int, int> ChoiceAt, int Largest)
{
    /// <summary>Up to this many choices, a select for each is cheaper than going through memory.</summary>
    private const int MostSelects = 4;

    public bool IsWorthMemory => ChoiceCount > MostSelects;

    public Scalar Is(int choice) => Scalar.Equal(Value, Scalar.Of(choice));

    /// <summary>The offset of a subscript within the part that this one picks.</summary>
    public DynamicOffset Plus(DynamicOffset inner) => new(
        Value + inner.Value,
        ChoiceCount * inner.ChoiceCount,
        number => ChoiceAt(number / inner.ChoiceCount) + inner.ChoiceAt(number % inner.ChoiceCount),
        Largest + inner.Largest);
}
