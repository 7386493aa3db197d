using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// Gives values their arrays, by a linear scan of their live ranges. The array that was freed last is taken first, so that a batch stays
/// in the cache.
/// </summary>
internal sealed class ArrayAllocator
{
    private const int None = -1;

    private readonly int[] arrays;

    /// <param name="keepsBlocksInRegisters">Whether the back end needs no array for a value that stays within one basic block.</param>
    public ArrayAllocator(Plan plan, Lifetimes lifetimes, bool keepsBlocksInRegisters)
    {
        arrays = Filled(plan.ValueCount);

        // For each time, the values whose ranges end then, as a linked list.
        int[] firstEndingAt = Filled(lifetimes.LastTime + 1), nextEnding = new int[plan.ValueCount];
        Stack<int> free = [];
        int now = 0;
        foreach (int value in lifetimes.InOrderOfStart)
        {
            if (keepsBlocksInRegisters && !lifetimes.LeavesItsBlock(value))
                continue;

            // A result may take the array of an operand whose range ends with it.
            while (now < lifetimes.StartOf(value))
            {
                now++;
                for (int ended = firstEndingAt[now]; ended != None; ended = nextEnding[ended])
                    free.Push(arrays[ended]);
            }
            arrays[value] = free.TryPop(out int array) ? array : Count++;

            int end = lifetimes.EndOf(value);
            nextEnding[value] = firstEndingAt[end];
            firstEndingAt[end] = value;
        }
        if (Count > ShaderLimits.LiveValues)
            throw new ShaderLimitException("the shader keeps too many values at one time");
    }

    public int Count { get; }

    public bool HasArray(Operand value) => arrays[value.Index] != None;

    /// <summary>The operand with its array's final number. Any other operand stays as it is.</summary>
    public Operand Place(Operand value) => value.IsArray ? Operand.Array(arrays[value.Index]) : value;

    private static int[] Filled(int length)
    {
        int[] numbers = new int[length];
        numbers.AsSpan().Fill(None);
        return numbers;
    }
}
