namespace GlSoft.Shaders.Ir;

/// <summary>What the back end takes. All are far above what real shaders need.</summary>
public static class ShaderLimits
{
    /// <summary>Scalar instructions and variables, after inlining and unrolling.</summary>
    public const int Instructions = 1 << 18;

    /// <summary>Open branches, blocks and loops.</summary>
    public const int Nesting = 1024;

    /// <summary>Scalars that must be kept in memory at one time.</summary>
    public const int Arrays = 1 << 14;

    /// <summary>How often all of a shader's loops together go round again in one run. After that, each ends with its round.</summary>
    public const int LoopRounds = 1 << 16;
}

/// <summary>A shader is past one of <see cref="ShaderLimits"/>. The message suits a log.</summary>
public sealed class ShaderLimitException(string message) : Exception(message);
