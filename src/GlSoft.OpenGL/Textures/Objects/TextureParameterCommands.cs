using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Textures.Samplers;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures.Objects;

/// <summary>Texture parameters (sections 3.8.4 and 6.1.3).</summary>
public static class TextureParameterCommands
{
    public static int TexParameterValueCount(GLenum pname) => pname switch
    {
        GL_TEXTURE_SWIZZLE_RGBA => 4,
        >= GL_TEXTURE_SWIZZLE_R and <= GL_TEXTURE_SWIZZLE_A => 1,
        GL_TEXTURE_PRIORITY or GL_TEXTURE_BASE_LEVEL or GL_TEXTURE_MAX_LEVEL or GL_DEPTH_TEXTURE_MODE or GL_GENERATE_MIPMAP => 1,
        _ => SamplingValues.Count(pname),
    };

    public static void TexParameter(Context gl, GLenum target, GLenum pname, Parameters values)
    {
        if (FindBound(gl, target) is not { } texture)
            return;
        TextureParameters changed = texture.Parameters;
        if (!TrySet(gl, ref changed, texture.Shape == TextureShape.Rectangle, pname, values))
            return;

        // ARB_texture_storage clamps both levels. As in Mesa, one that is set on an immutable texture is stored clamped.
        if (texture.IsImmutable && pname == GL_TEXTURE_BASE_LEVEL)
            changed.BaseLevel = Math.Min(changed.BaseLevel, texture.ImmutableLevels - 1);
        if (texture.IsImmutable && pname == GL_TEXTURE_MAX_LEVEL)
            changed.MaxLevel = Math.Clamp(changed.MaxLevel, texture.BaseLevel, texture.ImmutableLevels - 1);
        if (Bits.AreSame(changed, texture.Parameters))
            return;
        gl.FlushVertices();
        texture.SetParameters(changed);
    }

    public static void GetTexParameter(Context gl, GLenum target, GLenum pname, Results results)
    {
        // The cube map and rectangle extensions list their proxies as targets of the integer query; the core refuses the others.
        bool isProxy = target is GL_PROXY_TEXTURE_CUBE_MAP or GL_PROXY_TEXTURE_RECTANGLE && results.Type == NumberType.Int;
        if ((isProxy ? gl.Textures.Find(TextureTarget.Of(target)) : FindBound(gl, target)) is not { } texture)
            return;
        ref readonly TextureParameters parameters = ref texture.Parameters;
        switch (pname)
        {
            case GL_TEXTURE_PRIORITY: results.Put(parameters.Priority); break;
            case GL_TEXTURE_BORDER_COLOR: results.PutColor(gl.Framebuffers.ClampLikeFragments(parameters.Sampling.BorderColor)); break;
            case GL_TEXTURE_RESIDENT: results.Put(true); break;
            case GL_TEXTURE_IMMUTABLE_FORMAT: results.Put(texture.IsImmutable); break;
            case GL_TEXTURE_BASE_LEVEL: results.Put(parameters.BaseLevel); break;
            case GL_TEXTURE_MAX_LEVEL: results.Put(parameters.MaxLevel); break;
            case GL_DEPTH_TEXTURE_MODE: results.Put(parameters.DepthMode); break;
            case GL_GENERATE_MIPMAP: results.Put(parameters.GeneratesMipmaps); break;
            case >= GL_TEXTURE_SWIZZLE_R and <= GL_TEXTURE_SWIZZLE_A:
                results.Put(parameters.Swizzles[(int)(pname - GL_TEXTURE_SWIZZLE_R)]);
                break;
            case GL_TEXTURE_SWIZZLE_RGBA:
                foreach (GLenum source in parameters.Swizzles)
                    results.Put(source);
                break;
            default: SamplingValues.Get(gl, parameters.Sampling, pname, results); break;
        }
    }

    private static Texture? FindBound(Context gl, GLenum target)
    {
        if (TextureTarget.Of(target) is { IsBinding: true } binding)
            return gl.Textures.Bound(binding.Shape);
        gl.Fail(GL_INVALID_ENUM, $"target {target} is not a texture binding");
        return null;
    }

    /// <summary>Changes a copy, which the caller drops where this fails.</summary>
    private static bool TrySet(Context gl, ref TextureParameters parameters, bool isRectangle, GLenum pname, Parameters values)
    {
        switch (pname)
        {
            case GL_TEXTURE_BASE_LEVEL: return CheckLevel(gl, parameters.BaseLevel = values.Int(), mustBeZero: isRectangle);
            case GL_TEXTURE_MAX_LEVEL: return CheckLevel(gl, parameters.MaxLevel = values.Int(), mustBeZero: false);
            case GL_TEXTURE_PRIORITY: parameters.Priority = Clamp.ToUnit(values.Float()); return true;
            case GL_GENERATE_MIPMAP: parameters.GeneratesMipmaps = values.Bool(); return true;
            case GL_DEPTH_TEXTURE_MODE:
                return (parameters.DepthMode = values.Enum()) is GL_LUMINANCE or GL_INTENSITY or GL_ALPHA or GL_RED
                    || gl.Refuse(GL_INVALID_ENUM, $"{parameters.DepthMode} is not a depth texture mode");
            case >= GL_TEXTURE_SWIZZLE_R and <= GL_TEXTURE_SWIZZLE_A:
                return TrySetSwizzles(gl, ((Span<GLenum>)parameters.Swizzles).Slice((int)(pname - GL_TEXTURE_SWIZZLE_R), 1), values);
            case GL_TEXTURE_SWIZZLE_RGBA when !values.IsScalar: return TrySetSwizzles(gl, parameters.Swizzles, values);
            default: return SamplingValues.TrySet(gl, ref parameters.Sampling, isRectangle, pname, values);
        }
    }

    /// <summary>The error is that of OpenGL 3.3, which corrected the extension's INVALID_OPERATION.</summary>
    private static bool TrySetSwizzles(Context gl, Span<GLenum> swizzles, Parameters values)
    {
        for (int i = 0; i < swizzles.Length; i++)
        {
            if ((swizzles[i] = values.Enum(i)) is not (GL_ZERO or GL_ONE or (>= GL_RED and <= GL_ALPHA)))
                return gl.Refuse(GL_INVALID_ENUM, $"{swizzles[i]} is not a channel, ZERO or ONE");
        }
        return true;
    }

    /// <summary>ARB_texture_rectangle gives two different errors for a rectangle's base level; this is OpenGL 4.5's ruling.</summary>
    private static bool CheckLevel(Context gl, int level, bool mustBeZero) =>
        level < 0 ? gl.Refuse(GL_INVALID_VALUE, $"the level {level} is negative")
        : level == 0 || !mustBeZero || gl.Refuse(GL_INVALID_OPERATION, $"a rectangle texture has no level {level}");
}
