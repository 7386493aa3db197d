using static GlSoft.Conformance.Scenes.Gl;
using static GlSoft.Conformance.Scenes.Props;

namespace GlSoft.Conformance.Scenes;

/// <summary>
/// Layers that each fill the window, in perspective and from back to front, under one common state after another.
/// No state may fall off a cliff: each must be at least as fast as on llvmpipe.
/// </summary>
internal static unsafe class CliffScenes
{
    private const int Layers = 4, Size = 256;

    public static IEnumerable<Scene> All =>
    [
        Of("gouraud", () => glDisable(GL_TEXTURE_2D)),
        Of("nearest", () => Texture(GL_NEAREST)),
        Of("bilinear", () => Texture()),
        Of("mipmap-nearest", () => Texture(GL_LINEAR_MIPMAP_NEAREST), reach: 12),
        Of("trilinear", () => Texture(GL_LINEAR_MIPMAP_LINEAR), reach: 12),
        Of("anisotropic", Anisotropic, reach: 12),
        Of("clamp", () => Texture(wrap: GL_CLAMP), reach: 1.5f),
        Of("clamp-to-edge", () => Texture(wrap: GL_CLAMP_TO_EDGE), reach: 1.5f),
        Of("clamp-to-border", () => Texture(wrap: GL_CLAMP_TO_BORDER), reach: 1.5f),
        Of("mirrored-repeat", () => Texture(wrap: GL_MIRRORED_REPEAT)),
        Of("npot", () => Texture(size: 300)),
        Of("npot-trilinear", () => Texture(GL_LINEAR_MIPMAP_LINEAR, size: 300), reach: 12),
        Of("large-texture", () => Texture(size: 4096), reach: 1),
        Of("rgb5", () => Texture(format: GL_RGB5)),
        Of("rgba4", () => Texture(format: GL_RGBA4)),
        Of("rgba16", () => Texture(format: GL_RGBA16)),
        Of("luminance", () => Texture(format: GL_LUMINANCE8)),
        Of("luminance-alpha", () => Blended(GL_LUMINANCE8_ALPHA8)),
        Of("s3tc-dxt1", () => Compressed(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8)),
        Of("s3tc-dxt5", () => Compressed(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 16)),
        Of("rectangle", Rectangle, reach: 300),
        Of("cube", Cube),
        Of("volume", Volume),
        Of("shadow", Shadow, reach: 1),
        Of("multitexture", () => SecondUnit(GL_MODULATE)),
        Of("combine", () => Combine(GL_INTERPOLATE)),
        Of("dot3", () => Combine(GL_DOT3_RGB)),
        Of("fog-linear", () => Fog(GL_LINEAR)),
        Of("fog-exp2", () => Fog(GL_EXP2)),
        Of("alpha-test", AlphaTest),
        Of("blend", () => Blended(GL_RGBA8)),
        Of("stencil", Stencil),
        Of("logic-op", LogicOp),
        new("fill-layers", Goal: 2, _ => ManyLayers()),
    ];

    /// <summary><paramref name="reach"/> is the span of the texture coordinates across a layer.</summary>
    private static Scene Of(string name, Action prepare, float reach = 4) => new("cliff-" + name, Goal: 1, _ =>
    {
        glMatrixMode(GL_PROJECTION);
        MultiplyByPerspective();
        glMatrixMode(GL_MODELVIEW);
        glEnable(GL_DEPTH_TEST);
        prepare();
        return frame =>
        {
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            for (int layer = Layers; layer > 0; layer--)
            {
                // Without the wait, only the nearest of the opaque layers would be shaded.
                DrawLayer(layer, frame, reach);
                glFinish();
            }
        };
    });

