using Iced.Intel;

namespace GlSoft.Shaders.Jit;

/// <summary>Keeps locals in vector registers. When these run out, the local whose next use is furthest away gives its up.</summary>
internal sealed class RegisterAllocator(CallingConvention convention, List<Instruction> code)
{
    private readonly Local?[] owners = new Local?[convention.Vectors];
    private readonly Stack<int> freeSpills = [];

    // A bit for each register that holds a constant for good, and for each that the current line needs.
    private int pinned, locked;

    public int SpillVectors { get; private set; }

    /// <summary>One more than the highest register so far.</summary>
    public int Used { get; private set; }

    public MemoryOperand AddressOf(Local local) => new(
        local.Home switch
        {
            Home.Array => convention.Cursor,
            Home.Constant => convention.Constants,
            _ => convention.Spills,
        },
        local.Offset);

    /// <summary>Loads a constant for the rest of the function.</summary>
    public void Pin(Local constant)
    {
        Load(constant);
        pinned |= 1 << constant.Register;
    }

    /// <summary>Counts the line's uses as past, and keeps its operands where they are.</summary>
    public void Begin(Line line)
    {
        locked = 0;
        foreach (Local operand in (ReadOnlySpan<Local>)[line.A, line.B, line.C])
        {
            operand.Uses.Dequeue();
            if (operand.Register != Local.NoRegister)
                locked |= 1 << operand.Register;
        }
    }

    /// <summary>Whether an instruction should read the operand straight from memory.</summary>
    public static bool StaysInMemory(Local operand) =>
        operand.Register == Local.NoRegister && operand.Home != Home.Constant && operand.Uses.Count == 0;

    /// <summary>Whether the current line may overwrite the operand's register.</summary>
    public bool IsSpent(Local operand) =>
        operand.Uses.Count == 0 && (operand.Register == Local.NoRegister || (pinned & (1 << operand.Register)) == 0);

    public Register Load(Local operand)
    {
        if (operand.Register == Local.NoRegister)
        {
            Register register = Take();
            LoadInto(register, operand);
            Assign(operand, register);
        }
        return VectorMoves.Numbered(operand.Register);
    }

    public void LoadInto(Register target, Local operand)
    {
        if (operand.Register != Local.NoRegister)
            code.Add(VectorMoves.Copy(target, VectorMoves.Numbered(operand.Register)));
        else if (operand.Home == Home.Constant)
            VectorMoves.Broadcast(code, target, AddressOf(operand));
        else
            code.Add(VectorMoves.Load(target, AddressOf(operand)));
    }

    /// <summary>A register that the current line does not use yet.</summary>
    public Register Take()
    {
        int best = Local.NoRegister, furthest = -1;
        for (int register = 0; register < owners.Length && furthest != int.MaxValue; register++)
        {
            int nextUse = owners[register]?.Uses is { Count: > 0 } uses ? uses.Peek() : int.MaxValue;
            if (((pinned | locked) & (1 << register)) == 0 && nextUse > furthest)
                (best, furthest) = (register, nextUse);
        }
        if (owners[best] is { } owner)
            Evict(owner);
        locked |= 1 << best;
        Used = Math.Max(Used, best + 1);
        return VectorMoves.Numbered(best);
    }

    /// <summary>A register for the result of one instruction, which may be that of an operand. The operands must be loaded.</summary>
    public Register TakeForResult(Line line)
    {
        foreach (Local operand in (ReadOnlySpan<Local>)[line.A, line.B, line.C])
        {
            if (operand.Register != Local.NoRegister && IsSpent(operand))
                return VectorMoves.Numbered(operand.Register);
        }
        return Take();
    }

    /// <summary>Frees what the line used last, and notes and stores its result.</summary>
    public void End(Line line, Register result)
    {
        foreach (Local operand in (ReadOnlySpan<Local>)[line.A, line.B, line.C])
        {
            if (!IsSpent(operand))
                continue;
            if (operand.Home == Home.Spill)
            {
                freeSpills.Push(operand.Offset);
                operand.Home = Home.None;
            }
            if (operand.Register != Local.NoRegister)
                Release(operand);
        }
        if (line.Result.Home == Home.Array)
            code.Add(VectorMoves.Store(AddressOf(line.Result), result));
        if (line.Result.Uses.Count > 0)
            Assign(line.Result, result);
    }

    private void Assign(Local local, Register register)
    {
        local.Register = VectorMoves.NumberOf(register);
        owners[local.Register] = local;
    }

    private void Evict(Local local)
    {
        if (local.Home == Home.None)
        {
            local.Home = Home.Spill;
            local.Offset = freeSpills.TryPop(out int offset) ? offset : SpillVectors++ * VectorMoves.Bytes;
            code.Add(VectorMoves.Store(AddressOf(local), VectorMoves.Numbered(local.Register)));
        }
        Release(local);
    }

    private void Release(Local local)
    {
        owners[local.Register] = null;
        local.Register = Local.NoRegister;
    }
}
