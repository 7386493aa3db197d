using System.Diagnostics;
using GlSoft.Shaders.Ir;
using Iced.Intel;
using Instruction = Iced.Intel.Instruction;

namespace GlSoft.Shaders.Jit.X86;

/// <summary>Writes SSE2 instructions. Each overwrites its first operand, and most can read the second from memory.</summary>
internal sealed class Sse2Emitter(CallingConvention convention) : X86Emitter(convention, usesAvx: false)
{
    private const int Lanes = 4;

    public override void Move(int target, int source) => Emit(Code.Movaps_xmm_xmmm128, target, source);

    public override void Load(int target, Address source)
    {
        bool isOneWord = source.Base == AddressBase.Constants;
        Add(Instruction.Create(isOneWord ? Code.Movss_xmm_xmmm32 : Code.Movups_xmm_xmmm128, Xmm(target), Convention.OperandAt(source)));
        if (isOneWord)
            Emit(Code.Shufps_xmm_xmmm128_imm8, target, target, Shuffle(0, 0, 0, 0));
    }

    public override void Store(Address target, int source) =>
        Add(Instruction.Create(Code.Movups_xmmm128_xmm, Convention.OperandAt(target), Xmm(source)));

    protected override int Select(BlockInstruction instruction) => instruction.Op switch
    {
        Op.Gather => Gather(instruction),
        Op.Select => Blend(instruction),

        Op.Add => Binary(Code.Addps_xmm_xmmm128, instruction),
        Op.Subtract => Binary(Code.Subps_xmm_xmmm128, instruction),
        Op.Multiply => Binary(Code.Mulps_xmm_xmmm128, instruction),
        Op.Divide => Binary(Code.Divps_xmm_xmmm128, instruction),
        Op.MultiplyAdd => MultiplyAdd(instruction),
        Op.Min => Binary(Code.Minps_xmm_xmmm128, instruction),
        Op.Max => Binary(Code.Maxps_xmm_xmmm128, instruction),
        Op.SquareRoot => Unary(Code.Sqrtps_xmm_xmmm128, instruction),
        Op.Floor => Floor(instruction),
        Op.Less => Binary(Code.Cmpps_xmm_xmmm128_imm8, instruction, IsLess),
        Op.LessOrEqual => Binary(Code.Cmpps_xmm_xmmm128_imm8, instruction, IsLessOrEqual),
        Op.Equal => Binary(Code.Cmpps_xmm_xmmm128_imm8, instruction, IsEqual),
        Op.NotEqual => Binary(Code.Cmpps_xmm_xmmm128_imm8, instruction, IsNotEqual),
        Op.DerivativeX => Derivative(instruction, fromLanes: Shuffle(0, 0, 2, 2), toLanes: Shuffle(1, 1, 3, 3)),
        Op.DerivativeY => Derivative(instruction, fromLanes: Shuffle(0, 1, 0, 1), toLanes: Shuffle(2, 3, 2, 3)),

        Op.IntegerAdd => Binary(Code.Paddd_xmm_xmmm128, instruction),
        Op.IntegerSubtract => Binary(Code.Psubd_xmm_xmmm128, instruction),
        Op.IntegerMultiply => IntegerMultiply(instruction),
        Op.IntegerDivide => IntegerDivide(instruction),
        Op.IntegerMin or Op.IntegerMax => IntegerMinOrMax(instruction),
        Op.IntegerLess => Binary(Code.Pcmpgtd_xmm_xmmm128, instruction.B, instruction.A),
        Op.IntegerEqual => Binary(Code.Pcmpeqd_xmm_xmmm128, instruction),

        Op.And => Binary(Code.Andps_xmm_xmmm128, instruction),
        Op.Or => Binary(Code.Orps_xmm_xmmm128, instruction),
        Op.Xor => Binary(Code.Xorps_xmm_xmmm128, instruction),
        Op.AndNot => Binary(Code.Andnps_xmm_xmmm128, instruction),
        Op.ShiftLeft => ShiftEachLane(Code.Pslld_xmm_xmmm128, instruction),
        Op.ShiftRightArithmetic => ShiftEachLane(Code.Psrad_xmm_xmmm128, instruction),
        Op.ShiftRightLogical => ShiftEachLane(Code.Psrld_xmm_xmmm128, instruction),
        Op.ShiftLeftImmediate => ShiftByImmediate(Code.Pslld_xmm_imm8, instruction),
        Op.ShiftRightArithmeticImmediate => ShiftByImmediate(Code.Psrad_xmm_imm8, instruction),
        Op.ShiftRightLogicalImmediate => ShiftByImmediate(Code.Psrld_xmm_imm8, instruction),

        Op.FloatToInt => Unary(Code.Cvttps2dq_xmm_xmmm128, instruction),
        Op.IntToFloat => Unary(Code.Cvtdq2ps_xmm_xmmm128, instruction),
        _ => throw new UnreachableException(),
    };

