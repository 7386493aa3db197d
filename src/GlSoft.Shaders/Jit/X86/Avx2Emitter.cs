using System.Diagnostics;
using GlSoft.Shaders.Ir;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Jit.X86;

/// <summary>Writes AVX2 and FMA instructions. Most have a target and two sources, of which the second can be memory.</summary>
internal sealed class Avx2Emitter(CallingConvention convention) : X86Emitter(convention, usesAvx: true)
{
    /// <summary>The immediate of VROUNDPS that rounds down and raises no precision exception.</summary>
    private const int RoundDownQuietly = 0b1001;

    /// <summary>The immediates of VPERM2F128 that put one row of a pixel block into both halves of a register.</summary>
    private const int LowerRow = 0x00, UpperRow = 0x11;

    private const int UpperHalf = 1;

    public override void Move(int target, int source) => Add(Instruction.Create(Code.VEX_Vmovaps_ymm_ymmm256, Ymm(target), Ymm(source)));

    public override void Load(int target, Address source)
    {
        Code load = source.Base == AddressBase.Constants ? Code.VEX_Vbroadcastss_ymm_m32 : Code.VEX_Vmovups_ymm_ymmm256;
        Add(Instruction.Create(load, Ymm(target), Convention.OperandAt(source)));
    }

    public override void Store(Address target, int source) =>
        Add(Instruction.Create(Code.VEX_Vmovups_ymmm256_ymm, Convention.OperandAt(target), Ymm(source)));

