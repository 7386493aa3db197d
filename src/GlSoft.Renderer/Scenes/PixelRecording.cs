using System.Numerics;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;
using GlSoft.Renderer.Primitives;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>Records bitmaps and images as boxes of fragments.</summary>
internal static unsafe class PixelRecording
{
    /// <summary>Further from the origin than any target reaches, and well within an integer.</summary>
    private const float FarAway = 1 << 24;

    /// <summary>Thousands of icons that each keep a block of the heap cost more than their copies in the scene.</summary>
    private const int LargestImageCopied = 6 << 10;

    public static void Bitmap(Recorder recorder, in WindowVertex origin, PixelBox box, ReadOnlySpan<byte> bits)
    {
        DrawState* state = recorder.Capture(FragmentSource.Bitmap);
        PixelBox visible = box.Intersect(state->Bounds);
        if (visible.IsEmpty)
        {
            recorder.MakeRoom();
            return;
        }

        // Only the visible bytes are kept, with room round them for the blocks that hang over.
        ref Arena arena = ref recorder.Scene.Recorded;
        int givenPitch = (box.Width + 7) >> 3, firstByte = (visible.Left - box.Left) >> 3;
        int rowBytes = ((visible.Right - box.Left + 7) >> 3) - firstByte;
        byte* kept = arena.Allocate<byte>((rowBytes * (visible.Height + 2)) + 2) + rowBytes + 1;
        ReadOnlySpan<byte> given = bits[(((visible.Bottom - box.Bottom) * givenPitch) + firstByte)..];
        if (rowBytes == givenPitch)
            given[..(rowBytes * visible.Height)].CopyTo(new Span<byte>(kept, rowBytes * visible.Height));
        for (int y = 0; y < visible.Height && rowBytes != givenPitch; y++)
            given.Slice(y * givenPitch, rowBytes).CopyTo(new Span<byte>(kept + (y * rowBytes), rowBytes));
        var source = new BitmapSource { Bits = kept, Left = box.Left + (8 * firstByte), Bottom = visible.Bottom, Pitch = rowBytes };
        Add(recorder, state, FragmentSource.Bitmap, origin, visible, arena.Copy(source));
    }

    public static void Image(Recorder recorder, in WindowVertex origin, Image image, float zoomX, float zoomY)
    {
        FragmentSource kind = image.Format.IsDepth() ? FragmentSource.DepthImage : FragmentSource.ColorImage;
        DrawState* state = recorder.Capture(kind);
        var (left, right) = Pixels(origin.Position.X, zoomX * image.Width);
        var (bottom, top) = Pixels(origin.Position.Y, zoomY * image.Height);
        PixelBox visible = new PixelBox(left, bottom, right, top).Intersect(state->Bounds);
        if (visible.IsEmpty)
        {
            recorder.MakeRoom();
            return;
        }

        Add(recorder, state, kind, origin, visible, recorder.Scene.Recorded.Copy(new ImageSource
        {
            Texels = Keep(recorder.Scene, image),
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
        }));
    }

    private static byte* Keep(Scene scene, Image image)
    {
        if (!image.IsWrapped && image.SlicePitch <= LargestImageCopied)
            return scene.Recorded.Copy(new ReadOnlySpan<byte>(image.Texels, (int)image.SlicePitch));
        scene.Hold(image.Block);
        return image.Texels;
    }

    /// <summary>The pixels whose centres lie between a position and so far on from it.</summary>
    private static (int First, int End) Pixels(float start, float length)
    {
        int from = FirstFrom(start), to = FirstFrom(start + length);
        return (Math.Min(from, to), Math.Max(from, to));

        static int FirstFrom(float position) => (int)MathF.Ceiling(Math.Clamp(position, -FarAway, FarAway) - 0.5f);
    }

    private static void Add(Recorder recorder, DrawState* state, FragmentSource source, in WindowVertex origin, PixelBox box, void* data)
    {
        VertexLayout layout = state->Layout;
        var vertex = (Vertex*)recorder.Scene.Recorded.Allocate<Vector4>(1 + layout.Count);
        *vertex = new Vertex { Z = origin.Position.Z, InverseW = 1 };
        Vector4* attribute = vertex->Attributes;
        new Span<Vector4>(attribute, layout.Count).Fill(Vector4.UnitW);
        if (layout.Colors > 0)
            *attribute++ = origin.Color;
        if (layout.Colors == 2)
            *attribute++ = origin.SecondaryColor;
        if (layout.HasFog)
            *attribute++ = new Vector4(origin.FogDistance, 0, 0, 1);
        for (uint units = layout.Units; units != 0; units &= units - 1)
            *attribute++ = origin.TexCoords[BitOperations.TrailingZeroCount(units)];
        recorder.Add(
            new Primitive { Kind = PrimitiveKind.Box, A = vertex, B = vertex, Data = data, Program = state->Program(source), Box = box });
    }
}