    private int Unary(Code code, BlockInstruction instruction)
    {
        int source = Registers.Load(instruction.A);
        int result = Registers.TakeForResult();
        Emit(code, result, source);
        return result;
    }

    private int Binary(Code code, BlockInstruction instruction, int? immediate = null)
    {
        (VirtualRegister first, VirtualRegister second) = CheaperToOverwriteFirst(instruction);
        return Binary(code, first, second, immediate);
    }

    private int Binary(Code code, VirtualRegister first, VirtualRegister second, int? immediate = null)
    {
        int result = Registers.LoadToOverwrite(first);
        Emit(code, result, second, immediate);
        return result;
    }

    /// <summary>Swaps commutative operands if that saves a copy. A constant has to be loaded into a register anyway.</summary>
    private (VirtualRegister First, VirtualRegister Second) CheaperToOverwriteFirst(BlockInstruction instruction)
    {
        VirtualRegister a = instruction.A, b = instruction.B;
        bool mustLoadSecond = b.Register == null && b.IsConstant;
        bool isSecondCheaper = IsDeadInRegister(b) || (mustLoadSecond && !IsDeadInRegister(a));
        return isSecondCheaper && OpTable.Of(instruction.Op).Has(OpTraits.Commutative) ? (b, a) : (a, b);
    }

    private bool IsDeadInRegister(VirtualRegister operand) => operand.Register != null && Registers.IsDead(operand);

    private int MultiplyAdd(BlockInstruction instruction)
    {
        (VirtualRegister first, VirtualRegister second) = CheaperToOverwriteFirst(instruction);

        // A factor that is also the addend must survive the multiplication.
        int result = first == instruction.C ? Registers.Duplicate(first) : Registers.LoadToOverwrite(first);
        Emit(Code.Mulps_xmm_xmmm128, result, second);
        Emit(Code.Addps_xmm_xmmm128, result, instruction.C);
        return result;
    }

    /// <summary>Computes ifFalse ^ ((ifTrue ^ ifFalse) &amp; mask).</summary>
    private int Blend(BlockInstruction instruction)
    {
        VirtualRegister mask = instruction.A, ifTrue = instruction.B;
        int ifFalse = Registers.Load(instruction.C);
        bool isReadAgain = ifTrue == mask || ifTrue == instruction.C;
        int result = isReadAgain ? Registers.Duplicate(ifTrue) : Registers.LoadToOverwrite(ifTrue);
        Emit(Code.Xorps_xmm_xmmm128, result, ifFalse);
        Emit(Code.Andps_xmm_xmmm128, result, mask);
        Emit(Code.Xorps_xmm_xmmm128, result, ifFalse);
        return result;
    }

    /// <summary>
    /// SSE2 has no rounding instruction, so this converts to an integer and back. A value too large for an integer converts to the sign
    /// bit alone. Such a value is whole already, and is passed through.
    /// </summary>
    private int Floor(BlockInstruction instruction)
    {
        int value = Registers.Load(instruction.A);
        int whole = Registers.TakeTemporary(), keptBits = Registers.TakeTemporary(), temporary = Registers.TakeTemporary();

        // The mask keptBits says which bits of the result come straight from the value. They are all the bits of a large value, and the
        // sign bit of any other, because the integer loses the sign of minus zero.
        Emit(Code.Cvttps2dq_xmm_xmmm128, whole, value);
        Emit(Code.Pcmpeqd_xmm_xmmm128, keptBits, keptBits);
        Shift(Code.Pslld_xmm_imm8, keptBits, FloatBits.SignPosition);
        Move(temporary, whole);
        Emit(Code.Pcmpeqd_xmm_xmmm128, temporary, keptBits);
        Emit(Code.Orps_xmm_xmmm128, keptBits, temporary);
        Emit(Code.Cvtdq2ps_xmm_xmmm128, whole, whole);

        // Truncating a negative fraction goes one too high. The comparison's mask is the integer -1 there, so it is converted and added.
        Move(temporary, value);
        Emit(Code.Cmpps_xmm_xmmm128_imm8, temporary, whole, IsLess);
        Emit(Code.Cvtdq2ps_xmm_xmmm128, temporary, temporary);
        Emit(Code.Addps_xmm_xmmm128, whole, temporary);

        // The result is (value & keptBits) | (whole & ~keptBits).
        Move(temporary, value);
        Emit(Code.Andps_xmm_xmmm128, temporary, keptBits);
        Emit(Code.Andnps_xmm_xmmm128, keptBits, whole);
        Emit(Code.Orps_xmm_xmmm128, keptBits, temporary);
        return keptBits;
    }

