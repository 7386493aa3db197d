using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Looks for recursion, which is forbidden even in code that never runs (GLSL 1.20, section 6.1.1).</summary>
internal static class CallGraph
{
    /// <summary>
    /// Returns the signature of a function that a cycle of calls reaches, or null if there is no cycle. This is a topological sort: it
    /// keeps removing a function that none of the remaining ones calls, until only cycles and their callees are left.
    /// </summary>
    public static string? FindRecursion(Dictionary<string, Function> definitionsBySignature)
    {
        Dictionary<string, int> callerCounts = [];
        foreach (Function function in definitionsBySignature.Values)
        {
            foreach (Function callee in function.Callees)
                callerCounts[callee.Signature] = callerCounts.GetValueOrDefault(callee.Signature) + 1;
        }

        Stack<Function> uncalled = new();
        foreach (Function function in definitionsBySignature.Values)
        {
            if (!callerCounts.ContainsKey(function.Signature))
                uncalled.Push(function);
        }
        while (uncalled.TryPop(out Function? removed))
        {
            foreach (Function callee in removed.Callees)
            {
                callerCounts[callee.Signature]--;
                if (callerCounts[callee.Signature] == 0 && definitionsBySignature.TryGetValue(callee.Signature, out Function? definition))
                    uncalled.Push(definition);
            }
        }

        foreach (string signature in definitionsBySignature.Keys)
        {
            if (callerCounts.GetValueOrDefault(signature) > 0)
                return signature;
        }
        return null;
    }
}
