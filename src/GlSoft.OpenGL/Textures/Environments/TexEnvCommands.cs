using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Textures.Environments;

/// <summary>Texture environments (sections 3.8.13 and 6.1.3), with the unit's bias and its coordinates on point sprites.</summary>
public static class TexEnvCommands
{
    private enum Setting
    {
        None,
        Mode,
        Color,
        LodBias,
        CoordReplace,
        Function,
        Scale,
        Source,
        Operand,
    }

    public static int TexEnvValueCount(GLenum target, GLenum pname) => Find(target, pname).Setting switch
    {
        Setting.None => 0,
        Setting.Color => 4,
        _ => 1,
    };

    public static void TexEnv(Context gl, GLenum target, GLenum pname, Parameters values)
    {
        Name name = Find(target, pname);
        if (name.Setting == Setting.CoordReplace)
        {
            if (gl.Textures.CheckHasCoordinates())
                SetCoordReplace(gl, values.Int());
            return;
        }
        TextureUnit unit = gl.Textures.Active;
        TextureEnvironment changed = unit.Environment;
        if (!TrySet(gl, ref changed, name, target, pname, values) || Bits.AreSame(changed, unit.Environment))
            return;
        gl.FlushVertices();
        unit.Environment = changed;
        unit.EnvironmentChanged = true;
        gl.Dirty |= Dirty.Textures;
    }

    public static void GetTexEnv(Context gl, GLenum target, GLenum pname, Results results)
    {
        Name name = Find(target, pname);
        ref readonly TextureEnvironment environment = ref gl.Textures.Active.Environment;
        ref readonly CombineSettings half = ref name.IsAlpha ? ref environment.Alpha : ref environment.Rgb;
        switch (name.Setting)
        {
            case Setting.Mode: results.Put(environment.Mode); break;
            case Setting.Color: results.PutColor(gl.Framebuffers.ClampLikeFragments(environment.Color)); break;
            case Setting.LodBias: results.Put(environment.LodBias); break;
            case Setting.CoordReplace when !gl.Textures.CheckHasCoordinates(): break;
            case Setting.CoordReplace: results.Put((gl.Points.SpriteUnits >> gl.Textures.ActiveUnit) & 1); break;
            case Setting.Function: results.Put(half.Function); break;
            case Setting.Scale: results.Put(1 << half.ScaleShift); break;
            case Setting.Source: results.Put(half.Sources[name.Argument]); break;
            case Setting.Operand: results.Put(half.Operands[name.Argument]); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of target {target}"); break;
        }
    }

    private static Name Find(GLenum target, GLenum pname) => (target, pname) switch
    {
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => new(Setting.Mode),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => new(Setting.Color),
        (GL_TEXTURE_ENV, GL_COMBINE_RGB or GL_COMBINE_ALPHA) => new(Setting.Function, pname == GL_COMBINE_ALPHA),
        (GL_TEXTURE_ENV, GL_RGB_SCALE or GL_ALPHA_SCALE) => new(Setting.Scale, pname == GL_ALPHA_SCALE),
        (GL_TEXTURE_ENV, >= GL_SOURCE0_RGB and <= GL_SOURCE3_RGB_NV) => new(Setting.Source, false, pname - GL_SOURCE0_RGB),
        (GL_TEXTURE_ENV, >= GL_SOURCE0_ALPHA and <= GL_SOURCE3_ALPHA_NV) => new(Setting.Source, true, pname - GL_SOURCE0_ALPHA),
        (GL_TEXTURE_ENV, >= GL_OPERAND0_RGB and <= GL_OPERAND3_RGB_NV) => new(Setting.Operand, false, pname - GL_OPERAND0_RGB),
        (GL_TEXTURE_ENV, >= GL_OPERAND0_ALPHA and <= GL_OPERAND3_ALPHA_NV) => new(Setting.Operand, true, pname - GL_OPERAND0_ALPHA),
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => new(Setting.LodBias),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => new(Setting.CoordReplace),
        _ => default,
    };

