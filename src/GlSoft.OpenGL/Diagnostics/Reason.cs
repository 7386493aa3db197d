using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>
/// The explanation of a GL error. The compiler turns the interpolated string in
/// <c>gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not a primitive")</c> into one Append call for each piece of text and each value.
/// Those only store the piece in the context, and the text is put together later, if a message is needed. As the stores are inlined,
/// a command needs no stack space and no saved registers for its reasons, and a valid call pays nothing for them.
/// </summary>
[InterpolatedStringHandler]
public unsafe ref struct Reason
{
    private readonly ErrorState errors;

    /// <summary>The compiler passes the two counts to every string handler. They are not needed, because the room is fixed.</summary>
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

    /// <summary>A C string from the program. Only its address is kept, so it must last until the error has been raised.</summary>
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
