using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Tells whether types from different shaders are the same: structures are if their names and fields are (section 4.2).</summary>
internal sealed class TypeMatcher
{
    /// <summary>Without this memory, structures that each hold several of the next would take exponential time.</summary>
    private readonly Dictionary<GlslType, GlslType> lastMatch = [];

    public bool Match(GlslType first, GlslType second)
    {
        if (first == second || lastMatch.GetValueOrDefault(second) == first)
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
        lastMatch[second] = first;
        return true;
    }
}
