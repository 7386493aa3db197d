using System.Diagnostics;
using GlSoft.Shaders.Ir;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Jit;

/// <summary>Turns a stretch into SSE2 instructions, each of which overwrites its first operand.</summary>
internal sealed class Sse2Selector(Stretch stretch, CallingConvention convention) : InstructionSelector(stretch, convention)
{
    private const int LowerRow = 0b01_00_01_00, UpperRow = 0b11_10_11_10, SignBit = 31;

    protected override Register Select(Line line) => line.Op switch
    {
        Op.Copy => Copy(line),
        Op.Add => Commutative(Code.Addps_xmm_xmmm128, line),
        Op.Subtract => Binary(Code.Subps_xmm_xmmm128, line),
        Op.Multiply => Commutative(Code.Mulps_xmm_xmmm128, line),
        Op.Divide => Binary(Code.Divps_xmm_xmmm128, line),
        Op.MultiplyAdd => MultiplyAdd(line),
        Op.Min => Binary(Code.Minps_xmm_xmmm128, line),
        Op.Max => Binary(Code.Maxps_xmm_xmmm128, line),
        Op.SquareRoot => Unary(Code.Sqrtps_xmm_xmmm128, line),
        Op.Floor => Floor(line),
        Op.Less => Binary(Code.Cmpps_xmm_xmmm128_imm8, line, IsLess),
        Op.LessOrEqual => Binary(Code.Cmpps_xmm_xmmm128_imm8, line, IsLessOrEqual),
        Op.Equal => Binary(Code.Cmpps_xmm_xmmm128_imm8, line, IsEqual),
        Op.NotEqual => Binary(Code.Cmpps_xmm_xmmm128_imm8, line, IsNotEqual),
        Op.And => Commutative(Code.Andps_xmm_xmmm128, line),
        Op.Or => Commutative(Code.Orps_xmm_xmmm128, line),
        Op.Xor => Commutative(Code.Xorps_xmm_xmmm128, line),
        Op.AndNot => Binary(Code.Andnps_xmm_xmmm128, line),
        Op.Select => Blend(line),
        Op.RoundToInteger => Unary(Code.Cvtps2dq_xmm_xmmm128, line),
        Op.IntegerToFloat => Unary(Code.Cvtdq2ps_xmm_xmmm128, line),
        Op.IntegerSubtract => Binary(Code.Psubd_xmm_xmmm128, line),
        Op.ToExponent => Shift(Code.Pslld_xmm_imm8, Overwritable(line.A), Arithmetic.MantissaBits),
        Op.FromExponent => Shift(Code.Psrad_xmm_imm8, Overwritable(line.A), Arithmetic.MantissaBits),
        Op.DerivativeX => Derivative(line, Arithmetic.LeftColumns, Arithmetic.RightColumns),
        Op.DerivativeY => Derivative(line, LowerRow, UpperRow),
        Op.Gather => Gather(line),
        _ => throw new UnreachableException(),
    };

    /// <summary>The operand's own register if nothing needs it afterwards, and else a copy.</summary>
    private Register Overwritable(Local operand, bool isReadAgain = false) =>
        Registers.IsSpent(operand) && !isReadAgain ? Registers.Load(operand) : Duplicate(operand);

    private Register Unary(Code operation, Line line)
    {
        Register source = Registers.Load(line.A);
        return Emit(operation, Registers.TakeForResult(line), source);
    }

    private Register Binary(Code operation, Line line, int immediate = NoImmediate) =>
        Emit(operation, Overwritable(line.A), line.B, immediate);

    private Register Commutative(Code operation, Line line) => Binary(operation, WithCheaperFirst(line));

    // The first operand needs a register that can be overwritten. A constant has to be loaded into one anyway.
    private Line WithCheaperFirst(Line line) =>
        (line.B.Register == Local.NoRegister ? line.B.Home == Home.Constant && !IsFree(line.A) : IsFree(line.B))
            ? line with { A = line.B, B = line.A }
            : line;

    private bool IsFree(Local operand) => operand.Register != Local.NoRegister && Registers.IsSpent(operand);

    private Register MultiplyAdd(Line line)
    {
        line = WithCheaperFirst(line);
        Register product = Emit(Code.Mulps_xmm_xmmm128, Overwritable(line.A, isReadAgain: line.A == line.C), line.B);
        return Emit(Code.Addps_xmm_xmmm128, product, line.C);
    }

