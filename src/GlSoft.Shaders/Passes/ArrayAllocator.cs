using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>Gives values their arrays. The array that was freed last is taken first, so that a batch stays in the cache.</summary>
internal sealed class ArrayAllocator
{
    private const int NoArray = -1;

    private readonly int[] arrays;

    /// <param name="plan">The values.</param>
    /// <param name="hasRegisters">Whether the back end keeps the values within a stretch by itself.</param>
    public ArrayAllocator(Plan plan, bool hasRegisters)
    {
        var lifetimes = new Lifetimes(plan);
        arrays = new int[plan.ValueCount];
        arrays.AsSpan().Fill(NoArray);

        // For each time, a list of the values that die then, linked through the values. Zero ends it, so values count from one.
        int[] firstDying = new int[lifetimes.End + 1], nextDying = new int[plan.ValueCount + 1];
        Stack<int> free = [];
        int buriedUpTo = 0;
        foreach (int value in lifetimes.Births)
        {
            if (hasRegisters && !lifetimes.CrossesSteps(value))
                continue;

            // A result may take the array of an operand that dies with it.
            for (; buriedUpTo < lifetimes.BirthOf(value); buriedUpTo++)
            {
                for (int dead = firstDying[buriedUpTo + 1]; dead != 0; dead = nextDying[dead])
                    free.Push(arrays[dead - 1]);
            }
            arrays[value] = free.TryPop(out int array) ? array : Count++;
            ref int dying = ref firstDying[lifetimes.DeathOf(value)];
            (nextDying[value + 1], dying) = (dying, value + 1);
        }
        if (Count > ShaderLimits.Arrays)
            throw new ShaderLimitException("the shader keeps too many values at one time");
    }

    public int Count { get; private set; }

    public bool HasArray(Operand value) => arrays[value.Index] != NoArray;

    /// <summary>A constant stays as it is.</summary>
    public Operand Place(Operand value) => value.IsConstant ? value : Operand.Array(arrays[value.Index]);
}
