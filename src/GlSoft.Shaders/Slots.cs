namespace GlSoft.Shaders;

/// <summary>A place, of four floats, through which a value enters or leaves a shader.</summary>
public enum Slot : byte
{
    /// <summary>
    /// Into a vertex shader the object position, and out of it the clip position. Into a fragment shader the window position: the
    /// pixel's centre, a depth from zero to one, and one over w.
    /// </summary>
    Position,
    Normal,
    Color,
    SecondaryColor,

    /// <summary>The fog coordinate, or the fog distance, in X.</summary>
    Fog,

    /// <summary>Unit n's coordinates are TexCoord0 + n.</summary>
    TexCoord0,

    /// <summary>Generic attribute n into a vertex shader, and varying vector n between the stages, are Generic0 + n.</summary>
    Generic0 = TexCoord0 + 8,

    // Out of a vertex shader.
    BackColor = Generic0 + 16,
    BackSecondaryColor,
    PointSize,
    ClipVertex,

    /// <summary>Into a fragment shader: 1 in X for a front face, else 0.</summary>
    FrontFacing,
    PointCoord,

    /// <summary>Out of a fragment shader, as <see cref="Color"/> is for all draw buffers: the colour for buffer n is Data0 + n.</summary>
    Data0,
    Depth = Data0 + 8,

    /// <summary>Out of a fragment shader: all bits set in X where the fragment is discarded.</summary>
    Discard,
    Count,
}

/// <summary>One float that a kernel reads or writes, and the array that holds it.</summary>
/// <param name="IsCentroid">Whether a fragment input must be interpolated inside the primitive, and not at the pixel's centre.</param>
public readonly record struct Port(Slot Slot, byte Component, ushort Array, bool IsCentroid = false);
