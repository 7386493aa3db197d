using System.Text;

namespace GlSoft.Shaders.Jit;

/// <summary>
/// Writes machine code for one kind of processor. Each basic block becomes a function that loops over the batch's vectors:
/// <c>void Block(void* cursor, void* end, void* constants, void* spills)</c>. The cursor starts at the first array and moves on by
/// whole vectors until it has reached the end. Vector registers are numbered from zero.
/// </summary>
internal interface IEmitter
{
    int RegisterCount { get; }

    /// <summary>The most registers that one instruction needs at a time, counting those of its operands.</summary>
    int MostRegistersPerInstruction { get; }

    /// <summary>All functions so far.</summary>
    ReadOnlySpan<byte> Bytes { get; }

    void Move(int target, int source);

    /// <summary>Loads a vector, or spreads a word of the constants over all lanes.</summary>
    void Load(int target, Address source);

    void Store(Address target, int source);

    /// <summary>Writes the code of one instruction, asking the allocator for its operands and for other registers.</summary>
    /// <returns>The register that has the result.</returns>
    int Compute(BlockInstruction instruction, RegisterAllocator registers);

    /// <summary>Ends the code that the current function runs once, and begins the code that it repeats.</summary>
    void BeginLoop();

    /// <summary>Ends the current function. The next instruction begins another.</summary>
    /// <param name="listing">Gets the function as assembly language, unless it is null.</param>
    EmittedFunction EndFunction(int unrollFactor, int registersUsed, int spillSlots, StringBuilder? listing);
}

/// <param name="Entry">Where it starts in the emitter's bytes.</param>
/// <param name="SpillSlots">How many vectors it needs at its spills, with those in which it saves its caller's registers.</param>
internal readonly record struct EmittedFunction(int Entry, int SpillSlots);

/// <summary>Which of a function's arguments an address counts from.</summary>
internal enum AddressBase : byte
{
    Cursor,
    Constants,
    Spills,
}

internal readonly record struct Address(AddressBase Base, int ByteOffset);
