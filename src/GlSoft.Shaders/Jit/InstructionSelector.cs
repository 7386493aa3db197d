using Iced.Intel;

namespace GlSoft.Shaders.Jit;

/// <summary>A stretch's instructions. Those before <paramref name="LoopStart"/> run once, and the rest in each round.</summary>
internal sealed record FunctionBody(List<Instruction> Code, int LoopStart, int Ways, int Registers, int SpillVectors);

/// <summary>Turns a stretch into instructions, a line at a time. Each instruction set has a subclass.</summary>
internal abstract class InstructionSelector
{
    protected const int NoImmediate = -1, IsEqual = 0, IsLess = 1, IsLessOrEqual = 2, IsNotEqual = 4;

    /// <summary>The most that one line takes, which a gather does: two operands and three more.</summary>
    private const int RegistersOfLine = 5;

    private readonly Stretch stretch;

    protected InstructionSelector(Stretch stretch, CallingConvention convention)
    {
        this.stretch = stretch;
        Convention = convention;
        Registers = new RegisterAllocator(convention, Instructions);
    }

    protected CallingConvention Convention { get; }

    protected List<Instruction> Instructions { get; } = [];

    protected RegisterAllocator Registers { get; }

    public static FunctionBody Compile(Stretch stretch, CallingConvention convention) =>
        VectorMoves.AreWide ? new Avx2Selector(stretch, convention).Compile() : new Sse2Selector(stretch, convention).Compile();

    /// <returns>The register that has the line's result.</returns>
    protected abstract Register Select(Line line);

    protected Register Copy(Line line)
    {
        Register source = Registers.Load(line.A);
        return Registers.IsSpent(line.A) || line.Result.Uses.Count == 0 ? source : Duplicate(line.A);
    }

    protected Register Duplicate(Local operand)
    {
        Register copy = Registers.Take();
        Registers.LoadInto(copy, operand);
        return copy;
    }

    protected void LoadUnlessRead(Local operand)
    {
        if (!RegisterAllocator.StaysInMemory(operand))
            Registers.Load(operand);
    }

    private FunctionBody Compile()
    {
        PinConstants();
        int loopStart = Instructions.Count;
        foreach (Line line in stretch.Lines)
        {
            Registers.Begin(line);
            Registers.End(line, Select(line));
        }
        return new FunctionBody(Instructions, loopStart, stretch.Ways, Registers.Used, Registers.SpillVectors);
    }

    private void PinConstants()
    {
        int spare = Math.Min(stretch.SpareRegisters(Convention.Vectors), Convention.Vectors - RegistersOfLine);
        for (int count = Math.Min(spare, stretch.Constants.Count); count > 0; count--)
        {
            Local? busiest = null;
            foreach (Local constant in stretch.Constants)
            {
                if (constant.Register == Local.NoRegister && (busiest == null || constant.Uses.Count > busiest.Uses.Count))
                    busiest = constant;
            }
            Registers.Pin(busiest!);
        }
    }
}
