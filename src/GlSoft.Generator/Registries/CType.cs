namespace GlSoft.Generator.Registries;

/// <summary>A C type of the registry: a name, and how many pointers lead to it.</summary>
internal sealed record CType(string Name, int Indirections, bool IsConst)
{
    public bool IsPointer => Indirections > 0;

    public bool IsVoid => Name == "void" && !IsPointer;

    /// <summary>The C# type with the same layout.</summary>
    public string Managed => Element + new string('*', Indirections);

    /// <summary>The C# type at the end of the pointers.</summary>
    public string Element => Name switch
    {
        "void" => "void",
        "GLenum" => "GLenum",
        "GLboolean" or "GLubyte" or "GLchar" or "GLcharARB" => "byte",
        "GLbyte" => "sbyte",
        "GLshort" => "short",
        "GLushort" => "ushort",
        "GLint" or "GLsizei" => "int",
        "GLuint" or "GLbitfield" or "GLhandleARB" => "uint",
        "GLint64" or "GLint64EXT" => "long",
        "GLuint64" or "GLuint64EXT" => "ulong",
        "GLfloat" or "GLclampf" => "float",
        "GLdouble" or "GLclampd" => "double",
        "GLintptr" or "GLintptrARB" or "GLsizeiptr" or "GLsizeiptrARB" => "nint",
        "GLsync" or "GLDEBUGPROC" or "GLDEBUGPROCARB" or "GLDEBUGPROCKHR" => "nint",
        "GLfixed" or "GLclampx" => "int",
        "GLhalfNV" => "ushort",
        _ => throw new NotSupportedException($"The C type {Name} has no C# counterpart yet."),
    };
}
