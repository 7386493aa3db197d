namespace GlSoft.OpenGL.Queries;

/// <summary>A list of names in the order of one of the renderer's enums converts both ways.</summary>
public static class NameLists
{
    /// <summary>The name's place in the list, or -1.</summary>
    public static int Find(this ReadOnlySpan<GLenum> names, GLenum name)
    {
        // The lists are too short for a vector search to pay.
        for (int place = 0; place < names.Length; place++)
        {
            if (names[place] == name)
                return place;
        }
        return -1;
    }
}
