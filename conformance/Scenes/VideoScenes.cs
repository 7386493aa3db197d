using static GlSoft.Conformance.Scenes.Gl;
using static GlSoft.Conformance.Scenes.Props;

namespace GlSoft.Conformance.Scenes;

/// <summary>Players and emulators: a whole texture is uploaded, and drawn as one scaled quad.</summary>
internal static unsafe class VideoScenes
{
    public static IEnumerable<Scene> All =>
    [
        Of("video-bgra", new(1280, 720, GL_BGRA, 4)),
        Of("video-rgba-respecify", new(1280, 720, GL_RGBA, 4) { Respecifies = true }),
        Of("video-rgb", new(640, 480, GL_RGB, 3)),
        Of("video-luminance", new(1280, 720, GL_LUMINANCE, 1) { InternalFormat = GL_LUMINANCE8 }),
        Of("video-rectangle-1080", new(1920, 1080, GL_BGRA, 4) { Target = GL_TEXTURE_RECTANGLE_ARB, Type = GL_UNSIGNED_INT_8_8_8_8_REV }),
        Of("video-emulator-565", new(320, 240, GL_RGB, 2) { Type = GL_UNSIGNED_SHORT_5_6_5, Filter = GL_NEAREST }),
        Of("video-emulator-padded", new(256, 224, GL_BGRA, 4) { StoredSize = 512 }),
    ];

    private static Scene Of(string name, Video video) => new(name, Goal: 3, options =>
    {
        byte[][] pictures = [.. Enumerable.Range(0, 3).Select(seed => Pattern(video.Width, video.Height, video.PixelBytes, seed))];
        int storedWidth = video.StoredSize ?? video.Width, storedHeight = video.StoredSize ?? video.Height;
        (float s, float t) = video.Target == GL_TEXTURE_2D
            ? ((float)video.Width / storedWidth, (float)video.Height / storedHeight)
            : (video.Width, video.Height);
        UsePixelCoordinates(options);
        NewTexture(video.Target, video.Filter, GL_CLAMP_TO_EDGE);
        FillTexture(video.Target, storedWidth, storedHeight, video.InternalFormat);
        return frame =>
        {
            fixed (byte* pixels = pictures[frame % pictures.Length])
            {
                if (video.Respecifies)
                    glTexImage2D(video.Target, 0, GL_RGBA8, video.Width, video.Height, 0, video.Format, video.Type, pixels);
                else
                    glTexSubImage2D(video.Target, 0, 0, 0, video.Width, video.Height, video.Format, video.Type, pixels);
            }
            glClear(GL_COLOR_BUFFER_BIT);
            Quad(0, 0, options.Width, options.Height, s, t);
        };
    });

    /// <summary>StoredSize is the side of a square texture that the picture fills only a corner of.</summary>
    private sealed record Video(
        int Width, int Height, uint Format, int PixelBytes, uint Type = GL_UNSIGNED_BYTE, uint Target = GL_TEXTURE_2D,
        int InternalFormat = GL_RGB8, int Filter = GL_LINEAR, int? StoredSize = null, bool Respecifies = false);
}
