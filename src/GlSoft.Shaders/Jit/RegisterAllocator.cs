using System.Numerics;

namespace GlSoft.Shaders.Jit;

/// <summary>
/// Keeps a basic block's virtual registers in the processor's, an instruction at a time. When those run out, the value whose next use
/// is furthest away is evicted (Belady's rule). For each instruction, the emitter asks for its registers between <see cref="Begin"/> and
/// <see cref="End"/>. Loads, copies and spills are emitted as they become necessary.
/// </summary>
internal sealed class RegisterAllocator(IEmitter emitter)
{
    private const int NeverUsed = int.MaxValue;

    /// <summary>For each of the processor's registers, the value that it holds.</summary>
    private readonly VirtualRegister?[] owners = new VirtualRegister?[emitter.RegisterCount];

    /// <summary>The registers that hold a constant for the whole function.</summary>
    private readonly bool[] isPinned = new bool[emitter.RegisterCount];

    /// <summary>The registers that the current instruction needs.</summary>
    private readonly bool[] isLocked = new bool[emitter.RegisterCount];
    private readonly Stack<Address> freeSpillSlots = [];

    /// <summary>The operands of the current instruction.</summary>
    private VirtualRegister[] operands = [];

    /// <summary>How many vectors of memory the spilled values need.</summary>
    public int SpillSlots { get; private set; }

    /// <summary>One more than the highest register so far.</summary>
    public int RegistersUsed { get; private set; }

    /// <summary>Whether the operand is a vector in memory that nothing needs afterwards, and so is not worth a register.</summary>
    public static bool StaysInMemory(VirtualRegister operand) => operand.Register == null && !operand.IsConstant && operand.Uses.Count == 0;

    /// <summary>Loads a constant for the rest of the function.</summary>
    public void Pin(VirtualRegister constant) => isPinned[Load(constant)] = true;

    /// <summary>Takes this use off each operand's queue, so that only later uses remain, and locks the operands' registers.</summary>
    public void Begin(BlockInstruction instruction)
    {
        operands = instruction.Operands;
        isLocked.AsSpan().Clear();
        foreach (VirtualRegister operand in operands)
        {
            operand.Uses.Dequeue();
            if (operand.Register is int register)
                isLocked[register] = true;
        }
    }

    /// <summary>Frees the dead operands. The result is stored if it has a home, and keeps its register if it is used later.</summary>
    public void End(VirtualRegister result, int register)
    {
        foreach (VirtualRegister operand in operands)
        {
            if (!IsDead(operand))
                continue;
            if (operand.Home is { Base: AddressBase.Spills } slot)
            {
                freeSpillSlots.Push(slot);
                operand.Home = null;
            }
            Release(operand);
        }
        if (result.Home is { } home)
            emitter.Store(home, register);
        if (result.Uses.Count > 0)
            Assign(result, register);
    }

    /// <summary>Whether the current instruction is the operand's last use, and so may overwrite its register.</summary>
    public bool IsDead(VirtualRegister operand) => operand.Uses.Count == 0 && !(operand.Register is int register && isPinned[register]);

    /// <summary>Gives the operand's register, after loading it if need be.</summary>
    public int Load(VirtualRegister operand)
    {
        if (operand.Register is int held)
            return held;
        int register = Duplicate(operand);
        Assign(operand, register);
        return register;
    }

    /// <summary>Copies the operand into a register that the current instruction may overwrite.</summary>
    public int Duplicate(VirtualRegister operand)
    {
        int copy = TakeTemporary();
        if (operand.Register is int held)
            emitter.Move(copy, held);
        else
            emitter.Load(copy, operand.Home!.Value);
        return copy;
    }

    /// <summary>The operand's own register if nothing needs it afterwards, and else a copy.</summary>
    public int LoadToOverwrite(VirtualRegister operand) => IsDead(operand) ? Load(operand) : Duplicate(operand);

    /// <summary>Locks and returns a register that the current instruction does not use yet, evicting a value if none is free.</summary>
    public int TakeTemporary()
    {
        int best = 0, furthestUse = -1;
        for (int register = 0; register < owners.Length && furthestUse != NeverUsed; register++)
        {
            // A free register counts as never used, which ends the search.
            int nextUse = owners[register]?.Uses is { Count: > 0 } uses ? uses.Peek() : NeverUsed;
            if (isPinned[register] || isLocked[register] || nextUse <= furthestUse)
                continue;
            best = register;
            furthestUse = nextUse;
        }
        if (owners[best] is { } owner)
            Evict(owner, best);
        isLocked[best] = true;
        RegistersUsed = Math.Max(RegistersUsed, best + 1);
        return best;
    }

    /// <summary>A register for a result that is written after all operands are read, so it may be one of theirs.</summary>
    public int TakeForResult()
    {
        foreach (VirtualRegister operand in operands)
        {
            if (operand.Register is int register && IsDead(operand))
                return register;
        }
        return TakeTemporary();
    }

    private void Assign(VirtualRegister value, int register)
    {
        value.Register = register;
        owners[register] = value;
    }

    /// <summary>A value that has a home is in memory already, so only one without a home needs a spill slot and a store.</summary>
    private void Evict(VirtualRegister value, int register)
    {
        if (value.Home == null)
        {
            if (!freeSpillSlots.TryPop(out Address slot))
                slot = new Address(AddressBase.Spills, SpillSlots++ * Vector<byte>.Count);
            value.Home = slot;
            emitter.Store(slot, register);
        }
        Release(value);
    }

    private void Release(VirtualRegister value)
    {
        if (value.Register is int register)
            owners[register] = null;
        value.Register = null;
    }
}
