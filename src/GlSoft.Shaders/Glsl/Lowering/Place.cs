using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Some scalars of a variable or a value: what an l-value stands for once its subscripts are evaluated.</summary>
/// <param name="Components">For a swizzle, the distance of each scalar from <paramref name="Start"/>.</param>
/// <param name="Offset">What each lane adds to <paramref name="Start"/>, if a subscript is not constant.</param>
internal readonly record struct Place(Backing Backing, int Start, int Count, int[]? Components = null, DynamicOffset? Offset = null)
{
    public static Place Whole(Backing backing, GlslType type) => new(backing, 0, type.Scalars);

    public Place Part(int first, int count) => this with { Start = At(first), Count = count, Components = null };

    public Place Swizzle(int[] components)
    {
        int[]? outer = Components;
        int[] combined = outer == null ? components : Array.ConvertAll(components, i => outer[i]);
        return this with { Count = components.Length, Components = combined };
    }

    /// <summary>One of so many parts of equal size. An index out of range picks the nearest part.</summary>
    public Place Subscript(Scalar index, int partCount, int partSize)
    {
        index = Scalar.Min(Scalar.Max(index, Scalar.Of(0)), Scalar.Of(partCount - 1));
        if (index.IsConstant)
            return Part(index.Integer * partSize, partSize);

        DynamicOffset offset = Components != null
            ? OffsetInSwizzle(index, Components)
            : new DynamicOffset(index * Scalar.Of(partSize), partCount, part => part * partSize, (partCount - 1) * partSize);
        return new Place(Backing, Start, partSize, Offset: Offset?.Plus(offset) ?? offset);
    }

    public Scalar[] Read(Budget budget)
    {
        budget.Spend(Count);
        var value = new Scalar[Count];
        for (int i = 0; i < Count; i++)
            value[i] = Offset == null ? Backing.Read(At(i)) : Backing.Read(At(i), Offset, budget);
        return value;
    }

    public void Write(Scalar[] value, Budget budget)
    {
        budget.Spend(Count);
        for (int i = 0; i < Count; i++)
        {
            if (Offset == null)
                Backing.Write(At(i), value[i]);
            else
                Backing.Write(At(i), Offset, value[i], budget);
        }
    }

    private static DynamicOffset OffsetInSwizzle(Scalar index, int[] components)
    {
        Scalar offset = Scalar.Of(components[0]);
        int largest = components[0];
        for (int i = 1; i < components.Length; i++)
        {
            offset = Scalar.Select(Scalar.Equal(index, Scalar.Of(i)), Scalar.Of(components[i]), offset);
            largest = Math.Max(largest, components[i]);
        }
        return new DynamicOffset(offset, components.Length, i => components[i], largest);
    }

    private int At(int scalar) => Start + (Components?[scalar] ?? scalar);
}
