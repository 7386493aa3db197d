using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;

namespace GlSoft.Shaders.Passes;

/// <summary>
/// An array is the memory that holds one value for all lanes of a batch. Values share arrays as they would share registers, by a linear
/// scan of their live ranges. The array that was freed last is taken first, so that a batch stays in the cache.
/// </summary>
internal sealed class ArrayAllocator
{
    private const int None = -1;

    private readonly int[] arrayOfValue;

    /// <param name="keepsBlocksInRegisters">Whether the back end needs no array for a value that stays within one basic block.</param>
    public ArrayAllocator(Plan plan, Lifetimes lifetimes, bool keepsBlocksInRegisters)
    {
        arrayOfValue = FilledWithNone(plan.ValueCount);

        // The values whose ranges end at one time form a linked list. These are the heads by time, and the links by value.
        int[] firstEndingAt = FilledWithNone(lifetimes.LastTime + 1);
        int[] nextEnding = new int[plan.ValueCount];
        Stack<int> free = [];
        int now = 0;
        foreach (int value in lifetimes.InOrderOfStart)
        {
            if (keepsBlocksInRegisters && !lifetimes.LeavesItsBlock(value))
                continue;

            // Ranges that end just as this one starts are freed too, so a result may take the array of one of its operands.
            while (now < lifetimes.StartOf(value))
            {
                now++;
                for (int ended = firstEndingAt[now]; ended != None; ended = nextEnding[ended])
                    free.Push(arrayOfValue[ended]);
            }
            arrayOfValue[value] = free.TryPop(out int array) ? array : Count++;

            int end = lifetimes.EndOf(value);
            nextEnding[value] = firstEndingAt[end];
            firstEndingAt[end] = value;
        }
        if (Count > ShaderLimits.LiveValues)
            throw new ShaderLimitException("the shader keeps too many values at one time");
    }

    /// <summary>How many arrays the kernel needs.</summary>
    public int Count { get; }

    public bool HasArray(Operand value) => arrayOfValue[value.Index] != None;

    /// <summary>The operand with its array's final number. Any other operand stays as it is.</summary>
    public Operand Place(Operand value) => value.IsArray ? Operand.Array(arrayOfValue[value.Index]) : value;

    private static int[] FilledWithNone(int length)
    {
        int[] numbers = new int[length];
        numbers.AsSpan().Fill(None);
        return numbers;
    }
}
