using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

internal enum Storage : byte
{
    Local,
    Global,
    Const,
    Uniform,
    Attribute,

    /// <summary>Also the special variables, such as gl_Position, through which values enter and leave a stage.</summary>
    Varying,
    In,
    Out,
    InOut,
}

/// <summary>A variable or a parameter as one shader knows it. Only the checker changes it.</summary>
internal sealed class Variable(Position position, string name, GlslType type, Storage storage)
{
    public Position Position { get; } = position;

    public string Name { get; } = name;

    /// <summary>A second declaration may give an array its size.</summary>
    public GlslType Type { get; set; } = type;

    public Storage Storage { get; } = storage;

    public bool IsReadOnly { get; init; }

    public bool IsCentroid { get; set; }

    public bool IsInvariant { get; set; }

    /// <summary>Null but for a gl_FragCoord that the shader has declared itself.</summary>
    public CoordinateConventions? Conventions { get; set; }

    /// <summary>The value of a constant, or the initial value of a global variable.</summary>
    public Expression? Initializer { get; set; }

    /// <summary>Where a built-in attribute or varying enters or leaves the stage.</summary>
    public Slot? Slot { get; init; }

    /// <summary>The length that the constant subscripts of an unsized array ask for.</summary>
    public int LengthUsed { get; set; }

    public bool IsUsed { get; set; }

    public bool IsAssigned { get; set; }

    public bool IsBuiltIn => BuiltInVariables.IsReservedName(Name);

    public bool IsGlobal => Storage is Storage.Global or Storage.Uniform or Storage.Attribute or Storage.Varying;

    /// <summary>Its type, with an unsized array as long as its subscripts ask for.</summary>
    public GlslType SizedType => Type.IsUnsized ? Type.Element!.ArrayOf(Math.Max(LengthUsed, 1)) : Type;
}
