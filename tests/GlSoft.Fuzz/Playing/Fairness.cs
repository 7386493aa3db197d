using GlSoft.Fuzz.Calls;

namespace GlSoft.Fuzz.Playing;

/// <summary>Keeps out the calls by which a program would hurt itself, or that ask for hours of honest work.</summary>
internal static class Fairness
{
    public const int MostBytes = 1 << 20;

    private const int MostVertices = 5000, MostInstances = 20, LongestSide = 16386;

    public static bool Allows(Call call, GlContext context)
    {
        ClientState client = context.Client!;
        if ((call.Name.Contains("BaseVertex") && client.HasClientArrays) || call.ValueOr("instancecount", 0) > MostInstances
            || call.ValueOr("modestride", 0) is not (0 or sizeof(uint)))
        {
            return false;
        }
        if (call.Name.Contains("Elements"))
            return AllowsIndices(client, call);
        if (call.Name.Contains("Multi") && call.Name.Contains("DrawArrays"))
            return !client.HasWildArrays;
        if (call.Has("first") || call.Name.StartsWith("glArrayElement", StringComparison.Ordinal))
            return AllowsRange(client, call.ValueOr("first", call.ValueOr("i", 0)), call.ValueOr("count", 1));
        if (call.Name is "glEvalMesh1" or "glEvalMesh2")
            return (long)call["i2"] - call["i1"] < 50 && (long)call.ValueOr("j2", 0) - call.ValueOr("j1", 0) < 50;

        // Two calls in a list that reaches itself make 2^64.
        if (context.IsCompiling && call.Name is "glCallList" or "glCallLists")
            return call.Name == "glCallList" && !context.ListCallsAnother;
        if (call.Name.StartsWith("glBufferData", StringComparison.Ordinal))
            return call.Arguments[1] is <= MostBytes or >= 1L << 48;
        if (call.Name == "glGenLists")
            return call["range"] is <= ushort.MaxValue or >= 1 << 30;

        // Sizes beyond every limit must be refused at once, so only those in between are slow by right.
        double[] sides = [call.ValueOr("width", 1), call.ValueOr("height", 1), call.ValueOr("depth", 1)];
        return sides.Aggregate((a, b) => a * b) <= MostBytes / 4 || sides.Max() > LongestSide;
    }

    /// <summary>Only indices that the fuzzer writes for the call are sure to stay within a client's array.</summary>
    private static bool AllowsIndices(ClientState client, Call call) =>
        !client.HasWildArrays && call.ValueOr("count", 0) <= MostVertices && !(client.HasClientArrays && client.HasElementBuffer);

    private static bool AllowsRange(ClientState client, long first, long count) =>
        !client.HasWildArrays && count <= MostVertices && (!client.HasClientArrays || (first >= 0 && first + count <= Extents.ArrayLength));
}