    private Register Blend(Line line)
    {
        Register whereClear = Registers.Load(line.C), result = Overwritable(line.B, isReadAgain: line.B == line.A || line.B == line.C);
        Emit(Code.Xorps_xmm_xmmm128, result, whereClear);
        Emit(Code.Andps_xmm_xmmm128, result, line.A);
        return Emit(Code.Xorps_xmm_xmmm128, result, whereClear);
    }

    // By way of an integer. A value that does not fit one converts to the sign bit alone, and is whole already.
    private Register Floor(Line line)
    {
        Register value = Registers.Load(line.A), whole = Registers.Take(), isLarge = Registers.Take(), excess = Registers.Take();
        Emit(Code.Cvttps2dq_xmm_xmmm128, whole, value);
        Shift(Code.Pslld_xmm_imm8, Emit(Code.Pcmpeqd_xmm_xmmm128, isLarge, isLarge), SignBit);
        Emit(Code.Pcmpeqd_xmm_xmmm128, isLarge, whole);
        Emit(Code.Cvtdq2ps_xmm_xmmm128, whole, whole);

        // Truncating a negative fraction goes one too high, and the mask that says so is the integer -1.
        Emit(Code.Movaps_xmm_xmmm128, excess, value);
        Emit(Code.Cmpps_xmm_xmmm128_imm8, excess, whole, IsLess);
        Emit(Code.Addps_xmm_xmmm128, whole, Emit(Code.Cvtdq2ps_xmm_xmmm128, excess, excess));

        Emit(Code.Movaps_xmm_xmmm128, excess, value);
        Emit(Code.Andps_xmm_xmmm128, excess, isLarge);
        Emit(Code.Andnps_xmm_xmmm128, isLarge, whole);
        return Emit(Code.Orps_xmm_xmmm128, isLarge, excess);
    }

    private Register Derivative(Line line, int fromLanes, int toLanes)
    {
        Register source = Registers.Load(line.A), from = Registers.Take(), to = Registers.TakeForResult(line);
        Emit(Code.Pshufd_xmm_xmmm128_imm8, from, source, fromLanes);
        Emit(Code.Pshufd_xmm_xmmm128_imm8, to, source, toLanes);
        return Emit(Code.Subps_xmm_xmmm128, to, from);
    }

    private Register Gather(Line line)
    {
        Register offsets = Overwritable(line.A), result = Registers.Take(), other = Registers.Take();

        // There is no unsigned minimum of 32 bits, but the last offset fits 16. Take away by how much each offset passes it.
        Emit(Code.Psubusw_xmm_xmmm128, Emit(Code.Movaps_xmm_xmmm128, other, offsets), line.B);
        Emit(Code.Psubw_xmm_xmmm128, offsets, other);
        Emit(Code.Unpcklps_xmm_xmmm128, LoadLane(result, 0), LoadLane(other, 1));
        Emit(Code.Unpcklps_xmm_xmmm128, LoadLane(other, 2), LoadLane(offsets, 3));
        return Emit(Code.Movlhps_xmm_xmm, result, other);

        Register LoadLane(Register target, int lane)
        {
            Code extract = Convention.Bits == 64 ? Code.Pextrw_r64_xmm_imm8 : Code.Pextrw_r32_xmm_imm8;
            Emit(extract, Convention.Scratch, offsets, 2 * lane);
            var element = new MemoryOperand(Convention.Constants, Convention.Scratch, sizeof(float), line.Immediate * sizeof(float), 1);
            Instructions.Add(Instruction.Create(Code.Movss_xmm_xmmm32, target, element));
            return target;
        }
    }

    private Register Shift(Code operation, Register target, int bits)
    {
        Instructions.Add(Instruction.Create(operation, target, bits));
        return target;
    }

    private Register Emit(Code operation, Register target, Register source, int immediate = NoImmediate)
    {
        Instructions.Add(immediate == NoImmediate
            ? Instruction.Create(operation, target, source)
            : Instruction.Create(operation, target, source, immediate));
        return target;
    }

    private Register Emit(Code operation, Register target, Local source, int immediate = NoImmediate)
    {
        if (!RegisterAllocator.StaysInMemory(source))
            return Emit(operation, target, Registers.Load(source), immediate);
        Instructions.Add(immediate == NoImmediate
            ? Instruction.Create(operation, target, Registers.AddressOf(source))
            : Instruction.Create(operation, target, Registers.AddressOf(source), immediate));
        return target;
    }
}
