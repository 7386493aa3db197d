using System.Numerics;

namespace GlSoft.Driver.Tests.Multisampling;

/// <summary>Holds each kind of primitive to coverage that is computed from the specification (OpenGL 2.1, sections 3.3.3 to 3.7).</summary>
public sealed unsafe class SampleCoverageTests : MultisampleTest
{
    private const int Rounds = 12;

    /// <summary>Sizes and widths are rounded to the subpixel grid, which moves a boundary by up to this much.</summary>
    private const float SizeSlack = 1.5f / 256;

    private readonly Random random = new(15);

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_triangle_covers_the_samples_inside_it_whether_smooth_or_not(int samples) => Repeat(samples, round =>
    {
        Vector2 first = AnyPlace(random, margin: 20);
        Vector2[] corners = [first, AnyPlace(random, margin: 20), round % 3 == 0 ? first + new Vector2(0.25f, 0.5f) : AnyPlace(random)];
        Switch(GL_POLYGON_SMOOTH, round % 2 == 1);
        Draw(GL_TRIANGLES, corners);
        AssertCoverage(Resolve(), samples, Triangle(corners));
    });

    /// <summary>The fan's centre is a sample, and its edges run along rows, columns and diagonals of samples.</summary>
    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void Triangles_that_share_edges_cover_each_sample_once(int samples)
    {
        BindTarget(samples);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ONE, GL_ONE);
        gl.Color4f(0.4f, 0, 0, 0);
        Vector2[] spokes = [new(1, 0), new(1, 1), new(0, 1), new(-1, 1), new(-1, 0), new(-1, -1), new(0, -1), new(1, -1), new(1, 0)];
        foreach (Vector2 position in PositionsOf(samples))
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            Vector2 center = new Vector2(31, 30) + position;
            Draw(GL_TRIANGLE_FAN, [center, .. spokes.Select(spoke => center + (spoke * 64))]);
            Assert.Equal(0.4f, Assert.Single(Resolve().Distinct()).X, 0.001f);
        }
    }

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_line_is_a_rectangle_and_its_stipple_removes_pieces_of_unit_length(int samples) => Repeat(samples, round =>
    {
        const int Pattern = 0x3CA7, Factor = 2;
        Vector2 from = AnyPlace(random), to = round % 4 == 3 ? new Vector2(AnyPlace(random).X, from.Y) : AnyPlace(random);
        float width = 1 + (random.Next(24) / 4f);
        bool isStippled = round % 2 == 1;
        gl.LineWidth(width);
        gl.LineStipple(Factor, Pattern);
        Switch(GL_LINE_STIPPLE, isStippled);
        Switch(GL_LINE_SMOOTH, round % 3 == 0);
        Draw(GL_LINES, from, to);
        AssertCoverage(Resolve(), samples, Distance, SizeSlack);

        float Distance(Vector2 point)
        {
            Vector2 direction = Vector2.Normalize(to - from);
            float along = Vector2.Dot(direction, point - from), across = Math.Abs(Vector2.Cross(direction, point - from));
            float inRectangle = Math.Min((width / 2) - across, Math.Min(along, (to - from).Length() - along));
            if (!isStippled || along < 0)
                return inRectangle;
            float toNextPiece = Math.Abs(along - MathF.Round(along));
            return Math.Min(inRectangle, ((Pattern >> ((int)along / Factor % 16)) & 1) != 0 ? toNextPiece : -toNextPiece);
        }
    });

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_point_is_a_circle_and_a_sprite_is_a_square(int samples) => Repeat(samples, round =>
    {
        Vector2 center = round == 0 ? new Vector2(64.25f, 63.5f) : AnyPlace(random);
        float size = 1 + (random.Next(100) / 4f);
        bool isSprite = round % 2 == 1;
        gl.PointSize(size);
        Switch(GL_POINT_SPRITE, isSprite);
        Switch(GL_POINT_SMOOTH, round % 3 == 0);
        gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, round % 4 == 1 ? 1 : 0);
        UseWhiteTexture(round % 4 == 1);
        Draw(GL_POINTS, center);
        AssertCoverage(Resolve(), samples, point => (size / 2) - Length(Vector2.Abs(point - center)), SizeSlack);

        float Length(Vector2 offset) => isSprite ? Math.Max(offset.X, offset.Y) : offset.Length();
    });

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_point_below_the_threshold_keeps_its_size_and_fades(int samples)
    {
        BindTarget(samples);
        var center = new Vector2(20.25f, 30.75f);
        gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 8);
        gl.PointSize(4);
        Draw(GL_POINTS, center);
        Vector4[] colors = Resolve();
        AssertCoverage(colors, samples, point => 4 - Vector2.Distance(point, center), SizeSlack);
        Assert.Equal(0.25f, colors[(30 * Columns) + 20].W, 0.005f);
    }

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void A_bitmap_is_a_grid_of_squares_from_the_raster_position(int samples) => Repeat(samples, round =>
    {
        Vector2 corner = AnyPlace(random) + new Vector2(1f / 512);
        byte[] rows = random.GetItems<byte>([0xFF, 0xA5, 0x81, 0x3C, 0x00, 0x7E], 8);
        gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
        gl.WindowPos2f(corner.X, corner.Y);
        gl.Bitmap(8, 8, 2, 3, 0, 0, Given<byte>(rows));
        AssertCoverage(Resolve(), samples, Grid(corner - new Vector2(2, 3), Vector2.One, rows));
    });

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void An_image_is_a_grid_of_rectangles_of_the_zoom_factors(int samples) => Repeat(samples, round =>
    {
        Vector2 corner = AnyPlace(random) + new Vector2(1f / 512);
        float[] zooms = [1, 1, 2.5f, 0.375f, -1, -3.25f];
        var zoom = new Vector2(zooms[round % 6], zooms[random.Next(6)]);
        byte[] rows = random.GetItems<byte>([0xFF, 0xA5, 0x81, 0x3C, 0x00, 0x7E], 8);
        gl.WindowPos2f(corner.X, corner.Y);
        gl.PixelZoom(zoom.X, zoom.Y);
        Draw(8, [.. Enumerable.Range(0, 64).Select(i => IsSet(rows, i % 8, i / 8) ? Rgba.White : Rgba.Black)]);
        AssertCoverage(Resolve(), samples, Grid(corner, zoom, rows));
    });

    [Theory]
    [MemberData(nameof(SampleCounts))]
    public void With_multisampling_off_the_picture_is_that_of_a_buffer_without_samples(int samples)
    {
        gl.Disable(GL_MULTISAMPLE);
        gl.Enable(GL_SAMPLE_ALPHA_TO_COVERAGE);
        gl.Enable(GL_SAMPLE_ALPHA_TO_ONE);
        gl.Enable(GL_SAMPLE_COVERAGE);
        gl.SampleCoverage(0.3f, false);
        gl.PointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 9);
        Vector4[] expected = DrawEverything(0);
        Assert.InRange(expected.Distinct().Count(), 50, int.MaxValue);
        Assert.Equal(expected, DrawEverything(samples));

        Vector4[] DrawEverything(int count)
        {
            BindTarget(count);
            var places = new Random(1);
            gl.PointSize(4.5f);
            gl.LineWidth(2.5f);
            foreach (bool isSmooth in (bool[])[false, true])
            {
                Array.ForEach([GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH], name => Switch(name, isSmooth));
                foreach (GLEnum mode in (GLEnum[])[GL_TRIANGLES, GL_LINE_STRIP, GL_POINTS])
                {
                    gl.Color4f(places.NextSingle(), places.NextSingle(), places.NextSingle(), 0.6f);
                    Draw(mode, AnyPlace(places), AnyPlace(places), AnyPlace(places));
                }
            }
            gl.WindowPos2f(10.3f, 20.6f);
            gl.Bitmap(8, 1, 0, 0, 0, 3, Given<byte>(0xA7, 0, 0, 0));
            gl.PixelZoom(1.5f, 2.5f);
            Draw(2, Rgba.Red, Rgba.Green);
            return Resolve();
        }
    }

    private static void Repeat(int samples, Action<int> drawAndCheck)
    {
        BindTarget(samples);
        for (int round = 0; round < Rounds; round++)
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            drawAndCheck(round);
        }
    }

    private static bool IsSet(byte[] rows, int x, int y) => x is >= 0 and < 8 && y is >= 0 and < 8 && (rows[y] & (0x80 >> x)) != 0;

    /// <summary>The corner lies off the subpixel grid, so that no sample is on a boundary.</summary>
    private static Func<Vector2, float> Grid(Vector2 corner, Vector2 cellSize, byte[] rows) => point =>
    {
        Vector2 cell = (point - corner) / cellSize;
        return IsSet(rows, (int)MathF.Floor(cell.X), (int)MathF.Floor(cell.Y)) ? 1 : -1;
    };

    private void UseWhiteTexture(bool isUsed)
    {
        BindNewTexture(GL_TEXTURE_2D);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.White));
        Switch(GL_TEXTURE_2D, isUsed);
    }
}