    private int Derivative(BlockInstruction instruction, int fromLanes, int toLanes)
    {
        int source = Registers.Load(instruction.A);
        int from = Registers.TakeTemporary(), to = Registers.TakeForResult();
        Emit(Code.Pshufd_xmm_xmmm128_imm8, from, source, fromLanes);
        Emit(Code.Pshufd_xmm_xmmm128_imm8, to, source, toLanes);
        Emit(Code.Subps_xmm_xmmm128, to, from);
        return to;
    }

    /// <summary>PMULUDQ multiplies only the even lanes, into 64 bits, so the odd ones are moved there for a second product.</summary>
    private int IntegerMultiply(BlockInstruction instruction)
    {
        int a = Registers.Load(instruction.A), b = Registers.Load(instruction.B);
        int odd = Registers.TakeTemporary(), oddOfB = Registers.TakeTemporary();
        Emit(Code.Pshufd_xmm_xmmm128_imm8, odd, a, Shuffle(1, 1, 3, 3));
        Emit(Code.Pshufd_xmm_xmmm128_imm8, oddOfB, b, Shuffle(1, 1, 3, 3));
        Emit(Code.Pmuludq_xmm_xmmm128, odd, oddOfB);
        int even = Registers.LoadToOverwrite(instruction.A);
        Emit(Code.Pmuludq_xmm_xmmm128, even, b);

        // The low halves of the products are in lanes 0 and 2. They are packed together and then interleaved.
        Emit(Code.Pshufd_xmm_xmmm128_imm8, even, even, Shuffle(0, 2, 0, 0));
        Emit(Code.Pshufd_xmm_xmmm128_imm8, odd, odd, Shuffle(0, 2, 0, 0));
        Emit(Code.Punpckldq_xmm_xmmm128, even, odd);
        return even;
    }

    /// <summary>Divides each half as doubles, whose precision is enough to truncate the quotient of any two ints exactly.</summary>
    private int IntegerDivide(BlockInstruction instruction)
    {
        int dividend = Registers.Load(instruction.A), divisor = Registers.Load(instruction.B);
        int lower = Registers.TakeTemporary(), upper = Registers.TakeTemporary(), wideDivisor = Registers.TakeTemporary();
        DivideTwoLanes(lower, dividend, divisor);
        Emit(Code.Pshufd_xmm_xmmm128_imm8, upper, dividend, Shuffle(2, 3, 2, 3));
        Emit(Code.Pshufd_xmm_xmmm128_imm8, wideDivisor, divisor, Shuffle(2, 3, 2, 3));
        DivideTwoLanes(upper, upper, wideDivisor);
        Emit(Code.Punpcklqdq_xmm_xmmm128, lower, upper);
        return lower;

        void DivideTwoLanes(int quotients, int dividends, int divisors)
        {
            Emit(Code.Cvtdq2pd_xmm_xmmm64, quotients, dividends);
            Emit(Code.Cvtdq2pd_xmm_xmmm64, wideDivisor, divisors);
            Emit(Code.Divpd_xmm_xmmm128, quotients, wideDivisor);
            Emit(Code.Cvttpd2dq_xmm_xmmm128, quotients, quotients);
        }
    }

