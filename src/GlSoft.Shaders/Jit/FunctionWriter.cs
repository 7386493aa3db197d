using System.Runtime.InteropServices;
using Iced.Intel;

namespace GlSoft.Shaders.Jit;

/// <summary>Encodes functions one after another, each a loop round a body. They call nothing and keep no vectors on the stack.</summary>
internal sealed class FunctionWriter : CodeWriter
{
    private const int Alignment = 32;
    private const byte Breakpoint = 0xCC;

    private readonly List<byte> bytes = [];
    private readonly CallingConvention convention;
    private readonly Encoder encoder;

    public FunctionWriter(CallingConvention convention)
    {
        this.convention = convention;
        encoder = Encoder.Create(convention.Bits, this);
    }

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(bytes);

    /// <summary>The most that any one function needs.</summary>
    public int SpillVectors { get; private set; }

    private bool Is64Bit => convention.Bits == 64;

    public override void WriteByte(byte value) => bytes.Add(value);

    /// <returns>Where the function starts.</returns>
    public int Write(FunctionBody body)
    {
        while (bytes.Count % Alignment != 0)
            WriteByte(Breakpoint);
        int entry = bytes.Count, preserved = Math.Max(0, body.Registers - convention.FirstPreserved);
        SpillVectors = Math.Max(SpillVectors, body.SpillVectors + preserved);

        if (!Is64Bit)
            LoadArguments();
        for (int i = 0; i < preserved; i++)
            Encode(Instruction.Create(VectorMoves.AreWide ? Code.VEX_Vmovups_xmmm128_xmm : Code.Movups_xmmm128_xmm, SavedAt(i), Saved(i)));
        WriteLoop(body);
        if (VectorMoves.AreWide)
            Encode(Instruction.Create(Code.VEX_Vzeroupper));
        for (int i = 0; i < preserved; i++)
            Encode(Instruction.Create(VectorMoves.AreWide ? Code.VEX_Vmovups_xmm_xmmm128 : Code.Movups_xmm_xmmm128, Saved(i), SavedAt(i)));
        if (!Is64Bit)
        {
            Encode(Instruction.Create(Code.Pop_r32, convention.Scratch));
            Encode(Instruction.Create(Code.Pop_r32, convention.Spills));
        }
        Encode(Instruction.Create(Is64Bit ? Code.Retnq : Code.Retnd));
        return entry;

        Register Saved(int i) => Register.XMM0 + convention.FirstPreserved + i;

        MemoryOperand SavedAt(int i) => new(convention.Spills, (body.SpillVectors + i) * VectorMoves.Bytes);
    }

    // Only three registers are free to use, so two of the caller's are saved. They and the return address lie below the arguments.
    private void LoadArguments()
    {
        Encode(Instruction.Create(Code.Push_r32, convention.Spills));
        Encode(Instruction.Create(Code.Push_r32, convention.Scratch));
        ReadOnlySpan<Register> arguments = [convention.Cursor, convention.End, convention.Constants, convention.Spills];
        for (int i = 0; i < arguments.Length; i++)
            Encode(Instruction.Create(Code.Mov_r32_rm32, arguments[i], new MemoryOperand(Register.ESP, (3 + i) * sizeof(int))));
    }

    private void WriteLoop(FunctionBody body)
    {
        int top = 0;
        for (int i = 0; i < body.Code.Count; i++)
        {
            if (i == body.LoopStart)
                top = bytes.Count;
            Encode(body.Code[i]);
        }
        Encode(Instruction.Create(
            Is64Bit ? Code.Add_rm64_imm32 : Code.Add_rm32_imm32, convention.Cursor, body.Ways * VectorMoves.Bytes));
        Encode(Instruction.Create(Is64Bit ? Code.Cmp_r64_rm64 : Code.Cmp_r32_rm32, convention.Cursor, convention.End));
        Encode(Instruction.CreateBranch(Is64Bit ? Code.Jb_rel32_64 : Code.Jb_rel32_32, (ulong)top));
    }

    private void Encode(in Instruction instruction) => encoder.Encode(instruction, (ulong)bytes.Count);
}
