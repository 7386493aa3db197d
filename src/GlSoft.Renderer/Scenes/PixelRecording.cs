using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>Records bitmaps and images as boxes of fragments (OpenGL 2.1, sections 3.6.4 and 3.7).</summary>
internal static unsafe class PixelRecording
{
    /// <summary>This is further from the origin than any target reaches, and well within the range of an integer.</summary>
    private const float FarAway = 1 << 24;

    /// <summary>Thousands of icons that each keep a block of the heap alive cost more than their copies in the scene.</summary>
    private const int LargestImageCopied = 6 << 10;

    private const int BitsPerByte = 8;

    public static void Bitmap(Recorder recorder, in WindowVertex origin, PixelBox box, ReadOnlySpan<byte> bits, byte samples)
    {
        DrawState* state = recorder.Capture(FragmentSource.Bitmap);
        PixelBox visible = box.Intersect(state->Bounds);
        if (visible.IsEmpty)
        {
            // The snapshot has taken memory even so.
            recorder.EnforceLimits();
            return;
        }
        ref Arena arena = ref recorder.Scene.Recorded;
        BitmapSource source = CopyVisibleBytes(ref arena, box, visible, bits);
        AddBox(recorder, state, FragmentSource.Bitmap, origin, visible, arena.Copy(source), samples);
    }

    public static void Image(Recorder recorder, in WindowVertex origin, Image image, float zoomX, float zoomY, byte samples)
    {
        FragmentSource kind = image.Format.IsDepth() ? FragmentSource.DepthImage : FragmentSource.ColorImage;
        DrawState* state = recorder.Capture(kind);
        var (left, right) = PixelsCovered(origin.Position.X, zoomX * image.Width);
        var (bottom, top) = PixelsCovered(origin.Position.Y, zoomY * image.Height);
        PixelBox visible = new PixelBox(left, bottom, right, top).Intersect(state->Bounds);
        if (visible.IsEmpty)
        {
            recorder.EnforceLimits();
            return;
        }

        var source = new ImageSource
        {
            Texels = KeepTexels(recorder.Scene, image),
            Width = image.Width,
            Height = image.Height,
            Pitch = image.Pitch,
            Format = image.Format,
            IsZoomed = zoomX != 1 || zoomY != 1,
            Left = left,
            Bottom = bottom,
            X = zoomX == 1 ? left : origin.Position.X,
            Y = zoomY == 1 ? bottom : origin.Position.Y,
            ZoomX = zoomX,
            ZoomY = zoomY,
        };
        AddBox(recorder, state, kind, origin, visible, recorder.Scene.Recorded.Copy(source), samples);
    }

    private static BitmapSource CopyVisibleBytes(ref Arena arena, PixelBox box, PixelBox visible, ReadOnlySpan<byte> bits)
    {
        int givenPitch = BytesFor(box.Width);
        int firstByte = (visible.Left - box.Left) / BitsPerByte;
        int pitch = BytesFor(visible.Right - box.Left) - firstByte;
        int length = pitch * visible.Height;

        // A block of pixels may hang over any side of the box, so a row and a byte before and after the copy can be read too.
        int padding = pitch + 1;
        byte* copy = arena.Allocate<byte>(length + (2 * padding)) + padding;
        ReadOnlySpan<byte> given = bits[(((visible.Bottom - box.Bottom) * givenPitch) + firstByte)..];
        if (pitch == givenPitch)
        {
            given[..length].CopyTo(new Span<byte>(copy, length));
        }
        else
        {
            for (int y = 0; y < visible.Height; y++)
                given.Slice(y * givenPitch, pitch).CopyTo(new Span<byte>(copy + (y * pitch), pitch));
        }
        return new BitmapSource { Bits = copy, Left = box.Left + (BitsPerByte * firstByte), Bottom = visible.Bottom, Pitch = pitch };
    }

    private static int BytesFor(int bits) => (bits + BitsPerByte - 1) / BitsPerByte;

    /// <summary>Returns the address of texels that last until the scene is drawn.</summary>
    private static byte* KeepTexels(Scene scene, Image image)
    {
        if (!image.IsWrapped && image.SlicePitch <= LargestImageCopied)
            return scene.Recorded.Copy(new ReadOnlySpan<byte>(image.Texels, (int)image.SlicePitch));
        scene.Hold(image.Block);
        return image.Texels;
    }

    /// <summary>Returns the pixels whose centres lie within a length from a start. The length is negative for a mirrored image.</summary>
    private static (int First, int End) PixelsCovered(float start, float length)
    {
        int from = FirstPixelFrom(start), to = FirstPixelFrom(start + length);
        return (Math.Min(from, to), Math.Max(from, to));

        static int FirstPixelFrom(float position) => (int)MathF.Ceiling(Math.Clamp(position, -FarAway, FarAway) - 0.5f);
    }

    private static void AddBox(
        Recorder recorder, DrawState* state, FragmentSource source, in WindowVertex origin, PixelBox box, void* data, byte samples)
    {
        Vertex* vertex = MakeVertex(ref recorder.Scene.Recorded, state->Program(source), origin);
        FragmentProgram* program = state->Program(source);
        var primitive = new Primitive { Kind = PrimitiveKind.Box, A = vertex, B = vertex, Data = data, Program = program, Box = box };
        recorder.Add(primitive with { SampleMask = samples });
    }

    /// <summary>Lays out the raster position's attributes as a shaded vertex. Varyings that it lacks read as (0, 0, 0, 1).</summary>
    private static Vertex* MakeVertex(ref Arena arena, FragmentProgram* program, in WindowVertex origin)
    {
        VertexLayout layout = program->Layout;
        var vertex = (Vertex*)arena.Allocate<Vector4>(1 + layout.Count);
        *vertex = new Vertex { Z = origin.Position.Z, InverseW = 1 };
        Vector4* attributes = vertex->Attributes;
        new Span<Vector4>(attributes, layout.Count).Fill(Vector4.UnitW);

        // The raster position may have been set while colours were not clamped, and byte colours cannot hold such values.
        if (layout.ColorCount > 0)
            attributes[0] = program->HasByteColors ? Simd128.Saturate(origin.Color) : origin.Color;
        if (layout.ColorCount > 1)
            attributes[1] = program->HasByteColors ? Simd128.Saturate(origin.SecondaryColor) : origin.SecondaryColor;
        if (layout.HasFog)
            attributes[layout.FogIndex].X = origin.FogDistance;
        foreach (int unit in SetBits.In(layout.TexCoordUnits))
            attributes[layout.TexCoordIndex(unit)] = origin.TexCoords[unit];
        return vertex;
    }
}
