using System.Runtime.InteropServices;
using System.Text;
using Iced.Intel;

namespace GlSoft.Shaders.Jit.X86;

/// <summary>What the emitters for AVX2 and SSE2 share. They collect a function's instructions, and Iced encodes them at its end.</summary>
internal abstract class X86Emitter(CallingConvention convention, bool usesAvx) : IEmitter
{
    /// <summary>The predicates of CMPPS.</summary>
    protected const int IsEqual = 0, IsLess = 1, IsLessOrEqual = 2, IsNotEqual = 4;

    private readonly List<Instruction> instructions = [];
    private readonly FunctionEncoder encoder = new(convention, usesAvx);
    private int loopStart;

    public int RegisterCount => Convention.VectorRegisters;

    /// <summary>A gather or a division of integers takes two operands and three temporaries.</summary>
    public int MostRegistersPerInstruction => 5;

    public ReadOnlySpan<byte> Bytes => encoder.Bytes;

    protected CallingConvention Convention { get; } = convention;

    /// <summary>The allocator for the instruction that is being written.</summary>
    protected RegisterAllocator Registers { get; private set; } = null!;

    /// <summary>Where the constants hold the address of the indexed uniforms.</summary>
    protected MemoryOperand IndexedUniformsAddress => new(Convention.Constants);

    public abstract void Move(int target, int source);

    public abstract void Load(int target, Address source);

    public abstract void Store(Address target, int source);

    public int Compute(BlockInstruction instruction, RegisterAllocator registers)
    {
        Registers = registers;
        return Select(instruction);
    }

    public void BeginLoop() => loopStart = instructions.Count;

    public EmittedFunction EndFunction(int unrollFactor, int registersUsed, int spillSlots, StringBuilder? listing)
    {
        ReadOnlySpan<Instruction> all = CollectionsMarshal.AsSpan(instructions);
        EmittedFunction function = encoder.Write(all[..loopStart], all[loopStart..], unrollFactor, registersUsed, spillSlots, listing);
        instructions.Clear();
        return function;
    }

    protected static Register Xmm(int number) => Register.XMM0 + number;

    /// <summary>The immediate of a shuffle that gives lanes 0 to 3 the contents of the lanes named.</summary>
    protected static int Shuffle(int lane0, int lane1, int lane2, int lane3) => lane0 | (lane1 << 2) | (lane2 << 4) | (lane3 << 6);

    /// <summary>Chooses and adds the machine instructions for one instruction of the block.</summary>
    /// <returns>The register that has the result.</returns>
    protected abstract int Select(BlockInstruction instruction);

    protected void Add(in Instruction instruction) => instructions.Add(instruction);

    protected MemoryOperand HomeOf(VirtualRegister operand) => Convention.OperandAt(operand.Home!.Value);
}
