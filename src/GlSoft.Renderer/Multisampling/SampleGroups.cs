using System.Numerics;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Samples that all fall in the same pixel of a bitmap or an image, and the origin at which to draw it for them.</summary>
/// <param name="Samples">A bit for each sample.</param>
/// <param name="Origin">The rectangle's corner minus the samples' offset, so that a test of pixel centres finds the samples.</param>
public readonly record struct SampleGroup(byte Samples, Vector2 Origin)
{
    public const byte AllSamples = byte.MaxValue;
}

/// <summary>
/// Under multisampling each sample takes the pixel of a bitmap or an image that it lies in (OpenGL 2.1, sections 3.6.6 and 3.7). So such
/// a rectangle is drawn once for each group of samples that always lie in the same pixel of it.
/// A rectangle with an integer position and zoom has one group.
/// </summary>
public static unsafe class SampleGroups
{
    /// <summary>Returns the groups for a rectangle at that origin, in the room given, which must hold one for each sample.</summary>
    public static Span<SampleGroup> Find(int samples, Vector2 origin, Vector2 zoom, Span<SampleGroup> room)
    {
        SamplePattern* pattern = SamplePattern.For(samples);
        bool hasIntegerZoom = float.IsInteger(zoom.X) && float.IsInteger(zoom.Y);
        int count = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            Vector2 moved = origin - pattern->OffsetOf(sample);

            // With an integer zoom, all of the rectangle's pixel edges have the origin's fraction. Origins that reach the same first
            // pixel centre therefore draw alike, and are rounded to one value.
            if (hasIntegerZoom)
                moved = new Vector2(MathF.Ceiling(moved.X - 0.5f), MathF.Ceiling(moved.Y - 0.5f));

            // The sample joins the group that has this origin, or starts a new one.
            int group = 0;
            while (group < count && room[group].Origin != moved)
                group++;
            int earlierSamples = group < count ? room[group].Samples : 0;
            room[group] = new SampleGroup((byte)(earlierSamples | (1 << sample)), moved);
            count = Math.Max(count, group + 1);
        }
        return room[..count];
    }
}
