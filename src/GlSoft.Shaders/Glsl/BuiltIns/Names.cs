namespace GlSoft.Shaders.Glsl.BuiltIns;

internal static class Names
{
    /// <summary>Section 3.7.</summary>
    public static bool IsBuiltIn(string name) => name is ['g', 'l', '_', ..];

    /// <summary>Takes an ending off a name, if it has it.</summary>
    public static bool StripEnding(ref ReadOnlySpan<char> name, string ending)
    {
        bool hasEnding = name.EndsWith(ending);
        name = hasEnding ? name[..^ending.Length] : name;
        return hasEnding;
    }
}
