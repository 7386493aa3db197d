namespace GlSoft.Fuzz.Catalog;

/// <param name="Name">Its name in the registry.</param>
/// <param name="Type">Its C type, without any pointer.</param>
/// <param name="Indirections">How many pointers lead to that.</param>
/// <param name="IsConst">Whether the memory is only read.</param>
/// <param name="Group">The registry's group of the constants that it takes, or nothing.</param>
/// <param name="Length">The registry's formula for the elements that a pointer covers, or nothing.</param>
internal sealed record Parameter(string Name, string Type, int Indirections, bool IsConst, string Group, string Length)
{
    public bool IsPointer => Indirections > 0;

    public bool HasFloats => Type is "GLfloat" or "GLclampf" or "GLdouble" or "GLclampd";

    /// <summary>The values of a setter such as Lightfv, of which an argument gives the first.</summary>
    public bool IsVector => IsConst && Length == "COMPSIZE(pname)";

    /// <summary>Whether its argument holds the bits of a double.</summary>
    public bool IsReal => IsVector || (HasFloats && !IsPointer);

    public int ElementBytes => Indirections > 1 ? sizeof(long) : Type switch
    {
        "void" or "GLboolean" or "GLbyte" or "GLubyte" or "GLchar" or "GLcharARB" => 1,
        "GLshort" or "GLushort" => 2,
        "GLdouble" or "GLclampd" or "GLint64" or "GLuint64" or "GLint64EXT" or "GLuint64EXT" => 8,
        _ => 4,
    };
}

internal sealed record Function(string Name, Parameter[] Parameters, nint Address)
{
    /// <summary>Not a GL command: makes the other of two sharing contexts current.</summary>
    public static Function Switch { get; } = new("switch", [], 0);

    public int IndexOf(string parameter) => Array.FindIndex(Parameters, candidate => candidate.Name == parameter);
}
