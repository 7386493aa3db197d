using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// Compares types from different shaders. Each shader has its own object for a structure, and two of those are the same type if their
/// names and their fields are the same (GLSL 1.20, section 4.2).
/// </summary>
internal sealed class TypeMatcher
{
    /// <summary>Without remembering matches, structures that each hold several of the next would take exponential time.</summary>
    private readonly Dictionary<GlslType, GlslType> lastMatches = [];

    /// <summary>Compares the types of two declarations of one variable. An array without a size matches one of any size.</summary>
    public bool MatchDeclarations(GlslType first, GlslType second)
    {
        bool ignoresLength = first.IsArray && second.IsArray && (first.IsUnsized || second.IsUnsized);
        return ignoresLength ? Match(first.Element!, second.Element!) : Match(first, second);
    }

    public bool Match(GlslType first, GlslType second)
    {
        if (first == second || lastMatches.GetValueOrDefault(second) == first)
            return true;
        if (first.Name != second.Name || first.Base != second.Base || first.Fields.Length != second.Fields.Length)
            return false;
        if (first.IsArray)
            return first.Length == second.Length && Match(first.Element!, second.Element!);
        for (int i = 0; i < first.Fields.Length; i++)
        {
            if (first.Fields[i].Name != second.Fields[i].Name || !Match(first.Fields[i].Type, second.Fields[i].Type))
                return false;
        }
        lastMatches[second] = first;
        return true;
    }
}