    /// <summary>So much blended drawing in a frame that nothing else counts, the X server's copy included.</summary>
    private static DrawFrame ManyLayers()
    {
        glMatrixMode(GL_PROJECTION);
        MultiplyByPerspective();
        glMatrixMode(GL_MODELVIEW);
        Texture(GL_LINEAR_MIPMAP_LINEAR);
        EnableBlending();
        return frame =>
        {
            glClear(GL_COLOR_BUFFER_BIT);
            for (int layer = 4 * Layers; layer > 0; layer--)
                DrawLayer(layer, frame, reach: 12);
        };
    }

    private static void DrawLayer(int layer, int frame, float reach)
    {
        glLoadIdentity();
        glScalef(layer + 1, layer + 1, layer + 1);
        glTranslatef(0, 0, -1.2f);
        glRotatef(-30, 1, 0, 0);
        glRotatef((20 * layer) + frame, 0, 0, 1);
        glScalef(1.15f, 1.15f, 1);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++)
        {
            float x = corner is 1 or 2 ? 1 : -1, y = corner < 2 ? -1 : 1;
            glColor4ub(255, (byte)(255 - (40 * corner)), (byte)(135 + (40 * corner)), 255);
            glTexCoord3f((x + 0.7f) * reach / 2, (y + 0.7f) * reach / 2, 0.5f + (0.2f * x));
            glMultiTexCoord2f(GL_TEXTURE1, x, y);
            glVertex2f(x, y);
        }
        glEnd();
    }

    private static void Texture(int filter = GL_LINEAR, int wrap = GL_REPEAT, int size = Size, int format = GL_RGBA8)
    {
        NewTexture(GL_TEXTURE_2D, filter, wrap);
        FillTexture(GL_TEXTURE_2D, size, size, format);
    }

    private static void Anisotropic()
    {
        Texture(GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    }

    private static void Blended(int format)
    {
        Texture(format: format);
        EnableBlending();
    }

    /// <summary>Any bytes are valid blocks, and the same ones give both drivers the same picture.</summary>
    private static void Compressed(uint format, int blockBytes)
    {
        byte[] blocks = new byte[Size * Size / 16 * blockBytes];
        new Random(1).NextBytes(blocks);
        NewTexture(GL_TEXTURE_2D);
        fixed (byte* data = blocks)
            glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, Size, Size, 0, blocks.Length, data);
    }

    private static void Rectangle()
    {
        NewTexture(GL_TEXTURE_RECTANGLE_ARB, GL_LINEAR, GL_CLAMP_TO_EDGE);
        FillTexture(GL_TEXTURE_RECTANGLE_ARB, 300, 200);
    }

    private static void Cube()
    {
        NewTexture(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_CLAMP_TO_EDGE);
        for (int face = 0; face < 6; face++)
            FillTexture(GL_TEXTURE_CUBE_MAP_POSITIVE_X + (uint)face, Size, Size, seed: face);
        glMatrixMode(GL_TEXTURE);
        glTranslatef(-1.4f, -1.4f, 0);
        glMatrixMode(GL_MODELVIEW);
    }

    private static void Volume()
    {
        NewTexture(GL_TEXTURE_3D);
        fixed (byte* texels = Pattern(64, 64 * 64, 4))
            glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 64, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    private static void Shadow()
    {
        NewTexture(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        fixed (byte* depths = Pattern(512, 512, 1))
            glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 512, 512, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, depths);
    }

    private static void SecondUnit(int mode)
    {
        Texture();
        glActiveTexture(GL_TEXTURE1);
        Texture(size: Size / 2);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    }

    private static void Combine(int function)
    {
        SecondUnit(GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function);
        glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE2_RGB, GL_TEXTURE);
        glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    }

    private static void Fog(int mode)
    {
        Texture();
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, mode);
        glFogf(GL_FOG_END, 5);
        glFogf(GL_FOG_DENSITY, 0.3f);
    }

    private static void AlphaTest()
    {
        Texture();
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.5f);
    }

    private static void Stencil()
    {
        Texture();
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_GREATER, Layers - 1, 0xFF);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    }

    private static void LogicOp()
    {
        Texture();
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(GL_COPY_INVERTED);
    }
}
