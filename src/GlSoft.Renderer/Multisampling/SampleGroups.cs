using System.Numerics;

namespace GlSoft.Renderer.Multisampling;

/// <summary>Some of each pixel's samples, and where a rectangle must start to cover pixel centres as it covers those samples.</summary>
/// <param name="Samples">A bit for each sample.</param>
/// <param name="Origin">The rectangle's corner, moved against the samples' offset from the centre.</param>
public readonly record struct SampleGroup(byte Samples, Vector2 Origin)
{
    public const byte AllSamples = byte.MaxValue;
}

/// <summary>
/// Under multisampling each sample takes the pixel of a bitmap or an image that it lies in (OpenGL 2.1, sections 3.6.6 and 3.7). So such
/// a rectangle is drawn once for each group of samples that always lie in the same pixel of it. At a whole position that is once.
/// </summary>
public static unsafe class SampleGroups
{
    /// <summary>Returns the groups for a rectangle at that origin, in the room given, which must hold one for each sample.</summary>
    public static Span<SampleGroup> Find(int samples, Vector2 origin, Vector2 zoom, Span<SampleGroup> room)
    {
        SamplePattern* pattern = SamplePattern.For(samples);
        bool hasWholeZoom = float.IsInteger(zoom.X) && float.IsInteger(zoom.Y);
        int count = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            Vector2 moved = origin - pattern->OffsetOf(sample);

            // With a whole zoom every edge has the fraction of the first, so only the first pixel that is reached matters.
            if (hasWholeZoom)
                moved = new Vector2(MathF.Ceiling(moved.X - 0.5f), MathF.Ceiling(moved.Y - 0.5f));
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
