using System.Runtime.InteropServices;
using System.Text;
using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

/// <summary>What the memory behind a pointer holds, given the pointer's argument.</summary>
internal static class Contents
{
    private static readonly string[] Texts =
    [
        """
        uniform int pick; uniform vec4 offsets[2]; attribute vec3 extra; varying vec4 place;
        void main() { place = gl_MultiTexCoord0 + offsets[pick]; gl_FrontColor = gl_Color;
            gl_PointSize = extra.x; gl_Position = ftransform(); }
        """,
        """
        uniform sampler2D image; varying vec4 place;
        void main() { if (place.x > 6.0) discard; gl_FragColor = texture2DProj(image, place, place.z) * gl_Color; gl_FragDepth = place.y; }
        """,
        """
        !!ARBvp1.0
        ADDRESS a; PARAM p[4] = { program.env[0..3] }; ARL a.x, vertex.texcoord.x; ADD result.position, vertex.position, p[a.x + 1];
        MOV result.texcoord, vertex.texcoord; MOV result.color, vertex.color; END
        """,
        """
        !!ARBfp1.0
        OPTION ARB_fog_exp; TEMP t; TXB t, fragment.texcoord, texture[0], 2D; KIL t;
        MAD result.color, t, fragment.color, program.local[0]; END
        """,
        "pick", "offsets[1]", "extra", "image", "gl_Color", "offsets[4294967296]", "",
    ];

    public static byte[] Text(long argument) => Encoding.ASCII.GetBytes(Texts[(ulong)(argument - 1) % (ulong)Texts.Length]);

    /// <summary>Text is cut, or padded with spaces, to a length that the call states.</summary>
    public static void FillWithText(Span<byte> memory, long argument, bool isTerminated)
    {
        byte[] text = Text(argument);
        memory.Fill(isTerminated ? (byte)0 : (byte)' ');
        text.AsSpan(0, Math.Min(text.Length, memory.Length)).CopyTo(memory);
    }

    public static void Fill(Span<byte> memory, Parameter parameter, long argument)
    {
        var random = new Random((int)(argument ^ (argument >> 32)));
        if (parameter.Type == "void")
        {
            FillUntyped(memory, random, argument);
            return;
        }
        int size = parameter.ElementBytes;
        for (int i = 0; i < memory.Length; i += size)
        {
            double value = parameter.IsVector && i == 0 ? BitConverter.Int64BitsToDouble(argument)
                : parameter.HasFloats ? random.Real(edgesOneIn: 40)
                : parameter.Type == "GLenum" ? random.Pick([0, 0x404, 0x405, 0x8CE0, 0x8CE1, 0x8CE3, 0x8CE4])
                : random.Integer();
            long bits = !parameter.HasFloats ? (long)value
                : size == 8 ? BitConverter.DoubleToInt64Bits(value)
                : BitConverter.SingleToInt32Bits((float)value);
            MemoryMarshal.AsBytes(new Span<long>(ref bits))[..size].CopyTo(memory[i..]);
        }
    }

    public static void FillWithIndices(Span<byte> memory, int indexBytes, int limit, long argument)
    {
        var random = new Random((int)argument);
        memory.Clear();
        for (int i = 0; i < memory.Length; i += indexBytes)
            memory[i] = (byte)random.Next(limit);
    }

    /// <summary>Floats that can be drawn, small numbers such as indices, or noise.</summary>
    private static void FillUntyped(Span<byte> memory, Random random, long argument)
    {
        random.NextBytes(memory);
        if (argument % 4 == 0)
        {
            foreach (ref float value in MemoryMarshal.Cast<byte, float>(memory))
                value = (float)random.Real(edgesOneIn: 200);
        }
        else if (argument % 4 == 1)
        {
            foreach (ref ushort value in MemoryMarshal.Cast<byte, ushort>(memory))
                value %= 8;
        }
    }
}
