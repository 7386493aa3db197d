using System.Numerics;
using System.Runtime.InteropServices;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Jit;

/// <summary>An operation on virtual registers.</summary>
internal sealed record BlockInstruction(Op Op, VirtualRegister Result, VirtualRegister[] Operands, int Immediate)
{
    public VirtualRegister A => Operands[0];

    public VirtualRegister B => Operands[1];

    public VirtualRegister C => Operands[2];
}

/// <summary>A basic block over virtual registers, as the body of a loop over a batch's vectors.</summary>
internal sealed class BasicBlock
{
    /// <summary>An instruction usually needs no more registers than this, besides those of the values that are live across it.</summary>
    private const int WorkingRegisters = 2;

    /// <summary>A longer block has enough independent work by itself, and more code would crowd the decoder's cache.</summary>
    private const int LongestUnrolled = 600;

    private readonly ArrayAllocator arrays;

    /// <summary>The virtual register that has each value now. The key is <see cref="KeyOf"/>.</summary>
    private readonly Dictionary<int, VirtualRegister> current = [];

    /// <summary>Where registers suffice, two vectors are interleaved, so that each fills the other's waits for results.</summary>
    public BasicBlock(ReadOnlySpan<Operation> operations, ArrayAllocator arrays, int registerCount)
    {
        this.arrays = arrays;
        int mostLive = CountMostLive(operations);
        UnrollFactor = operations.Length <= LongestUnrolled && (2 * mostLive) + WorkingRegisters <= registerCount ? 2 : 1;
        SpareRegisters = Math.Max(0, registerCount - (UnrollFactor * mostLive) - WorkingRegisters);
        foreach (ref readonly Operation operation in operations)
        {
            for (int vector = 0; vector < UnrollFactor; vector++)
                Add(operation, vector);
        }
    }

    /// <summary>How many vectors an iteration takes. It may run past the batch's end, where the arrays have room for that.</summary>
    public int UnrollFactor { get; }

    /// <summary>How many registers can hold constants from iteration to iteration without forcing anything else out.</summary>
    public int SpareRegisters { get; }

    public List<BlockInstruction> Instructions { get; } = [];

    public List<VirtualRegister> Constants { get; } = [];

    /// <summary>The register pressure: the most values that have been loaded or computed and are still to be read.</summary>
    private static int CountMostLive(ReadOnlySpan<Operation> operations)
    {
        // Going backwards, a value becomes live at its last use. One from outside the block stops being live at its first.
        Dictionary<int, int> firstMentions = [];
        for (int position = 0; position < operations.Length; position++)
        {
            ref readonly Operation operation = ref operations[position];
            foreach (Operand operand in (ReadOnlySpan<Operand>)[operation.A, operation.B, operation.C, operation.Result])
            {
                if (operand.IsArray)
                    firstMentions.TryAdd(operand.Index, position);
            }
        }

        HashSet<int> live = [];
        int most = 0;
        for (int position = operations.Length - 1; position >= 0; position--)
        {
            ref readonly Operation operation = ref operations[position];
            most = Math.Max(most, live.Count);
            live.Remove(operation.Result.Index);
            foreach (Operand operand in (ReadOnlySpan<Operand>)[operation.A, operation.B, operation.C])
            {
                if (operand.IsArray && firstMentions[operand.Index] == position)
                    live.Remove(operand.Index);
                else if (operand.IsArray)
                    live.Add(operand.Index);
            }
        }
        return most;
    }

    /// <param name="vector">Which of the iteration's vectors the instruction is for.</param>
    private void Add(in Operation operation, int vector)
    {
        ReadOnlySpan<Operand> all = [operation.A, operation.B, operation.C];
        var operands = new VirtualRegister[OpTable.Of(operation.Op).OperandCount];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = Read(all[i], vector);
        var result = new VirtualRegister(HomeOf(operation.Result, vector));
        current[KeyOf(operation.Result, vector)] = result;
        Instructions.Add(new BlockInstruction(operation.Op, result, operands, operation.Immediate));
    }

    private VirtualRegister Read(Operand operand, int vector)
    {
        ref VirtualRegister? read = ref CollectionsMarshal.GetValueRefOrAddDefault(current, KeyOf(operand, vector), out _);
        if (read == null)
        {
            read = new VirtualRegister(HomeOf(operand, vector));
            if (operand.IsConstant)
                Constants.Add(read);
        }
        read.Uses.Enqueue(Instructions.Count);
        return read;
    }

    /// <summary>The vectors of an iteration share each constant, and constants have the negative keys.</summary>
    private int KeyOf(Operand operand, int vector) => operand.IsConstant ? -1 - operand.Index : (operand.Index * UnrollFactor) + vector;

    private Address? HomeOf(Operand operand, int vector)
    {
        if (operand.IsConstant)
            return new Address(AddressBase.Constants, operand.Index * sizeof(uint));
        if (!arrays.HasArray(operand))
            return null;
        int vectorsFromCursor = (arrays.Place(operand).Index * Invocation.ArrayVectors) + vector;
        return new Address(AddressBase.Cursor, vectorsFromCursor * Vector<byte>.Count);
    }
}
