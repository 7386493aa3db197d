namespace GlSoft.Configuration;

/// <summary>Guesses which name a user meant.</summary>
public static class Spelling
{
    private const int MostEdits = 2;

    /// <summary>The end of a message, as in "; did you mean threads?". It is empty where no name is near.</summary>
    public static string Suggestion(string typed, string[] names)
    {
        string nearest = "";
        int fewestEdits = MostEdits + 1;
        foreach (string name in names)
        {
            int edits = EditDistance(AsciiText.ToUpper(typed), AsciiText.ToUpper(name));
            if (edits < fewestEdits)
                (nearest, fewestEdits) = (name, edits);
        }
        return nearest.Length == 0 ? "" : "; did you mean " + nearest + "?";
    }

    /// <summary>The Levenshtein distance, with one row of its table kept at a time.</summary>
    private static int EditDistance(string from, string to)
    {
        int[] row = new int[to.Length + 1];
        for (int column = 0; column < row.Length; column++)
            row[column] = column;
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int column = 1; column < row.Length; column++)
            {
                int byReplacing = diagonal + (letter == to[column - 1] ? 0 : 1);
                int byInsertingOrDeleting = Math.Min(row[column - 1], row[column]) + 1;
                diagonal = row[column];
                row[column] = Math.Min(byReplacing, byInsertingOrDeleting);
            }
        }
        return row[^1];
    }
}
