using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Tree;

/// <summary>Where a variable lives (GLSL 1.20, section 4.3), or which way a parameter is copied (section 4.4).</summary>
internal enum Storage : byte
{
    Local,

    /// <summary>A variable outside functions that has no qualifier.</summary>
    Global,

    /// <summary>A constant takes no memory, because its value replaces its name.</summary>
    Const,
    Uniform,
    Attribute,

    /// <summary>This includes the special variables, such as gl_Position, through which values enter and leave a stage.</summary>
    Varying,
    In,
    Out,
    InOut,
}

/// <summary>
/// A variable or a parameter as one shader knows it. It does not change after that shader is compiled: the linker merges the global
/// variables of several shaders into objects of its own.
/// </summary>
internal sealed class Variable(Position position, string name, GlslType type, Storage storage)
{
    public Position Position { get; } = position;

    public string Name { get; } = name;

    /// <summary>This changes only when an array without a size is given one.</summary>
    public GlslType Type { get; set; } = type;

    public Storage Storage { get; } = storage;

    public bool IsReadOnly { get; init; }

    public bool IsCentroid { get; set; }

    public bool IsInvariant { get; set; }

    /// <summary>The layout of gl_FragCoord. It is null unless the shader declares that variable itself.</summary>
    public CoordinateConventions? Conventions { get; set; }

    /// <summary>The value of a constant or the initial value of a variable, converted to its type.</summary>
    public Expression? Initializer { get; set; }

    /// <summary>The slot through which a built-in attribute or varying enters or leaves the stage.</summary>
    public Slot? Slot { get; init; }

    /// <summary>For an array without a size, this is one more than its highest subscript.</summary>
    public int LengthUsed { get; set; }

    /// <summary>Whether any expression names it, even one that never runs.</summary>
    public bool IsUsed { get; set; }

    /// <summary>Whether any expression writes it, even one that never runs.</summary>
    public bool IsAssigned { get; set; }

    public bool IsBuiltIn => BuiltInVariables.IsReservedName(Name);

    public bool IsGlobal => Storage is Storage.Global or Storage.Uniform or Storage.Attribute or Storage.Varying;

    /// <summary>Its type, in which an array without a size is as long as its subscripts need.</summary>
    public GlslType SizedType => Type.IsUnsized ? Type.Element!.ArrayOf(Math.Max(LengthUsed, 1)) : Type;
}
