using System.Runtime.InteropServices;
using Iced.Intel;

namespace GlSoft.Shaders.Jit.X86;

/// <summary>Where a block's function has the four arguments that <see cref="IEmitter"/> names, and which registers it may use.</summary>
/// <param name="Bits">The width of an address. With 32, the arguments come on the stack and are loaded into their registers.</param>
/// <param name="Scratch">A general register that the code may overwrite.</param>
/// <param name="VectorRegisters">How many vector registers there are.</param>
/// <param name="FirstCalleeSaved">From this vector register on, the lower 128 bits must be preserved.</param>
internal sealed record CallingConvention(
    int Bits, Register Cursor, Register End, Register Constants, Register Spills, Register Scratch, int VectorRegisters,
    int FirstCalleeSaved)
{
    public static CallingConvention SystemV =>
        new(64, Register.RDI, Register.RSI, Register.RDX, Register.RCX, Register.RAX, VectorRegisters: 16, FirstCalleeSaved: 16);

    public static CallingConvention Windows64 =>
        new(64, Register.RCX, Register.RDX, Register.R8, Register.R9, Register.RAX, VectorRegisters: 16, FirstCalleeSaved: 6);

    public static CallingConvention Cdecl32 =>
        new(32, Register.EAX, Register.ECX, Register.EDX, Register.EBX, Register.ESI, VectorRegisters: 8, FirstCalleeSaved: 8);

    public static CallingConvention? OfThisProcess => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X86 when OperatingSystem.IsWindows() => Cdecl32,
        Architecture.X64 when OperatingSystem.IsWindows() => Windows64,
        Architecture.X64 when OperatingSystem.IsLinux() => SystemV,
        _ => null,
    };

    public bool Is64Bit => Bits == 64;

    /// <summary>The lower 32 bits of <see cref="Scratch"/>. Writing them clears the upper ones.</summary>
    public Register Scratch32 => Is64Bit ? Register.EAX + (Scratch - Register.RAX) : Scratch;

    public MemoryOperand OperandAt(Address address)
    {
        Register start = address.Base switch
        {
            AddressBase.Cursor => Cursor,
            AddressBase.Constants => Constants,
            _ => Spills,
        };
        return new MemoryOperand(start, address.ByteOffset);
    }
}
