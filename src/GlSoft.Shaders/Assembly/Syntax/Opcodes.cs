using System.Text;

namespace GlSoft.Shaders.Assembly.Syntax;

internal enum Opcode : byte
{
    Abs, Add, Arl, Cmp, Cos, Dp3, Dp4, Dph, Dst, Ex2, Exp, Flr, Frc, Kil, Lg2, Lit, Log, Lrp,
    Mad, Max, Min, Mov, Mul, Pow, Rcp, Rsq, Scs, Sge, Sin, Slt, Sub, Swz, Tex, Txb, Txp, Xpd,
}

/// <summary>How an instruction is written.</summary>
/// <param name="SourceCount">How many operands it reads.</param>
/// <param name="TakesScalars">Whether each of those must select a single component.</param>
/// <param name="Only">The one language that has it, or null if both do.</param>
internal sealed record InstructionSyntax(
    string Name, Opcode Opcode, int SourceCount, bool TakesScalars = false, ProgramTarget? Only = null);

/// <summary>The instructions of both languages (table X.5 of ARB_vertex_program and of ARB_fragment_program).</summary>
internal static class Opcodes
{
    private static readonly InstructionSyntax[] Table =
    [
        new("ABS", Opcode.Abs, 1),
        new("ADD", Opcode.Add, 2),
        new("ARL", Opcode.Arl, 1, TakesScalars: true, Only: ProgramTarget.Vertex),
        new("CMP", Opcode.Cmp, 3, Only: ProgramTarget.Fragment),
        new("COS", Opcode.Cos, 1, TakesScalars: true, Only: ProgramTarget.Fragment),
        new("DP3", Opcode.Dp3, 2),
        new("DP4", Opcode.Dp4, 2),
        new("DPH", Opcode.Dph, 2),
        new("DST", Opcode.Dst, 2),
        new("EX2", Opcode.Ex2, 1, TakesScalars: true),
        new("EXP", Opcode.Exp, 1, TakesScalars: true, Only: ProgramTarget.Vertex),
        new("FLR", Opcode.Flr, 1),
        new("FRC", Opcode.Frc, 1),
        new("KIL", Opcode.Kil, 1, Only: ProgramTarget.Fragment),
        new("LG2", Opcode.Lg2, 1, TakesScalars: true),
        new("LIT", Opcode.Lit, 1),
        new("LOG", Opcode.Log, 1, TakesScalars: true, Only: ProgramTarget.Vertex),
        new("LRP", Opcode.Lrp, 3, Only: ProgramTarget.Fragment),
        new("MAD", Opcode.Mad, 3),
        new("MAX", Opcode.Max, 2),
        new("MIN", Opcode.Min, 2),
        new("MOV", Opcode.Mov, 1),
        new("MUL", Opcode.Mul, 2),
        new("POW", Opcode.Pow, 2, TakesScalars: true),
        new("RCP", Opcode.Rcp, 1, TakesScalars: true),
        new("RSQ", Opcode.Rsq, 1, TakesScalars: true),
        new("SCS", Opcode.Scs, 1, TakesScalars: true, Only: ProgramTarget.Fragment),
        new("SGE", Opcode.Sge, 2),
        new("SIN", Opcode.Sin, 1, TakesScalars: true, Only: ProgramTarget.Fragment),
        new("SLT", Opcode.Slt, 2),
        new("SUB", Opcode.Sub, 2),
        new("SWZ", Opcode.Swz, 1),
        new("TEX", Opcode.Tex, 1, Only: ProgramTarget.Fragment),
        new("TXB", Opcode.Txb, 1, Only: ProgramTarget.Fragment),
        new("TXP", Opcode.Txp, 1, Only: ProgramTarget.Fragment),
        new("XPD", Opcode.Xpd, 2),
    ];

    /// <summary>In a fragment program, this suffix clamps the result to [0, 1].</summary>
    private static ReadOnlySpan<byte> SaturateSuffix => "_SAT"u8;

    /// <summary>Returns null if the word is not an instruction of the target's language.</summary>
    public static InstructionSyntax? Find(ReadOnlySpan<byte> word, ProgramTarget target, out bool saturates)
    {
        saturates = target == ProgramTarget.Fragment && word.EndsWith(SaturateSuffix);
        ReadOnlySpan<byte> name = saturates ? word[..^SaturateSuffix.Length] : word;
        foreach (InstructionSyntax syntax in Table)
        {
            if (!Ascii.Equals(name, syntax.Name))
                continue;
            bool isInLanguage = (syntax.Only ?? target) == target;
            bool hasResult = syntax.Opcode != Opcode.Kil;
            return isInLanguage && (hasResult || !saturates) ? syntax : null;
        }
        return null;
    }

    public static bool SamplesTexture(this Opcode opcode) => opcode is Opcode.Tex or Opcode.Txb or Opcode.Txp;

    /// <summary>KIL samples nothing, but counts against the limits of texture instructions.</summary>
    public static bool IsTextureInstruction(this Opcode opcode) => opcode.SamplesTexture() || opcode == Opcode.Kil;
}
