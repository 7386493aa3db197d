using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The built-in variables and constants (GLSL 1.20, chapter 7). A shader gets its own object for each that it names.</summary>
internal static class BuiltInVariables
{
    /// <summary>Only built-in names may start with <c>gl_</c> (GLSL 1.20, section 3.7).</summary>
    public static bool IsReservedName(string name) => name is ['g', 'l', '_', ..];

    /// <summary>Returns null if the stage has no built-in variable of that name.</summary>
    public static Variable? Create(string name, ShaderStage stage)
    {
        if (!IsReservedName(name))
            return null;
        Variable? inputOrOutput = stage == ShaderStage.Vertex ? CreateForVertexStage(name) : CreateForFragmentStage(name);
        return inputOrOutput ?? CreateConstant(name) ?? CreateUniform(name);
    }

    private static Variable? CreateForVertexStage(string name) => name switch
    {
        "gl_Vertex" => Attribute(name, "vec4", Slot.Position),
        "gl_Normal" => Attribute(name, "vec3", Slot.Normal),
        "gl_Color" => Attribute(name, "vec4", Slot.Color),
        "gl_SecondaryColor" => Attribute(name, "vec4", Slot.SecondaryColor),
        "gl_FogCoord" => Attribute(name, "float", Slot.Fog),
        [.. "gl_MultiTexCoord", >= '0' and <= '7' and char unit] => Attribute(name, "vec4", Slot.TexCoord0 + (byte)(unit - '0')),

        "gl_Position" => Output(name, Type("vec4"), Slot.Position),
        "gl_PointSize" => Output(name, Type("float"), Slot.PointSize),
        "gl_ClipVertex" => Output(name, Type("vec4"), Slot.ClipVertex),
        "gl_FrontColor" => Output(name, Type("vec4"), Slot.Color),
        "gl_BackColor" => Output(name, Type("vec4"), Slot.BackColor),
        "gl_FrontSecondaryColor" => Output(name, Type("vec4"), Slot.SecondaryColor),
        "gl_BackSecondaryColor" => Output(name, Type("vec4"), Slot.BackSecondaryColor),
        "gl_TexCoord" => Output(name, Type("vec4").ArrayOf(GlslType.Unsized), Slot.TexCoord0),
        "gl_FogFragCoord" => Output(name, Type("float"), Slot.Fog),
        _ => null,
    };

    private static Variable? CreateForFragmentStage(string name) => name switch
    {
        "gl_FragCoord" => Input(name, Type("vec4"), Slot.Position),
        "gl_FrontFacing" => Input(name, Type("bool"), Slot.FrontFacing),
        "gl_Color" => Input(name, Type("vec4"), Slot.Color),
        "gl_SecondaryColor" => Input(name, Type("vec4"), Slot.SecondaryColor),
        "gl_TexCoord" => Input(name, Type("vec4").ArrayOf(GlslType.Unsized), Slot.TexCoord0),
        "gl_FogFragCoord" => Input(name, Type("float"), Slot.Fog),

        // OpenGL 2.0 describes gl_PointCoord although GLSL 1.10 does not, so both versions have it.
        "gl_PointCoord" => Input(name, Type("vec2"), Slot.PointCoord),

        "gl_FragColor" => Output(name, Type("vec4"), Slot.Color),
        "gl_FragData" => Output(name, Type("vec4").ArrayOf(GlslLimits.DrawBuffers), Slot.Data0),
        "gl_FragDepth" => Output(name, Type("float"), Slot.Depth),
        _ => null,
    };

    private static int? ValueOfConstant(string name) => name switch
    {
        "gl_MaxLights" => GlslLimits.Lights,
        "gl_MaxClipPlanes" => GlslLimits.ClipPlanes,
        "gl_MaxTextureUnits" => GlslLimits.TextureUnits,
        "gl_MaxTextureCoords" => GlslLimits.TextureCoords,
        "gl_MaxVertexAttribs" => GlslLimits.VertexAttribs,
        "gl_MaxVertexUniformComponents" or "gl_MaxFragmentUniformComponents" => GlslLimits.UniformComponents,
        "gl_MaxVaryingFloats" => GlslLimits.VaryingFloats,
        "gl_MaxVertexTextureImageUnits" or "gl_MaxTextureImageUnits" => GlslLimits.TextureImageUnits,
        "gl_MaxCombinedTextureImageUnits" => GlslLimits.CombinedTextureImageUnits,
        "gl_MaxDrawBuffers" => GlslLimits.DrawBuffers,
        _ => null,
    };

    private static Variable? CreateConstant(string name)
    {
        if (ValueOfConstant(name) is not int value)
            return null;
        var initializer = new Constant(default, BasicTypes.Int, [Scalar.Of(value)]);
        return new Variable(default, name, BasicTypes.Int, Storage.Const) { Initializer = initializer };
    }

    private static Variable? CreateUniform(string name) =>
        BuiltInState.Find(name) is { } state ? new Variable(default, name, state.Type, Storage.Uniform) { IsReadOnly = true } : null;

    private static GlslType Type(string keyword) => BasicTypes.Find(keyword)!;

    private static Variable Attribute(string name, string type, Slot slot) =>
        new(default, name, Type(type), Storage.Attribute) { Slot = slot, IsReadOnly = true };

    private static Variable Input(string name, GlslType type, Slot slot) =>
        new(default, name, type, Storage.Varying) { Slot = slot, IsReadOnly = true };

    private static Variable Output(string name, GlslType type, Slot slot) => new(default, name, type, Storage.Varying) { Slot = slot };
}
