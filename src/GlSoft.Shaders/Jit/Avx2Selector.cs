using System.Diagnostics;
using GlSoft.Shaders.Ir;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Jit;

/// <summary>Turns a stretch into AVX2 and FMA instructions.</summary>
internal sealed class Avx2Selector(Stretch stretch, CallingConvention convention) : InstructionSelector(stretch, convention)
{
    private const int RoundDownQuietly = 0b1001, LowerRow = 0x00, UpperRow = 0x11;

    protected override Register Select(Line line) => line.Op switch
    {
        Op.Copy => Copy(line),
        Op.Add => Commutative(Code.VEX_Vaddps_ymm_ymm_ymmm256, line),
        Op.Subtract => Binary(Code.VEX_Vsubps_ymm_ymm_ymmm256, line),
        Op.Multiply => Commutative(Code.VEX_Vmulps_ymm_ymm_ymmm256, line),
        Op.Divide => Binary(Code.VEX_Vdivps_ymm_ymm_ymmm256, line),
        Op.MultiplyAdd => MultiplyAdd(line),
        Op.Min => Binary(Code.VEX_Vminps_ymm_ymm_ymmm256, line),
        Op.Max => Binary(Code.VEX_Vmaxps_ymm_ymm_ymmm256, line),
        Op.SquareRoot => Unary(Code.VEX_Vsqrtps_ymm_ymmm256, line),
        Op.Floor => Unary(Code.VEX_Vroundps_ymm_ymmm256_imm8, line, RoundDownQuietly),
        Op.Less => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, line, IsLess),
        Op.LessOrEqual => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, line, IsLessOrEqual),
        Op.Equal => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, line, IsEqual),
        Op.NotEqual => Binary(Code.VEX_Vcmpps_ymm_ymm_ymmm256_imm8, line, IsNotEqual),
        Op.And => Commutative(Code.VEX_Vandps_ymm_ymm_ymmm256, line),
        Op.Or => Commutative(Code.VEX_Vorps_ymm_ymm_ymmm256, line),
        Op.Xor => Commutative(Code.VEX_Vxorps_ymm_ymm_ymmm256, line),
        Op.AndNot => Binary(Code.VEX_Vandnps_ymm_ymm_ymmm256, line),
        Op.Select => Blend(line),
        Op.RoundToInteger => Unary(Code.VEX_Vcvtps2dq_ymm_ymmm256, line),
        Op.IntegerToFloat => Unary(Code.VEX_Vcvtdq2ps_ymm_ymmm256, line),
        Op.IntegerSubtract => Binary(Code.VEX_Vpsubd_ymm_ymm_ymmm256, line),
        Op.ToExponent => Unary(Code.VEX_Vpslld_ymm_ymm_imm8, line, Arithmetic.MantissaBits),
        Op.FromExponent => Unary(Code.VEX_Vpsrad_ymm_ymm_imm8, line, Arithmetic.MantissaBits),
        Op.DerivativeX or Op.DerivativeY => Derivative(line),
        Op.Gather => Gather(line),
        _ => throw new UnreachableException(),
    };

    private Register Unary(Code operation, Line line, int immediate = NoImmediate)
    {
        Register source = Registers.Load(line.A), result = Registers.TakeForResult(line);
        Instructions.Add(immediate == NoImmediate
            ? Instruction.Create(operation, result, source)
            : Instruction.Create(operation, result, source, immediate));
        return result;
    }

    // Only the last source can be memory.
    private Register Commutative(Code operation, Line line) =>
        Binary(operation, RegisterAllocator.StaysInMemory(line.A) ? line with { A = line.B, B = line.A } : line);

    private Register Binary(Code operation, Line line, int immediate = NoImmediate)
    {
        Register first = Registers.Load(line.A);
        LoadUnlessRead(line.B);
        return Emit(operation, Registers.TakeForResult(line), first, line.B, immediate);
    }

    // The instruction overwrites one of its sources: the addend (231) or a factor (213).
    private Register MultiplyAdd(Line line)
    {
        var (a, b) = Registers.IsSpent(line.A) ? (line.A, line.B) : (line.B, line.A);
        if (Registers.IsSpent(a) && !(Registers.IsSpent(line.C) && line.C.Register != Local.NoRegister))
        {
            Register overwritten = Registers.Load(a), factor = Registers.Load(b);
            LoadUnlessRead(line.C);
            return Emit(Code.VEX_Vfmadd213ps_ymm_ymm_ymmm256, overwritten, factor, line.C);
        }

        Register other = Registers.Load(b);
        LoadUnlessRead(a);
        Register sum = Registers.IsSpent(line.C) ? Registers.Load(line.C) : Duplicate(line.C);
        return Emit(Code.VEX_Vfmadd231ps_ymm_ymm_ymmm256, sum, other, a);
    }

    private Register Blend(Line line)
    {
        Register mask = Registers.Load(line.A), whereSet = Registers.Load(line.B), whereClear = Registers.Load(line.C);
        Register result = Registers.TakeForResult(line);
        Instructions.Add(Instruction.Create(Code.VEX_Vblendvps_ymm_ymm_ymmm256_ymm, result, whereClear, whereSet, mask));
        return result;
    }

    private Register Derivative(Line line)
    {
        Register source = Registers.Load(line.A), from = Registers.Take(), to = Registers.TakeForResult(line);
        if (line.Op == Op.DerivativeX)
        {
            Instructions.Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, from, source, (int)Arithmetic.LeftColumns));
            Instructions.Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, to, source, (int)Arithmetic.RightColumns));
        }
        else
        {
            Instructions.Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, from, source, source, LowerRow));
            Instructions.Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, to, source, source, UpperRow));
        }
        Instructions.Add(Instruction.Create(Code.VEX_Vsubps_ymm_ymm_ymmm256, to, to, from));
        return to;
    }

    private Register Gather(Line line)
    {
        Register wanted = Registers.Load(line.A), last = Registers.Load(line.B);
        Register offsets = Registers.Take(), mask = Registers.Take(), result = Registers.Take();

        // QEMU 7.2 takes vector register 4 for "no index", as general register 4 is, and reads from the wrong address.
        if (offsets == Register.YMM4)
            (offsets, mask) = (mask, offsets);
        var table = new MemoryOperand(Convention.Constants, offsets, sizeof(float), line.Immediate * sizeof(float), 1);
        Instructions.Add(Instruction.Create(Code.VEX_Vpminud_ymm_ymm_ymmm256, offsets, wanted, last));
        Instructions.Add(Instruction.Create(Code.VEX_Vpcmpeqd_ymm_ymm_ymmm256, mask, mask, mask));

        // A gather merges into its target, and would wait for whatever wrote that last.
        Instructions.Add(Instruction.Create(Code.VEX_Vxorps_ymm_ymm_ymmm256, result, result, result));
        Instructions.Add(Instruction.Create(Code.VEX_Vgatherdps_ymm_vm32y_ymm, result, table, mask));
        return result;
    }

    private Register Emit(Code operation, Register result, Register first, Local last, int immediate = NoImmediate)
    {
        Register held = VectorMoves.Numbered(last.Register);
        Instructions.Add((last.Register == Local.NoRegister, immediate) switch
        {
            (true, NoImmediate) => Instruction.Create(operation, result, first, Registers.AddressOf(last)),
            (true, _) => Instruction.Create(operation, result, first, Registers.AddressOf(last), immediate),
            (false, NoImmediate) => Instruction.Create(operation, result, first, held),
            (false, _) => Instruction.Create(operation, result, first, held, immediate),
        });
        return result;
    }
}
