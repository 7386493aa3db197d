using System.Diagnostics;
using GlSoft.Shaders.Ir;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Jit;

/// <summary>A stretch's instructions. Those before <paramref name="LoopStart"/> run once, and the rest in each round.</summary>
internal sealed record FunctionBody(List<Instruction> Code, int LoopStart, int Ways, int Registers, int SpillVectors);

/// <summary>Turns a stretch into AVX2 instructions.</summary>
internal sealed class InstructionSelector
{
    private const int NoImmediate = -1, RoundDownQuietly = 0b1001, LowerRow = 0x00, UpperRow = 0x11;
    private const int IsEqual = 0, IsLess = 1, IsLessOrEqual = 2, IsNotEqual = 4;

    private readonly List<Instruction> code = [];
    private readonly Stretch stretch;
    private readonly CallingConvention convention;
    private readonly RegisterAllocator registers;

    public InstructionSelector(Stretch stretch, CallingConvention convention)
    {
        this.stretch = stretch;
        this.convention = convention;
        registers = new RegisterAllocator(convention, code);
    }

    public FunctionBody Select()
    {
        PinConstants();
        int loopStart = code.Count;
        foreach (Line line in stretch.Lines)
        {
            registers.Begin(line);
            registers.End(line, Select(line));
        }
        return new FunctionBody(code, loopStart, stretch.Ways, registers.Used, registers.SpillVectors);
    }

    private void PinConstants()
    {
        // A gather has two operands and takes three more registers.
        int spare = Math.Min(stretch.SpareRegisters(convention.Vectors), convention.Vectors - 5);
        for (int count = Math.Min(spare, stretch.Constants.Count); count > 0; count--)
        {
            Local? busiest = null;
            foreach (Local constant in stretch.Constants)
            {
                if (constant.Register == Local.NoRegister && (busiest == null || constant.Uses.Count > busiest.Uses.Count))
                    busiest = constant;
            }
            registers.Pin(busiest!);
        }
    }

    private Register Select(Line line) => line.Op switch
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

    private Register Copy(Line line)
    {
        Register source = registers.Load(line.A);
        if (registers.IsSpent(line.A) || line.Result.Uses.Count == 0)
            return source;
        Register result = registers.Take();
        registers.LoadInto(result, line.A);
        return result;
    }

    private Register Unary(Code operation, Line line, int immediate = NoImmediate)
    {
        Register source = registers.Load(line.A), result = registers.TakeForResult(line);
        code.Add(immediate == NoImmediate
            ? Instruction.Create(operation, result, source)
            : Instruction.Create(operation, result, source, immediate));
        return result;
    }

    // Only the last source can be memory.
    private Register Commutative(Code operation, Line line) =>
        Binary(operation, RegisterAllocator.StaysInMemory(line.A) ? line with { A = line.B, B = line.A } : line);

    private Register Binary(Code operation, Line line, int immediate = NoImmediate)
    {
        Register first = registers.Load(line.A);
        LoadUnlessRead(line.B);
        return Emit(operation, registers.TakeForResult(line), first, line.B, immediate);
    }

    // The instruction overwrites one of its sources: the addend (231) or a factor (213).
    private Register MultiplyAdd(Line line)
    {
        var (a, b) = registers.IsSpent(line.A) ? (line.A, line.B) : (line.B, line.A);
        if (registers.IsSpent(a) && !(registers.IsSpent(line.C) && line.C.Register != Local.NoRegister))
        {
            Register overwritten = registers.Load(a), factor = registers.Load(b);
            LoadUnlessRead(line.C);
            return Emit(Code.VEX_Vfmadd213ps_ymm_ymm_ymmm256, overwritten, factor, line.C);
        }

        Register other = registers.Load(b);
        LoadUnlessRead(a);
        Register sum = registers.IsSpent(line.C) ? registers.Load(line.C) : registers.Take();
        if (!registers.IsSpent(line.C))
            registers.LoadInto(sum, line.C);
        return Emit(Code.VEX_Vfmadd231ps_ymm_ymm_ymmm256, sum, other, a);
    }

    private Register Blend(Line line)
    {
        Register mask = registers.Load(line.A), whereSet = registers.Load(line.B), whereClear = registers.Load(line.C);
        Register result = registers.TakeForResult(line);
        code.Add(Instruction.Create(Code.VEX_Vblendvps_ymm_ymm_ymmm256_ymm, result, whereClear, whereSet, mask));
        return result;
    }

    private Register Derivative(Line line)
    {
        Register source = registers.Load(line.A), from = registers.Take(), to = registers.TakeForResult(line);
        if (line.Op == Op.DerivativeX)
        {
            code.Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, from, source, (int)Arithmetic.LeftColumns));
            code.Add(Instruction.Create(Code.VEX_Vpermilps_ymm_ymmm256_imm8, to, source, (int)Arithmetic.RightColumns));
        }
        else
        {
            code.Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, from, source, source, LowerRow));
            code.Add(Instruction.Create(Code.VEX_Vperm2f128_ymm_ymm_ymmm256_imm8, to, source, source, UpperRow));
        }
        code.Add(Instruction.Create(Code.VEX_Vsubps_ymm_ymm_ymmm256, to, to, from));
        return to;
    }

    private Register Gather(Line line)
    {
        Register wanted = registers.Load(line.A), last = registers.Load(line.B);
        Register offsets = registers.Take(), mask = registers.Take(), result = registers.Take();

        // QEMU 7.2 takes vector register 4 for "no index", as general register 4 is, and reads from the wrong address.
        if (offsets == Register.YMM4)
            (offsets, mask) = (mask, offsets);
        var table = new MemoryOperand(convention.Constants, offsets, sizeof(float), line.Immediate * sizeof(float), 1);
        code.Add(Instruction.Create(Code.VEX_Vpminud_ymm_ymm_ymmm256, offsets, wanted, last));
        code.Add(Instruction.Create(Code.VEX_Vpcmpeqd_ymm_ymm_ymmm256, mask, mask, mask));

        // A gather merges into its target, and would wait for whatever wrote that last.
        code.Add(Instruction.Create(Code.VEX_Vxorps_ymm_ymm_ymmm256, result, result, result));
        code.Add(Instruction.Create(Code.VEX_Vgatherdps_ymm_vm32y_ymm, result, table, mask));
        return result;
    }

    private void LoadUnlessRead(Local operand)
    {
        if (!RegisterAllocator.StaysInMemory(operand))
            registers.Load(operand);
    }

    private Register Emit(Code operation, Register result, Register first, Local last, int immediate = NoImmediate)
    {
        Register held = RegisterAllocator.Vector(last.Register);
        code.Add((last.Register == Local.NoRegister, immediate) switch
        {
            (true, NoImmediate) => Instruction.Create(operation, result, first, registers.AddressOf(last)),
            (true, _) => Instruction.Create(operation, result, first, registers.AddressOf(last), immediate),
            (false, NoImmediate) => Instruction.Create(operation, result, first, held),
            (false, _) => Instruction.Create(operation, result, first, held, immediate),
        });
        return result;
    }
}
