using GlSoft.Demo.Scene;
using StbImageWriteSharp;

namespace GlSoft.Demo;

/// <summary>One frame as a PNG, drawn with no display and smoothed in the accumulation buffer.</summary>
internal static unsafe class Photograph
{
    private const int Width = 1280, Height = 720, SamplesAcross = 4;
    private const float Moment = 2.2f;

    public static void Save(string path)
    {
        byte[] pixels = Take();
        using FileStream file = File.Create(path);
        new ImageWriter().WritePng(pixels, Width, Height, ColorComponents.RedGreenBlue, file);
        Console.WriteLine($"Wrote {file.Name}");
    }

    private static byte[] Take()
    {
        byte[] surface = new byte[Width * Height * 4], pixels = new byte[Width * Height * 3];
        fixed (byte* memory = surface, rows = pixels)
        {
            nint context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 16, 0);
            if (OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, Width, Height) == 0)
                throw new InvalidOperationException("the driver gives no OSMesa context");
            Console.WriteLine($"Drawing with {Driver.Renderer}");
            Draw();

            // A PNG starts with the top row.
            for (int y = 0; y < Height; y++)
                glReadPixels(0, y, Width, 1, GL_RGB, GL_UNSIGNED_BYTE, rows + ((Height - 1 - y) * Width * 3));
            if (glGetError() is not GL_NO_ERROR and var error)
                throw new InvalidOperationException($"OpenGL error 0x{error:X}");
            OSMesaDestroyContext(context);
        }
        return pixels;
    }

    private static void Draw()
    {
        const int Samples = SamplesAcross * SamplesAcross;
        var world = new World();
        for (int sample = 0; sample < Samples; sample++)
        {
            // A sheared grid, so that no two samples share a row or a column.
            var jitter = new Vector2(sample + 0.5f, (sample * (SamplesAcross + 1) % Samples) + 0.5f) / Samples;
            world.Draw(Width, Height, Moment, jitter - new Vector2(0.5f));
            glAccum(sample == 0 ? (uint)GL_LOAD : GL_ACCUM, 1f / Samples);
        }
        glAccum(GL_RETURN, 1);
    }
}