    /// <summary>With swap = (a ^ b) &amp; (a &gt; b), the minimum is a ^ swap and the maximum is b ^ swap.</summary>
    private int IntegerMinOrMax(BlockInstruction instruction)
    {
        int a = Registers.Load(instruction.A), b = Registers.Load(instruction.B);
        int isGreater = Registers.Duplicate(instruction.A), result = Registers.Duplicate(instruction.A);
        Emit(Code.Pcmpgtd_xmm_xmmm128, isGreater, b);
        Emit(Code.Pxor_xmm_xmmm128, result, b);
        Emit(Code.Pand_xmm_xmmm128, result, isGreater);
        Emit(Code.Pxor_xmm_xmmm128, result, instruction.Op == Op.IntegerMin ? a : b);
        return result;
    }

    private int ShiftByImmediate(Code code, BlockInstruction instruction)
    {
        int result = Registers.LoadToOverwrite(instruction.A);
        Shift(code, result, instruction.Immediate);
        return result;
    }

    /// <summary>SSE2 shifts all lanes by one count, so each lane takes a shift of its own.</summary>
    private int ShiftEachLane(Code code, BlockInstruction instruction)
    {
        const int OtherLanesBytes = (Lanes - 1) * sizeof(int);
        int values = Registers.Load(instruction.A), counts = Registers.Load(instruction.B);
        int result = Registers.TakeTemporary(), count = Registers.TakeTemporary(), shifted = Registers.TakeTemporary();
        for (int lane = Lanes - 1; lane >= 0; lane--)
        {
            // A shift reads its count from a register's lower 64 bits, so the lane's count is moved there with zeros above it.
            BroadcastLane(count, counts, lane);
            Shift(Code.Psrldq_xmm_imm8, count, OtherLanesBytes);
            BroadcastLane(shifted, values, lane);
            Emit(code, shifted, count);
            PushLane(result, shifted);
        }
        return result;
    }

    /// <summary>SSE2 has no gather, so each lane's offset is clamped in a general register, and its word is loaded alone.</summary>
    private int Gather(BlockInstruction instruction)
    {
        int offsets = Registers.Load(instruction.A);
        int result = Registers.TakeTemporary(), word = Registers.TakeTemporary();
        MemoryOperand lastOffset = HomeOf(instruction.B);
        Register scratch = Convention.Scratch, offset = Convention.Scratch32;
        for (int lane = Lanes - 1; lane >= 0; lane--)
        {
            BroadcastLane(word, offsets, lane);
            Add(Instruction.Create(Code.Movd_rm32_xmm, offset, Xmm(word)));

            // The comparison is unsigned, so a negative offset also becomes the last one.
            Add(Instruction.Create(Code.Cmp_r32_rm32, offset, lastOffset));
            Add(Instruction.Create(Code.Cmova_r32_rm32, offset, lastOffset));

            // The offset is the low half of the scratch register, which now becomes the word's address.
            Add(Instruction.Create(Code.Shl_rm32_imm8, offset, int.Log2(sizeof(uint))));
            Add(Instruction.Create(Convention.Is64Bit ? Code.Add_r64_rm64 : Code.Add_r32_rm32, scratch, IndexedUniformsAddress));
            Add(Instruction.Create(Code.Movss_xmm_xmmm32, Xmm(word), new MemoryOperand(scratch, instruction.Immediate * sizeof(uint))));
            PushLane(result, word);
        }
        return result;
    }

    /// <summary>Copies one lane of the source into all lanes of the target.</summary>
    private void BroadcastLane(int target, int source, int lane) =>
        Emit(Code.Pshufd_xmm_xmmm128_imm8, target, source, Shuffle(lane, lane, lane, lane));

    /// <summary>Moves the target's lanes up by one, and gives its first lane that of the source.</summary>
    private void PushLane(int target, int source)
    {
        Shift(Code.Pslldq_xmm_imm8, target, sizeof(int));
        Emit(Code.Movss_xmm_xmmm32, target, source);
    }

    private void Shift(Code code, int target, int count) => Add(Instruction.Create(code, Xmm(target), count));

    private void Emit(Code code, int target, int source, int? immediate = null) => Add(immediate is int value
        ? Instruction.Create(code, Xmm(target), Xmm(source), value)
        : Instruction.Create(code, Xmm(target), Xmm(source)));

    private void Emit(Code code, int target, VirtualRegister source, int? immediate = null)
    {
        if (!RegisterAllocator.StaysInMemory(source))
            Emit(code, target, Registers.Load(source), immediate);
        else if (immediate is int value)
            Add(Instruction.Create(code, Xmm(target), HomeOf(source), value));
        else
            Add(Instruction.Create(code, Xmm(target), HomeOf(source)));
    }
}
