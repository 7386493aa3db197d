using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The variables and constants of GLSL 1.20, chapter 7.</summary>
internal static class BuiltInVariables
{
    public static Variable? Create(string name, Dialect dialect)
    {
        Variable? own = dialect.Stage == ShaderStage.Vertex ? OfVertices(name) : OfFragments(name);
        if (own != null)
            return own;
        if (ConstantOf(name) is int value)
            return new Variable(default, name, BasicTypes.Int, Storage.Const)
            {
                Initializer = new Constant(default, BasicTypes.Int, [value]),
            };
        return BuiltInState.Find(name) is { } state ? new Variable(default, name, state.Type, Storage.Uniform) { IsReadOnly = true } : null;
    }

    private static Variable? OfVertices(string name) => name switch
    {
        "gl_Vertex" => Attribute(name, 4, Slot.Position),
        "gl_Normal" => Attribute(name, 3, Slot.Normal),
        "gl_Color" => Attribute(name, 4, Slot.Color),
        "gl_SecondaryColor" => Attribute(name, 4, Slot.SecondaryColor),
        "gl_FogCoord" => Attribute(name, 1, Slot.Fog),
        [.. "gl_MultiTexCoord", >= '0' and <= '7' and char unit] => Attribute(name, 4, Slot.TexCoord0 + (byte)(unit - '0')),

        "gl_Position" => Output(name, BasicTypes.Vector(4), Slot.Position),
        "gl_PointSize" => Output(name, BasicTypes.Float, Slot.PointSize),
        "gl_ClipVertex" => Output(name, BasicTypes.Vector(4), Slot.ClipVertex),
        "gl_FrontColor" => Output(name, BasicTypes.Vector(4), Slot.Color),
        "gl_BackColor" => Output(name, BasicTypes.Vector(4), Slot.BackColor),
        "gl_FrontSecondaryColor" => Output(name, BasicTypes.Vector(4), Slot.SecondaryColor),
        "gl_BackSecondaryColor" => Output(name, BasicTypes.Vector(4), Slot.BackSecondaryColor),
        "gl_TexCoord" => Output(name, BasicTypes.Vector(4).ArrayOf(0), Slot.TexCoord0),
        "gl_FogFragCoord" => Output(name, BasicTypes.Float, Slot.Fog),
        _ => null,
    };

    private static Variable? OfFragments(string name) => name switch
    {
        "gl_FragCoord" => Input(name, BasicTypes.Vector(4), Slot.Position),
        "gl_FrontFacing" => Input(name, BasicTypes.Bool, Slot.FrontFacing),
        "gl_Color" => Input(name, BasicTypes.Vector(4), Slot.Color),
        "gl_SecondaryColor" => Input(name, BasicTypes.Vector(4), Slot.SecondaryColor),
        "gl_TexCoord" => Input(name, BasicTypes.Vector(4).ArrayOf(0), Slot.TexCoord0),
        "gl_FogFragCoord" => Input(name, BasicTypes.Float, Slot.Fog),

        // OpenGL 2.0 had it before the language did, so it is there in both versions.
        "gl_PointCoord" => Input(name, BasicTypes.Vector(2), Slot.PointCoord),

        "gl_FragColor" => Output(name, BasicTypes.Vector(4), Slot.Color),
        "gl_FragData" => Output(name, BasicTypes.Vector(4).ArrayOf(GlslLimits.DrawBuffers), Slot.Data0),
        "gl_FragDepth" => Output(name, BasicTypes.Float, Slot.Depth),
        _ => null,
    };

    private static int? ConstantOf(string name) => name switch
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

    private static Variable Attribute(string name, int size, Slot slot) =>
        new(default, name, BasicTypes.Vector(size), Storage.Attribute) { Slot = slot, IsReadOnly = true };

    private static Variable Input(string name, GlslType type, Slot slot) =>
        new(default, name, type, Storage.Varying) { Slot = slot, IsReadOnly = true };

    private static Variable Output(string name, GlslType type, Slot slot) => new(default, name, type, Storage.Varying) { Slot = slot };
}