    protected override int Select(BlockInstruction instruction) => instruction.Op switch
    {
        Op.Gather => Gather(instruction),
        Op.Select => Blend(instruction),

        Op.Add => Binary(Code.VEX_Vaddps_ymm_ymm_ymmm256, instruction),
        Op.Subtract => Binary(Code.VEX_Vsubps_ymm_ymm_ymmm256, instruction),
        Op.Multiply => Binary(Code.VEX_Vmulps_ymm_ymm_ymmm256, instruction),
        Op.Divide => Binary(Code.VEX_Vdivps_ymm_ymm_ymmm256, instruction),
        Op.MultiplyAdd => MultiplyAdd(instruction),
        Op.Min => Binary(Code.VEX_Vminps_ymm_ymm_ymmm256, instruction),
        Op.Max => Binary(Code.VEX_Vmaxps_ymm_ymm_ymmm256, instruction),
        Op.SquareRoot => Unary(Code.VEX_Vsqrtps_ymm_ymmm256, instruction),
        Op.Floor => Unary(Code.VEX_Vroundps_ymm_ymmm256_imm8, instruction, RoundDownQuietly),
        Op.Less => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, instruction, IsLess),
        Op.LessOrEqual => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, instruction, IsLessOrEqual),
        Op.Equal => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, instruction, IsEqual),
        Op.NotEqual => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, instruction, IsNotEqual),
        Op.DerivativeX or Op.DerivativeY => Derivative(instruction),

        Op.IntegerAdd => Binary(Code.VEX_Vpaddd_ymm_ymm_ymmm256, instruction),
        Op.IntegerSubtract => Binary(Code.VEX_Vpsubd_ymm_ymm_ymmm256, instruction),
        Op.IntegerMultiply => Binary(Code.VEX_Vpmulld_ymm_ymm_ymmm256, instruction),
        Op.IntegerDivide => IntegerDivide(instruction),
        Op.IntegerMin => Binary(Code.VEX_Vpminsd_ymm_ymm_ymmm256, instruction),
        Op.IntegerMax => Binary(Code.VEX_Vpmaxsd_ymm_ymm_ymmm256, instruction),
        Op.IntegerLess => Binary(Code.VEX_Vpcmpgtd_ymm_ymm_ymmm256, instruction.B, instruction.A),
        Op.IntegerEqual => Binary(Code.VEX_Vpcmpeqd_ymm_ymm_ymmm256, instruction),

        Op.And => Binary(Code.VEX_Vandps_ymm_ymm_ymmm256, instruction),
        Op.Or => Binary(Code.VEX_Vorps_ymm_ymm_ymmm256, instruction),
        Op.Xor => Binary(Code.VEX_Vxorps_ymm_ymm_ymmm256, instruction),
        Op.AndNot => Binary(Code.VEX_Vandnps_ymm_ymm_ymmm256, instruction),
        Op.ShiftLeft => Binary(Code.VEX_Vpsllvd_ymm_ymm_ymmm256, instruction),
        Op.ShiftRightArithmetic => Binary(Code.VEX_Vpsravd_ymm_ymm_ymmm256, instruction),
        Op.ShiftRightLogical => Binary(Code.VEX_Vpsrlvd_ymm_ymm_ymmm256, instruction),
        Op.ShiftLeftImmediate => Unary(Code.VEX_Vpslld_ymm_ymm_imm8, instruction, instruction.Immediate),
        Op.ShiftRightArithmeticImmediate => Unary(Code.VEX_Vpsrad_ymm_ymm_imm8, instruction, instruction.Immediate),
        Op.ShiftRightLogicalImmediate => Unary(Code.VEX_Vpsrld_ymm_ymm_imm8, instruction, instruction.Immediate),

        Op.FloatToInt => Unary(Code.VEX_Vcvttps2dq_ymm_ymmm256, instruction),
        Op.IntToFloat => Unary(Code.VEX_Vcvtdq2ps_ymm_ymmm256, instruction),
        _ => throw new UnreachableException(),
    };

    private static Register Ymm(int number) => Register.YMM0 + number;

    private int Unary(Code code, BlockInstruction instruction, int? immediate = null)
    {
        Register source = Ymm(Registers.Load(instruction.A));
        int result = Registers.TakeForResult();
        Add(immediate is int value ? Instruction.Create(code, Ymm(result), source, value) : Instruction.Create(code, Ymm(result), source));
        return result;
    }

    private int Binary(Code code, BlockInstruction instruction, int? immediate = null)
    {
        // Only the second source can be memory, so swapping the operands may save a load.
        bool swaps = OpTable.Of(instruction.Op).Has(OpTraits.Commutative) && RegisterAllocator.StaysInMemory(instruction.A);
        return swaps ? Binary(code, instruction.B, instruction.A, immediate) : Binary(code, instruction.A, instruction.B, immediate);
    }

    private int Binary(Code code, VirtualRegister first, VirtualRegister second, int? immediate = null)
    {
        int firstRegister = Registers.Load(first);
        LoadUnlessItStaysInMemory(second);
        int result = Registers.TakeForResult();
        Emit(code, result, firstRegister, second, immediate);
        return result;
    }

    /// <summary>
    /// A fused multiply-add overwrites one of its sources: VFMADD213 a factor, and VFMADD231 the addend. The form is chosen so that a
    /// dead operand is overwritten, which saves a copy.
    /// </summary>
    private int MultiplyAdd(BlockInstruction instruction)
    {
        bool isFirstDead = Registers.IsDead(instruction.A);
        VirtualRegister factor = isFirstDead ? instruction.A : instruction.B;
        VirtualRegister otherFactor = isFirstDead ? instruction.B : instruction.A;
        VirtualRegister addend = instruction.C;
        bool canOverwriteAddend = Registers.IsDead(addend) && addend.Register != null;
        if (Registers.IsDead(factor) && !canOverwriteAddend)
        {
            int overwritten = Registers.Load(factor), multiplier = Registers.Load(otherFactor);
            LoadUnlessItStaysInMemory(addend);
            Emit(Code.VEX_Vfmadd213ps_ymm_ymm_ymmm256, overwritten, multiplier, addend);
            return overwritten;
        }

        int other = Registers.Load(otherFactor);
        LoadUnlessItStaysInMemory(factor);
        int sum = Registers.LoadToOverwrite(addend);
        Emit(Code.VEX_Vfmadd231ps_ymm_ymm_ymmm256, sum, other, factor);
        return sum;
    }

    private int Blend(BlockInstruction instruction)
    {
        int mask = Registers.Load(instruction.A), ifTrue = Registers.Load(instruction.B), ifFalse = Registers.Load(instruction.C);
        int result = Registers.TakeForResult();
        Add(Instruction.Create(Code.VEX_Vblendvps_ymm_ymm_ymmm256_ymm, Ymm(result), Ymm(ifFalse), Ymm(ifTrue), Ymm(mask)));
        return result;
    }

    private int Derivative(BlockInstruction instruction)
    {
        Register source = Ymm(Registers.Load(instruction.A));
        int from = Registers.TakeTemporary(), to = Registers.TakeForResult();
        if (instruction.Op == Op.DerivativeX)
        {
            Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, Ymm(from), source, Shuffle(0, 0, 2, 2)));
            Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, Ymm(to), source, Shuffle(1, 1, 3, 3)));
        }
        else
        {
            Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, Ymm(from), source, source, LowerRow));
            Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, Ymm(to), source, source, UpperRow));
        }
        Emit(Code.VEX_Vsubps_ymm_ymm_ymmm256, to, to, from);
        return to;
    }

    /// <summary>Divides each half as doubles, whose precision is enough to truncate the quotient of any two ints exactly.</summary>
    private int IntegerDivide(BlockInstruction instruction)
    {
        int dividend = Registers.Load(instruction.A), divisor = Registers.Load(instruction.B);
        int lower = Registers.TakeTemporary(), upper = Registers.TakeTemporary(), wideDivisor = Registers.TakeTemporary();
        DivideFourLanes(lower, dividend, divisor);
        Add(Instruction.Create(Code.VEX_Vextractf128_xmmm128_ymm_imm8, Xmm(upper), Ymm(dividend), UpperHalf));
        Add(Instruction.Create(Code.VEX_Vextractf128_xmmm128_ymm_imm8, Xmm(wideDivisor), Ymm(divisor), UpperHalf));
        DivideFourLanes(upper, upper, wideDivisor);
        Add(Instruction.Create(Code.VEX_Vinsertf128_ymm_ymm_xmmm128_imm8, Ymm(lower), Ymm(lower), Xmm(upper), UpperHalf));
        return lower;

        void DivideFourLanes(int quotients, int dividends, int divisors)
        {
            Add(Instruction.Create(Code.VEX_Vcvtdq2pd_ymm_xmmm128, Ymm(quotients), Xmm(dividends)));
            Add(Instruction.Create(Code.VEX_Vcvtdq2pd_ymm_xmmm128, Ymm(wideDivisor), Xmm(divisors)));
            Emit(Code.VEX_Vdivpd_ymm_ymm_ymmm256, quotients, quotients, wideDivisor);
            Add(Instruction.Create(Code.VEX_Vcvttpd2dq_xmm_ymmm256, Xmm(quotients), Ymm(quotients)));
        }
    }

    private int Gather(BlockInstruction instruction)
    {
        int wanted = Registers.Load(instruction.A), last = Registers.Load(instruction.B);
        int offsets = Registers.TakeTemporary(), mask = Registers.TakeTemporary(), result = Registers.TakeTemporary();

        // In an address, general register 4 means "no index". QEMU 7.2 wrongly reads YMM4 that way too, so it must not hold the offsets.
        if (Ymm(offsets) == Register.YMM4)
            (offsets, mask) = (mask, offsets);
        Add(Instruction.Create(Convention.Is64Bit ? Code.Mov_r64_rm64 : Code.Mov_r32_rm32, Convention.Scratch, IndexedUniformsAddress));

        // The minimum is unsigned, so a negative offset also becomes the last one. Comparing the mask with itself enables every lane.
        Emit(Code.VEX_Vpminud_ymm_ymm_ymmm256, offsets, wanted, last);
        Emit(Code.VEX_Vpcmpeqd_ymm_ymm_ymmm256, mask, mask, mask);

        // A gather merges into its target, and would wait for whatever wrote that last.
        Emit(Code.VEX_Vxorps_ymm_ymm_ymmm256, result, result, result);
        var words = new MemoryOperand(Convention.Scratch, Ymm(offsets), sizeof(uint), instruction.Immediate * sizeof(uint), displSize: 1);
        Add(Instruction.Create(Code.VEX_Vgatherdps_ymm_vm32y_ymm, Ymm(result), words, Ymm(mask)));
        return result;
    }

    private void LoadUnlessItStaysInMemory(VirtualRegister operand)
    {
        if (!RegisterAllocator.StaysInMemory(operand))
            Registers.Load(operand);
    }

    private void Emit(Code code, int target, int first, int second) => Add(Instruction.Create(code, Ymm(target), Ymm(first), Ymm(second)));

    private void Emit(Code code, int target, int first, VirtualRegister second, int? immediate = null) =>
        Add((second.Register, immediate) switch
        {
            (int held, int value) => Instruction.Create(code, Ymm(target), Ymm(first), Ymm(held), value),
            (int held, null) => Instruction.Create(code, Ymm(target), Ymm(first), Ymm(held)),
            (null, int value) => Instruction.Create(code, Ymm(target), Ymm(first), HomeOf(second), value),
            (null, null) => Instruction.Create(code, Ymm(target), Ymm(first), HomeOf(second)),
        });
}
