using System.Runtime.InteropServices;
using Iced.Intel;

namespace GlSoft.Shaders.Jit;

/// <summary>Where a stretch's function finds its four arguments, and which vector registers it has.</summary>
/// <param name="Bits">The width of an address. With 32, the arguments come on the stack and are loaded into their registers.</param>
/// <param name="Cursor">The current vector of the first array.</param>
/// <param name="End">The cursor's value after the batch.</param>
/// <param name="Constants">What the prologue wrote.</param>
/// <param name="Spills">Room for single vectors.</param>
/// <param name="Scratch">A general register that the code may overwrite.</param>
/// <param name="Vectors">How many vector registers there are.</param>
/// <param name="FirstPreserved">From this vector register on, the lower halves are the caller's.</param>
internal sealed record CallingConvention(
    int Bits, Register Cursor, Register End, Register Constants, Register Spills, Register Scratch, int Vectors, int FirstPreserved)
{
    public static CallingConvention SystemV => new(64, Register.RDI, Register.RSI, Register.RDX, Register.RCX, Register.RAX, 16, 16);

    public static CallingConvention Windows64 => new(64, Register.RCX, Register.RDX, Register.R8, Register.R9, Register.RAX, 16, 6);

    public static CallingConvention Cdecl32 => new(32, Register.EAX, Register.ECX, Register.EDX, Register.EBX, Register.ESI, 8, 8);

    public static CallingConvention? OfThisProcess => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X86 when OperatingSystem.IsWindows() => Cdecl32,
        Architecture.X64 when OperatingSystem.IsWindows() => Windows64,
        Architecture.X64 when OperatingSystem.IsLinux() => SystemV,
        _ => null,
    };
}
