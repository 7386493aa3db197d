using static GlSoft.Conformance.Scenes.Gl;
using static GlSoft.Conformance.Scenes.Props;

namespace GlSoft.Conformance.Scenes;

/// <summary>What toolkits draw in two dimensions: small blended quads, text, and rectangles of pixels.</summary>
internal static unsafe class InterfaceScenes
{
    private const int GlyphWidth = 8, GlyphHeight = 13, Glyphs = 96;

    public static IEnumerable<Scene> All =>
    [
        Of("ui-quads", Widgets),
        Of("ui-bitmap-text", options => Text(options, inLists: false)),
        Of("ui-bitmap-lists", options => Text(options, inLists: true)),
        Of("ui-drawpixels", options => DrawPixels(options, options.Width, options.Height, blends: false)),
        Of("ui-drawpixels-icons", options => DrawPixels(options, 32, 32, blends: true)),
        Of("ui-readpixels-rgba", options => ReadPixels(options, GL_RGBA)),
        Of("ui-readpixels-rgb", options => ReadPixels(options, GL_RGB)),
        Of("ui-copypixels", Scroll),
    ];

    private static Scene Of(string name, Func<SceneOptions, DrawFrame> prepare) => new(name, Goal: 2, options =>
    {
        UsePixelCoordinates(options);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glClearColor(0.15f, 0.17f, 0.22f, 1);
        DrawFrame draw = prepare(options);
        return frame =>
        {
            glClear(GL_COLOR_BUFFER_BIT);
            draw(frame);
        };
    });

    /// <summary>Each quad has its own matrix, colour and texture or none; scissor box and blending change now and then.</summary>
    private static DrawFrame Widgets(SceneOptions options)
    {
        uint[] icons = new uint[16];
        for (int icon = 0; icon < icons.Length; icon++)
        {
            icons[icon] = NewTexture(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
            FillTexture(GL_TEXTURE_2D, 32, 32, seed: icon);
        }
        EnableBlending();
        return frame =>
        {
            glEnable(GL_SCISSOR_TEST);
            for (int widget = 0; widget < 5000; widget++)
            {
                if (widget % 50 == 0)
                {
                    glScissor(widget % 7, widget % 11, options.Width - 20, options.Height - 20);
                    glBlendFunc(GL_SRC_ALPHA, widget % 400 == 0 ? (uint)GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
                }
                if (widget % 3 == 0)
                    glDisable(GL_TEXTURE_2D);
                else
                    glEnable(GL_TEXTURE_2D);
                glBindTexture(GL_TEXTURE_2D, icons[widget % icons.Length]);
                glColor4ub((byte)(widget * 7), (byte)(widget * 13), 255, 200);
                glPushMatrix();
                glTranslatef(((widget * 37) + frame) % options.Width, widget * 53 % options.Height, 0);
                Quad(0, 0, 12 + (widget % 20), 16);
                glPopMatrix();
            }
            glDisable(GL_SCISSOR_TEST);
        };
    }

    /// <summary>A window full of characters, given as GLUT gives them or from display lists as glXUseXFont makes them.</summary>
    private static DrawFrame Text(SceneOptions options, bool inLists)
    {
        byte[] font = new byte[Glyphs * GlyphHeight];
        new Random(1).NextBytes(font);
        void Glyph(int code)
        {
            fixed (byte* bits = &font[code * GlyphHeight])
                glBitmap(GlyphWidth - 1, GlyphHeight, 0, 0, GlyphWidth, 0, bits);
        }

        uint lists = glGenLists(Glyphs);
        for (int code = 0; code < Glyphs; code++)
        {
            glNewList(lists + (uint)code, GL_COMPILE);
            Glyph(code);
            glEndList();
        }
        glListBase(lists);
        byte[] line = new byte[options.Width / GlyphWidth];
        return frame =>
        {
            for (int y = 0; y + GlyphHeight < options.Height; y += GlyphHeight + 2)
            {
                for (int column = 0; column < line.Length; column++)
                    line[column] = (byte)(((column * 31) + y + frame) % Glyphs);
                glColor4ub(255, (byte)y, 128, 255);
                glRasterPos2i(0, y);
                fixed (byte* codes = line)
                    glCallLists(inLists ? line.Length : 0, GL_UNSIGNED_BYTE, codes);
                for (int column = 0; !inLists && column < line.Length; column++)
                    Glyph(line[column]);
            }
        };
    }

    private static DrawFrame DrawPixels(SceneOptions options, int width, int height, bool blends)
    {
        byte[][] pictures = [.. Enumerable.Range(0, 7).Select(seed => Pattern(width, height, 4, seed))];
        if (blends)
            EnableBlending();
        return frame =>
        {
            for (int y = 0; y + height <= options.Height; y += height)
            {
                for (int x = 0; x + width <= options.Width; x += width)
                {
                    glRasterPos2i(x, y);
                    fixed (byte* pixels = pictures[(x + y + frame) % pictures.Length])
                        glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
                }
            }
        };
    }

    /// <summary>Captures each frame, as a recorder does. A strip of it is drawn back, so that the picture shows what was read.</summary>
    private static DrawFrame ReadPixels(SceneOptions options, uint format)
    {
        byte[] capture = new byte[4 * options.Width * options.Height];
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        return frame =>
        {
            Stripes(options, frame);
            fixed (byte* pixels = capture)
            {
                glReadPixels(0, 0, options.Width, options.Height, format, GL_UNSIGNED_BYTE, pixels);
                glRasterPos2i(0, options.Height - 16);
                glDrawPixels(options.Width, 8, format, GL_UNSIGNED_BYTE, pixels);
            }
        };
    }

    private static DrawFrame Scroll(SceneOptions options) => frame =>
    {
        Stripes(options, frame);
        glRasterPos2i(0, 16);
        glCopyPixels(0, 0, options.Width, options.Height - 16, GL_COLOR);
    };

    private static void Stripes(SceneOptions options, int frame)
    {
        for (int stripe = 0; stripe < 16; stripe++)
        {
            glColor4ub((byte)(16 * stripe), (byte)frame, (byte)(255 - (16 * stripe)), 255);
            Quad(stripe * options.Width / 16, 0, 24, (stripe + 1) * options.Height / 20);
        }
    }
}
