namespace GlSoft.OpenGL.Dispatch;

/// <summary>Integer colour and normal components as floats (OpenGL 1.5, table 2.9).</summary>
public static class Normalize
{
    // Multiplying is quicker than dividing, and each of these still maps the type's largest value to exactly 1.
    public static float Component(byte c) => c * (1f / byte.MaxValue);

    public static float Component(sbyte c) => (2 * c + 1) * (1f / byte.MaxValue);

    public static float Component(ushort c) => c * (1f / ushort.MaxValue);

    public static float Component(short c) => (2 * c + 1) * (1f / ushort.MaxValue);

    public static float Component(uint c) => (float)(c * (1.0 / uint.MaxValue));

    public static float Component(int c) => (float)((2.0 * c + 1) * (1.0 / uint.MaxValue));
}
