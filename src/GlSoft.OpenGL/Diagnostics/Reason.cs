using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>
/// What the compiler makes of the interpolated string in <c>gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not a primitive")</c>.
/// Each piece is only stored in the context, and becomes text later if someone listens. As the stores are inlined, a command
/// needs no stack space and no saved registers for its reasons, and a valid call pays nothing for them.
/// </summary>
[InterpolatedStringHandler]
public unsafe ref struct Reason
{
    private readonly ErrorState errors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Reason(int literalLength, int formattedCount, Context gl) => errors = gl.Errors;

    internal int PieceCount { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendLiteral(string text)
    {
        ref ReasonPiece piece = ref errors.Pieces[PieceCount++];
        piece.Kind = PieceKind.Text;
        piece.Text = text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(string text) => AppendLiteral(text);

    /// <summary>A constant appears by its name, or in hexadecimal where it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(GLenum constant) => Append(PieceKind.Constant, (long)constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(long number) => Append(PieceKind.Integer, number);

    /// <summary>A bitfield or an address, written as <c>{mask:X}</c>, appears in hexadecimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(long bits, string format) => Append(PieceKind.Hexadecimal, bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(double number) => Append(PieceKind.Real, BitConverter.DoubleToInt64Bits(number));

    /// <summary>A string of the caller's that ends in a null character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendFormatted(byte* text) => Append(PieceKind.CString, (long)text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(PieceKind kind, long value)
    {
        ref ReasonPiece piece = ref errors.Pieces[PieceCount++];
        piece.Kind = kind;
        piece.Value = value;
    }
}

internal enum PieceKind : byte
{
    Text,
    CString,
    Constant,
    Integer,
    Hexadecimal,
    Real,
}

/// <summary>Some of a reason's words, or one of its values.</summary>
internal struct ReasonPiece
{
    public PieceKind Kind;
    public string? Text;

    /// <summary>The number, the address or the bits of the double, for every kind but <see cref="PieceKind.Text"/>.</summary>
    public long Value;
}

/// <summary>Room for a reason with eleven values, and words before, between and after them.</summary>
[InlineArray(23)]
internal struct ReasonPieces
{
    private ReasonPiece first;
}
