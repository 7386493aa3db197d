namespace GlSoft.Shaders.Ir;

/// <summary>What the back end takes. All are far above what real shaders need.</summary>
public static class ShaderLimits
{
    /// <summary>Scalar instructions and variables, after inlining and unrolling.</summary>
    public const int Instructions = 1 << 18;

    /// <summary>Open branches, blocks and loops.</summary>
    public const int Nesting = 1024;

    /// <summary>Scalars that must be kept at one time, not counting local memory.</summary>
    public const int LiveValues = 1 << 14;

    /// <summary>Scalars in all the local arrays that live in memory.</summary>
    public const int LocalWords = 1 << 15;

    /// <summary>How often one vertex or fragment may go back to the start of a loop, in all of its loops together.</summary>
    public const int LoopRepeats = 1 << 20;
}

/// <summary>A shader is past one of <see cref="ShaderLimits"/>. The message suits a log.</summary>
public sealed class ShaderLimitException(string message) : Exception(message);
