using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Iced.Intel;

namespace GlSoft.Shaders.Jit.X86;

/// <summary>
/// Encodes functions one after another, each with its prologue, its loop and its epilogue. They call nothing, and keep no vectors on
/// the stack.
/// </summary>
internal sealed class FunctionEncoder : CodeWriter
{
    private const int FunctionAlignment = 32;
    private const byte Breakpoint = 0xCC;

    private readonly List<byte> bytes = [];
    private readonly CallingConvention convention;
    private readonly bool usesAvx;
    private readonly Iced.Intel.Encoder encoder;
    private StringBuilder? listing;

    public FunctionEncoder(CallingConvention convention, bool usesAvx)
    {
        this.convention = convention;
        this.usesAvx = usesAvx;
        encoder = Iced.Intel.Encoder.Create(convention.Bits, this);
    }

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(bytes);

    public override void WriteByte(byte value) => bytes.Add(value);

    /// <param name="setup">What runs once.</param>
    /// <param name="body">What runs for each <paramref name="unrollFactor"/> vectors.</param>
    public EmittedFunction Write(
        ReadOnlySpan<Instruction> setup, ReadOnlySpan<Instruction> body, int unrollFactor, int registersUsed, int spillSlots,
        StringBuilder? text)
    {
        listing = text;
        while (bytes.Count % FunctionAlignment != 0)
            WriteByte(Breakpoint);
        int entry = bytes.Count;
        int savedCount = Math.Max(0, registersUsed - convention.FirstCalleeSaved);

        WritePrologue(savedCount, firstSaveSlot: spillSlots);
        EncodeAll(setup);
        int loopStart = bytes.Count;
        EncodeAll(body);
        WriteBackEdge(loopStart, unrollFactor);
        WriteEpilogue(savedCount, firstSaveSlot: spillSlots);
        return new EmittedFunction(entry, spillSlots + savedCount);
    }

    private void WritePrologue(int savedCount, int firstSaveSlot)
    {
        if (!convention.Is64Bit)
            LoadStackArguments();
        Code store = usesAvx ? Code.VEX_Vmovups_xmmm128_xmm : Code.Movups_xmmm128_xmm;
        for (int i = 0; i < savedCount; i++)
            Encode(Instruction.Create(store, SpillSlot(firstSaveSlot + i), CalleeSaved(i)));
    }

    private void WriteEpilogue(int savedCount, int firstSaveSlot)
    {
        // The caller's SSE code would be slow while the upper halves of the registers are in use.
        if (usesAvx)
            Encode(Instruction.Create(Code.VEX_Vzeroupper));
        Code load = usesAvx ? Code.VEX_Vmovups_xmm_xmmm128 : Code.Movups_xmm_xmmm128;
        for (int i = 0; i < savedCount; i++)
            Encode(Instruction.Create(load, CalleeSaved(i), SpillSlot(firstSaveSlot + i)));
        if (!convention.Is64Bit)
        {
            Encode(Instruction.Create(Code.Pop_r32, convention.Scratch));
            Encode(Instruction.Create(Code.Pop_r32, convention.Spills));
        }
        Encode(Instruction.Create(convention.Is64Bit ? Code.Retnq : Code.Retnd));
    }

    /// <summary>32-bit code may overwrite only three general registers, so two of the caller's are saved.</summary>
    private void LoadStackArguments()
    {
        // The saved registers and the return address lie below the arguments.
        const int FirstArgumentOffset = 3 * sizeof(int);
        Encode(Instruction.Create(Code.Push_r32, convention.Spills));
        Encode(Instruction.Create(Code.Push_r32, convention.Scratch));
        ReadOnlySpan<Register> arguments = [convention.Cursor, convention.End, convention.Constants, convention.Spills];
        for (int i = 0; i < arguments.Length; i++)
        {
            var argument = new MemoryOperand(Register.ESP, FirstArgumentOffset + (i * sizeof(int)));
            Encode(Instruction.Create(Code.Mov_r32_rm32, arguments[i], argument));
        }
    }

    private void WriteBackEdge(int loopStart, int unrollFactor)
    {
        bool is64Bit = convention.Is64Bit;
        int stride = unrollFactor * Vector<byte>.Count;
        Encode(Instruction.Create(is64Bit ? Code.Add_rm64_imm32 : Code.Add_rm32_imm32, convention.Cursor, stride));
        Encode(Instruction.Create(is64Bit ? Code.Cmp_r64_rm64 : Code.Cmp_r32_rm32, convention.Cursor, convention.End));
        Encode(Instruction.CreateBranch(is64Bit ? Code.Jb_rel32_64 : Code.Jb_rel32_32, (ulong)loopStart));
    }

    private Register CalleeSaved(int index) => Register.XMM0 + convention.FirstCalleeSaved + index;

    private MemoryOperand SpillSlot(int index) => new(convention.Spills, index * Vector<byte>.Count);

    private void EncodeAll(ReadOnlySpan<Instruction> instructions)
    {
        foreach (ref readonly Instruction instruction in instructions)
            Encode(instruction);
    }

    private void Encode(in Instruction instruction)
    {
        if (listing != null)
        {
            string line = $"  {bytes.Count:X4}  {instruction.ToString()}\n";
            listing.Append(line);
        }
        encoder.Encode(instruction, (ulong)bytes.Count);
    }
}
