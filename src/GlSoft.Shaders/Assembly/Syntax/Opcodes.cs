namespace GlSoft.Shaders.Assembly.Syntax;

/// <summary>
/// The instructions of both languages: first the shared ones, then the vertex language's own, then the fragment language's.
/// </summary>
internal enum Opcode : byte
{
    Abs, Add, Dp3, Dp4, Dph, Dst, Ex2, Flr, Frc, Lg2, Lit, Mad, Max, Min, Mov, Mul, Pow, Rcp, Rsq, Sge, Slt, Sub, Swz, Xpd,
    Arl, Exp, Log,
    Cmp, Cos, Lrp, Scs, Sin, Kil, Tex, Txb, Txp,
}

/// <summary>Table X.5 of both specifications.</summary>
internal static class Opcodes
{
    /// <summary>In the order of <see cref="Opcode"/>, four bytes each.</summary>
    private static ReadOnlySpan<byte> Names =>
        "ABS ADD DP3 DP4 DPH DST EX2 FLR FRC LG2 LIT MAD MAX MIN MOV MUL POW RCP RSQ SGE SLT SUB SWZ XPD "u8
        + "ARL EXP LOG "u8
        + "CMP COS LRP SCS SIN KIL TEX TXB TXP "u8;

    public static bool TryFind(ReadOnlySpan<byte> word, ProgramTarget target, out Opcode opcode, out bool saturates)
    {
        saturates = target == ProgramTarget.Fragment && word.EndsWith("_SAT"u8);
        ReadOnlySpan<byte> name = saturates ? word[..^4] : word;
        int found = name.Length == 3 ? Names.IndexOf(name) : -1;
        opcode = (Opcode)(found / 4);
        return found >= 0 && !(saturates && opcode == Opcode.Kil)
            && (opcode < Opcode.Arl || (opcode < Opcode.Cmp) == (target == ProgramTarget.Vertex));
    }

    public static int SourceCount(this Opcode opcode) => opcode switch
    {
        Opcode.Cmp or Opcode.Lrp or Opcode.Mad => 3,
        Opcode.Add or Opcode.Dp3 or Opcode.Dp4 or Opcode.Dph or Opcode.Dst or Opcode.Max or Opcode.Min or Opcode.Mul
            or Opcode.Pow or Opcode.Sge or Opcode.Slt or Opcode.Sub or Opcode.Xpd => 2,
        _ => 1,
    };

    public static bool TakesScalars(this Opcode opcode) => opcode is Opcode.Arl or Opcode.Cos or Opcode.Ex2 or Opcode.Exp or Opcode.Lg2
        or Opcode.Log or Opcode.Pow or Opcode.Rcp or Opcode.Rsq or Opcode.Scs or Opcode.Sin;

    public static bool Samples(this Opcode opcode) => opcode >= Opcode.Tex;

    /// <summary>KIL counts as one.</summary>
    public static bool IsTextureInstruction(this Opcode opcode) => opcode >= Opcode.Kil;
}
