namespace GlSoft.Shaders.Glsl.Language;

/// <summary>A version of desktop GLSL or of GLSL ES.</summary>
/// <param name="Number">The number as <c>#version</c> writes it, such as 120 for version 1.20.</param>
public readonly record struct GlslVersion(int Number, bool IsEs = false)
{
    /// <summary>The number of GLSL ES 1.00, the only version of GLSL ES that is written without the word <c>es</c>.</summary>
    public const int FirstEsNumber = 100;

    /// <summary>Returns the version as it is written after <c>#version</c>.</summary>
    public override string ToString() => IsEs && Number != FirstEsNumber ? $"{Number} es" : $"{Number}";
}

/// <summary>The version numbers from <paramref name="First"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct VersionRange(int First, int End)
{
    public static VersionRange Since(int first) => new(first, int.MaxValue);

    public static VersionRange Before(int end) => new(0, end);

    public bool Contains(int number) => number >= First && number < End;
}
