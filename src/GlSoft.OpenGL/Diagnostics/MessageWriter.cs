using System.Buffers;
using System.Buffers.Text;
using System.Text.Unicode;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Writes a message as UTF-8 into the caller's room, and drops what does not fit. It allocates nothing.</summary>
public unsafe ref struct MessageWriter(Span<byte> room)
{
    /// <summary>Room for the message of any error.</summary>
    public const int ErrorLength = 512;

    /// <summary>So much of a caller's string is quoted, which leaves room for the words after it.</summary>
    private const int LongestQuotation = 100;

    private readonly Span<byte> room = room;
    private int length;

    public readonly ReadOnlySpan<byte> Written => room[..length];

    private readonly Span<byte> Rest => room[length..];

    public void Write(scoped ReadOnlySpan<byte> text)
    {
        int fitting = Math.Min(text.Length, Rest.Length);
        text[..fitting].CopyTo(Rest);
        length += fitting;
    }

    public void Write(string? text)
    {
        Utf8.FromUtf16(text, Rest, out _, out int written);
        length += written;
    }

    public void Write(GLenum constant) => WriteToken((uint)constant, "GL", ConstantTable.Lines);

    /// <summary>Writes a value's name, from a table of <see cref="ConstantNames"/>, or else the value in hexadecimal.</summary>
    public void WriteToken(ulong value, string prefix, scoped ReadOnlySpan<byte> names)
    {
        ReadOnlySpan<byte> name = ConstantNames.Find(names, value);
        if (name.IsEmpty)
        {
            WriteHexadecimal(value);
            return;
        }
        Write(prefix);
        Write("_"u8);
        Write(name);
    }

    public void Write(long number)
    {
        // The library's own minus sign would come from a culture.
        if (number < 0)
            Write("-"u8);
        WriteDigits(number < 0 ? (ulong)-number : (ulong)number, default);
    }

    public void WriteHexadecimal(ulong bits)
    {
        Write("0x"u8);
        WriteDigits(bits, new StandardFormat('X', 4));
    }

    /// <summary>Writes the start of a string that ends in a null character. A null pointer is an empty one.</summary>
    public void Quote(byte* text)
    {
        int count = 0;
        while (text != null && count < LongestQuotation && text[count] != 0)
            count++;
        Write(new ReadOnlySpan<byte>(text, count));
    }

    internal void Write(scoped ReadOnlySpan<ReasonPiece> pieces)
    {
        foreach (ReasonPiece piece in pieces)
        {
            switch (piece.Kind)
            {
                case PieceKind.Text: Write(piece.Text); break;
                case PieceKind.CString: Quote((byte*)piece.Value); break;
                case PieceKind.Constant: Write((GLenum)piece.Value); break;
                case PieceKind.Integer: Write(piece.Value); break;
                case PieceKind.Hexadecimal: WriteHexadecimal((ulong)piece.Value); break;
                case PieceKind.Real: WriteReal(BitConverter.Int64BitsToDouble(piece.Value)); break;
            }
        }
    }

    private void WriteDigits(ulong number, StandardFormat format)
    {
        Utf8Formatter.TryFormat(number, Rest, out int written, format);
        length += written;
    }

    /// <summary>A number that was passed as a float gets a float's digits, so that 0.1 does not read 0.10000000149011612.</summary>
    private void WriteReal(double number)
    {
        int written;
        if ((float)number == number)
            Utf8Formatter.TryFormat((float)number, Rest, out written);
        else
            Utf8Formatter.TryFormat(number, Rest, out written);
        length += written;
    }
}