    /// <summary>Changes a copy, which the caller drops where this fails.</summary>
    private static bool TrySet(Context gl, ref TextureEnvironment environment, Name name, GLenum target, GLenum pname, Parameters values)
    {
        bool takesEnum = name.Setting is Setting.Mode or Setting.Function or Setting.Source or Setting.Operand;
        if (takesEnum && !ApiGuards.CheckValue(gl, values.Enum()))
            return false;
        ref CombineSettings half = ref name.IsAlpha ? ref environment.Alpha : ref environment.Rgb;
        switch (name.Setting)
        {
            case Setting.Color when !values.IsScalar:
                environment.Color = Clamp.ToNumber(values.Color());
                return true;
            case Setting.LodBias:
                environment.LodBias = values.Float();
                return true;
            case Setting.Mode:
                return IsMode(environment.Mode = values.Enum())
                    || gl.Refuse(GL_INVALID_ENUM, $"{environment.Mode} is not a texture function");
            case Setting.Function:
                return IsFunction(half.Function = values.Enum(), name.IsAlpha)
                    || gl.Refuse(GL_INVALID_ENUM, $"{half.Function} is not a combiner for {pname}");
            case Setting.Source:
                return IsSource(half.Sources[name.Argument] = values.Enum())
                    || gl.Refuse(GL_INVALID_ENUM, $"{values.Enum()} is not a source");
            case Setting.Operand:
                return IsOperand(half.Operands[name.Argument] = values.Enum(), name.IsAlpha)
                    || gl.Refuse(GL_INVALID_ENUM, $"{values.Enum()} is not an operand for {pname}");
            case Setting.Scale:
                half.ScaleShift = values.Int() / 2;
                return values.Float() is 1 or 2 or 4 || gl.Refuse(GL_INVALID_VALUE, $"the scale {values.Float()} is not 1, 2 or 4");
            default:
                return gl.Refuse(GL_INVALID_ENUM, $"pname {pname} is not a parameter of target {target} that this command can set");
        }
    }

    private static void SetCoordReplace(Context gl, int value)
    {
        if (value is not (0 or 1))
        {
            gl.Fail(GL_INVALID_VALUE, $"the value {value} is not TRUE or FALSE");
            return;
        }
        int unit = gl.Textures.ActiveUnit;
        gl.Change(ref gl.Points.SpriteUnits, (byte)((gl.Points.SpriteUnits & ~(1 << unit)) | (value << unit)), Dirty.Raster);
    }

    private static bool IsMode(GLenum mode) =>
        mode is GL_MODULATE or GL_REPLACE or GL_REPLACE_EXT or GL_DECAL or GL_BLEND or GL_ADD or GL_COMBINE or GL_COMBINE4_NV;

    private static bool IsFunction(GLenum function, bool isAlpha) => function switch
    {
        GL_REPLACE or GL_MODULATE or GL_ADD or GL_ADD_SIGNED or GL_INTERPOLATE or GL_SUBTRACT => true,
        GL_MODULATE_ADD_ATI or GL_MODULATE_SIGNED_ADD_ATI or GL_MODULATE_SUBTRACT_ATI => true,
        GL_DOT3_RGB or GL_DOT3_RGBA or GL_DOT3_RGB_EXT or GL_DOT3_RGBA_EXT => !isAlpha,
        _ => false,
    };

    private static bool IsSource(GLenum source) =>
        source is GL_TEXTURE or GL_CONSTANT or GL_PRIMARY_COLOR or GL_PREVIOUS or GL_ZERO or GL_ONE
            || source - GL_TEXTURE0 < TextureLimits.Units;

    private static bool IsOperand(GLenum operand, bool isAlpha) =>
        operand is GL_SRC_ALPHA or GL_ONE_MINUS_SRC_ALPHA || (!isAlpha && operand is GL_SRC_COLOR or GL_ONE_MINUS_SRC_COLOR);

    private readonly struct Name(Setting setting, bool isAlpha = false, uint argument = 0)
    {
        public Setting Setting => setting;

        public bool IsAlpha => isAlpha;

        public int Argument => (int)argument;
    }
}
