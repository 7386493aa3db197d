using GlSoft.Shaders.Glsl.BuiltIns;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>A distance, in scalars, that each lane has of its own. It is always one of the choices.</summary>
internal sealed record Displacement(Scalar Distance, int[] Choices, int Farthest)
{
    public Scalar Is(int choice) => Scalar.Equal(Distance, choice);

    public Displacement Plus(Displacement other)
    {
        var sums = new int[Choices.Length * other.Choices.Length];
        for (int i = 0; i < sums.Length; i++)
            sums[i] = Choices[i / other.Choices.Length] + other.Choices[i % other.Choices.Length];
        return new Displacement(Distance + other.Distance, sums, Farthest + other.Farthest);
    }
}

/// <summary>Some scalars of a memory: what an l-value stands for once its subscripts are evaluated.</summary>
/// <param name="Components">For a swizzle, the distance of each scalar from <paramref name="Start"/>.</param>
internal readonly record struct Place(Memory Memory, int Start, int Count, int[]? Components = null, Displacement? Displacement = null)
{
    public Place Part(int first, int count) => this with { Start = At(first), Count = count, Components = null };

    public Place Swizzle(int[] components)
    {
        int[]? outer = Components;
        return this with
        {
            Count = components.Length,
            Components = outer == null ? components : Array.ConvertAll(components, i => outer[i]),
        };
    }

    /// <summary>One of so many parts of equal size. An index out of range picks the nearest part.</summary>
    public Place Pick(Scalar index, int parts, int size, Budget budget)
    {
        index = CommonFunctions.Clamp(index, 0, parts - 1);
        if (index.IsConstant)
            return Part(index.Integer * size, size);

        budget.Spend((long)parts * (Displacement?.Choices.Length ?? 1));
        int[] choices = new int[parts];
        Scalar distance = index * size;
        int farthest = 0;
        for (int i = 0; i < parts; i++)
        {
            choices[i] = At(i * size) - Start;
            farthest = Math.Max(farthest, choices[i]);
            if (Components != null)
                distance = Scalar.Select(Scalar.Equal(index, i), choices[i], distance);
        }
        var step = new Displacement(distance, choices, farthest);
        return new Place(Memory, Start, size, null, Displacement?.Plus(step) ?? step);
    }

    public Scalar[] Read(Budget budget)
    {
        budget.Spend(Count);
        var value = new Scalar[Count];
        for (int i = 0; i < Count; i++)
            value[i] = Displacement == null ? Memory.Read(At(i)) : Memory.Read(At(i), Displacement, budget);
        return value;
    }

    public void Write(Scalar[] value, Budget budget)
    {
        budget.Spend(Count);
        for (int i = 0; i < Count; i++)
        {
            if (Displacement == null)
                Memory.Write(At(i), value[i]);
            else
                Memory.Write(At(i), Displacement, value[i], budget);
        }
    }

    private int At(int scalar) => Start + (Components?[scalar] ?? scalar);
}
