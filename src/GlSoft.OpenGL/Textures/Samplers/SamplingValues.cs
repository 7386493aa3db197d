using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Textures.Samplers;

/// <summary>Sets and queries <see cref="SamplingParameters"/> by name, for textures and for sampler objects.</summary>
internal static class SamplingValues
{
    public static int Count(GLenum pname) => pname switch
    {
        GL_TEXTURE_BORDER_COLOR => 4,
        GL_TEXTURE_MIN_FILTER or GL_TEXTURE_MAG_FILTER or GL_TEXTURE_WRAP_S or GL_TEXTURE_WRAP_T or GL_TEXTURE_WRAP_R
            or GL_TEXTURE_MIN_LOD or GL_TEXTURE_MAX_LOD or GL_TEXTURE_LOD_BIAS or GL_TEXTURE_MAX_ANISOTROPY
            or GL_TEXTURE_COMPARE_MODE or GL_TEXTURE_COMPARE_FUNC or GL_TEXTURE_SRGB_DECODE_EXT => 1,
        _ => 0,
    };

    /// <summary>Changes a copy, which the caller drops where this fails.</summary>
    public static bool TrySet(Context gl, ref SamplingParameters sampling, bool isRectangle, GLenum pname, Parameters values)
    {
        switch (pname)
        {
            case GL_TEXTURE_WRAP_S: return CheckWrap(gl, sampling.WrapS = values.Enum(), isRectangle);
            case GL_TEXTURE_WRAP_T: return CheckWrap(gl, sampling.WrapT = values.Enum(), isRectangle);
            case GL_TEXTURE_WRAP_R: return CheckWrap(gl, sampling.WrapR = values.Enum(), isRectangle);
            case GL_TEXTURE_MIN_FILTER: return CheckFilter(gl, sampling.MinFilter = values.Enum(), allowsMipmaps: !isRectangle);
            case GL_TEXTURE_MAG_FILTER: return CheckFilter(gl, sampling.MagFilter = values.Enum(), allowsMipmaps: false);
            case GL_TEXTURE_BORDER_COLOR when !values.IsScalar: sampling.BorderColor = values.Color(); return true;
            case GL_TEXTURE_MIN_LOD: sampling.MinLod = Clamp.ToNumber(values.Float()); return true;
            case GL_TEXTURE_MAX_LOD: sampling.MaxLod = Clamp.ToNumber(values.Float()); return true;
            case GL_TEXTURE_LOD_BIAS: sampling.LodBias = values.Float(); return true;
            case GL_TEXTURE_MAX_ANISOTROPY:
                return (sampling.Anisotropy = values.Float()) >= 1
                    || gl.Refuse(GL_INVALID_VALUE, $"the anisotropy {sampling.Anisotropy} is less than 1");
            case GL_TEXTURE_COMPARE_MODE:
                return (sampling.CompareMode = values.Enum()) is GL_NONE or GL_COMPARE_R_TO_TEXTURE
                    || gl.Refuse(GL_INVALID_ENUM, $"{sampling.CompareMode} is not a comparison mode");
            case GL_TEXTURE_COMPARE_FUNC:
                return (sampling.CompareFunction = values.Enum()) is >= GL_NEVER and <= GL_ALWAYS
                    || gl.Refuse(GL_INVALID_ENUM, $"{sampling.CompareFunction} is not a comparison");
            case GL_TEXTURE_SRGB_DECODE_EXT:
                return (sampling.SrgbDecode = values.Enum()) is GL_DECODE_EXT or GL_SKIP_DECODE_EXT
                    || gl.Refuse(GL_INVALID_ENUM, $"{sampling.SrgbDecode} is not DECODE or SKIP_DECODE");
            default: return gl.Refuse(GL_INVALID_ENUM, $"pname {pname} is not a parameter that this command can set");
        }
    }

    public static void Get(Context gl, in SamplingParameters sampling, GLenum pname, Results results)
    {
        switch (pname)
        {
            case GL_TEXTURE_MIN_FILTER: results.Put(sampling.MinFilter); break;
            case GL_TEXTURE_MAG_FILTER: results.Put(sampling.MagFilter); break;
            case GL_TEXTURE_WRAP_S: results.Put(sampling.WrapS); break;
            case GL_TEXTURE_WRAP_T: results.Put(sampling.WrapT); break;
            case GL_TEXTURE_WRAP_R: results.Put(sampling.WrapR); break;
            case GL_TEXTURE_BORDER_COLOR: results.PutColor(sampling.BorderColor); break;
            case GL_TEXTURE_MIN_LOD: results.Put(sampling.MinLod); break;
            case GL_TEXTURE_MAX_LOD: results.Put(sampling.MaxLod); break;
            case GL_TEXTURE_LOD_BIAS: results.Put(sampling.LodBias); break;
            case GL_TEXTURE_MAX_ANISOTROPY: results.Put(sampling.Anisotropy); break;
            case GL_TEXTURE_COMPARE_MODE: results.Put(sampling.CompareMode); break;
            case GL_TEXTURE_COMPARE_FUNC: results.Put(sampling.CompareFunction); break;
            case GL_TEXTURE_SRGB_DECODE_EXT: results.Put(sampling.SrgbDecode); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter that this command can query"); break;
        }
    }

    private static bool CheckWrap(Context gl, GLenum mode, bool isRectangle)
    {
        if (SamplingParameters.ToWrap(mode) == null)
            return gl.Refuse(GL_INVALID_ENUM, $"{mode} is not a wrap mode");
        if (isRectangle && !SamplingParameters.IsClamp(mode))
            return gl.Refuse(GL_INVALID_ENUM, $"a rectangle texture neither repeats nor mirrors, as {mode} does");
        return ApiGuards.CheckValue(gl, mode);
    }

    private static bool CheckFilter(Context gl, GLenum filter, bool allowsMipmaps) =>
        filter is GL_NEAREST or GL_LINEAR
        || (allowsMipmaps && filter is >= GL_NEAREST_MIPMAP_NEAREST and <= GL_LINEAR_MIPMAP_LINEAR)
        || gl.Refuse(GL_INVALID_ENUM, $"{filter} is not a filter that this parameter and target allow");
}
