using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace GlSoft.Driver.Tests.AssemblyPrograms;

/// <summary>Loads programs from memory that ends at a guard page, and so has no terminator.</summary>
public abstract unsafe class AssemblyTest() : GeometryTest(8, 8)
{
    protected const GLEnum Vertex = GL_VERTEX_PROGRAM_ARB, Fragment = GL_FRAGMENT_PROGRAM_ARB;

    protected static string ErrorString => Marshal.PtrToStringUTF8((nint)gl.GetString(GL_PROGRAM_ERROR_STRING_ARB))!;

    public static void Load(GLEnum target, string text)
    {
        using var memory = GuardedMemory.Of<byte>(Encoding.Latin1.GetBytes(text));
        gl.ProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, text.Length, memory.Data);
    }

    /// <summary>Loads the statements into the bound program, and enables it.</summary>
    public static void Use(GLEnum target, string statements)
    {
        Load(target, $"!!ARB{(target == Vertex ? 'v' : 'f')}p1.0\n{statements}\nEND");
        Assert.Equal("", ErrorString);
        gl.Enable(target);
    }

    protected static int Property(GLEnum target, GLEnum name)
    {
        int value = -1;
        gl.GetProgramivARB(target, name, &value);
        return value;
    }

    protected static void SetLocal(GLEnum target, uint index, Vector4 value) =>
        gl.ProgramLocalParameter4fvARB(target, index, (float*)&value);

    protected static void SetEnvironment(GLEnum target, uint index, Vector4 value) =>
        gl.ProgramEnvParameter4fvARB(target, index, (float*)&value);

    protected static void Fill() => gl.Rectf(-1, -1, 1, 1);

    /// <summary>What the vertex program writes to result.texcoord for a point at the origin, as floats.</summary>
    protected Vector4 TexCoordResult() => Assert.Single(VerticesOf(() => Draw(GL_POINTS, Vector3.Zero), room: 16)).TexCoord;

    /// <summary>What the vertex statements leave in the temporary r.</summary>
    protected Vector4 Evaluate(string statements)
    {
        Use(Vertex, $"TEMP r; MOV result.position, {{0, 0, 0, 1}}; {statements}; MOV result.texcoord, r;");
        return TexCoordResult();
    }
}
