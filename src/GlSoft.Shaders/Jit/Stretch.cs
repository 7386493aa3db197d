using System.Runtime.InteropServices;
using GlSoft.Shaders.Execution;
using GlSoft.Shaders.Ir;
using GlSoft.Shaders.Passes;

namespace GlSoft.Shaders.Jit;

internal enum Home
{
    None,
    Array,
    Constant,
    Spill,
}

/// <summary>One vector of one value, and where it is while its stretch is compiled.</summary>
internal sealed class Local(Home home, int offset)
{
    public const int NoRegister = -1;

    /// <summary>The memory that holds it, or will as soon as it is computed.</summary>
    public Home Home { get; set; } = home;

    /// <summary>In bytes, from the register that its home has.</summary>
    public int Offset { get; set; } = offset;

    public int Register { get; set; } = NoRegister;

    /// <summary>The times of its remaining uses, earliest first.</summary>
    public Queue<int> Uses { get; } = [];
}

/// <summary>Operands that the operation does not take repeat the first.</summary>
internal sealed record Line(Op Op, Local Result, Local A, Local B, Local C, int Immediate);

/// <summary>The body of one loop over a batch's vectors.</summary>
internal sealed class Stretch
{
    /// <summary>An instruction may need so many registers besides those of the values that are live across it.</summary>
    private const int WorkingRegisters = 2;

    // Each round of a long stretch has enough to do by itself, and more code would crowd the decoder's cache.
    private const int LongestInterleaved = 600;

    private Stretch(ReadOnlySpan<Operation> operations, ArrayAllocator arrays, int ways)
    {
        Ways = ways;
        Dictionary<int, Local> locals = [];
        foreach (Operation operation in operations)
        {
            for (int way = 0; way < ways; way++)
            {
                Local a = Read(operation.A, way), b = Read(operation.B, way), c = Read(operation.C, way);
                Local result = locals[Key(operation.Result, way)] = Make(operation.Result, way);
                Lines.Add(new Line(operation.Op, result, a, b, c, operation.Immediate));
            }
        }

        int Key(Operand operand, int way) => operand.IsConstant ? operand.Packed : (operand.Packed * ways) + way;

        Local Make(Operand operand, int way) =>
            operand.IsConstant ? new Local(Home.Constant, operand.Index * sizeof(float))
            : arrays.HasArray(operand)
                ? new Local(Home.Array, ((arrays.Place(operand).Index * Invocation.ArrayVectors) + way) * VectorMoves.Bytes)
            : new Local(Home.None, 0);

        Local Read(Operand operand, int way)
        {
            ref Local? local = ref CollectionsMarshal.GetValueRefOrAddDefault(locals, Key(operand, way), out bool isKnown);
            local ??= Make(operand, way);
            if (!isKnown && operand.IsConstant)
                Constants.Add(local);
            local.Uses.Enqueue(Lines.Count);
            return local;
        }
    }

    /// <summary>How many vectors a round takes. It may run past the batch's end, where the arrays have room for that.</summary>
    public int Ways { get; }

    public List<Line> Lines { get; } = [];

    public List<Local> Constants { get; } = [];

    /// <summary>Where registers suffice, two vectors are interleaved, so that each fills the other's waits for results.</summary>
    public static Stretch From(ReadOnlySpan<Operation> operations, ArrayAllocator arrays, int registers)
    {
        var single = new Stretch(operations, arrays, 1);
        bool interleaves = operations.Length <= LongestInterleaved && (2 * single.MostLive()) + WorkingRegisters <= registers;
        return interleaves ? new Stretch(operations, arrays, 2) : single;
    }

    /// <summary>How many registers can hold constants from round to round without forcing anything else out.</summary>
    public int SpareRegisters(int registers) => Math.Max(0, registers - MostLive() - WorkingRegisters);

    private int MostLive()
    {
        Dictionary<Local, int> usesLeft = [];
        int most = 0;
        foreach (Line line in Lines)
        {
            foreach (Local operand in (ReadOnlySpan<Local>)[line.A, line.B, line.C])
            {
                if (operand.Home == Home.Constant)
                    continue;
                int left = usesLeft.GetValueOrDefault(operand, operand.Uses.Count) - 1;
                if (left == 0)
                    usesLeft.Remove(operand);
                else
                    usesLeft[operand] = left;
            }
            if (line.Result.Uses.Count > 0)
                usesLeft[line.Result] = line.Result.Uses.Count;
            most = Math.Max(most, usesLeft.Count);
        }
        return most;
    }
}
