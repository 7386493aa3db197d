using System.Text;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.OpenGL.Queries;

/// <summary>A context's extension string, less what the settings hide from a program that cannot bear it all.</summary>
internal static class ExtensionList
{
    /// <summary>WGL implements these, and programs look for them here. They count as the oldest.</summary>
    private static readonly string[] OnWindows = ["GL_WIN_swap_hint", "WGL_EXT_swap_control"];

    public static string Compose(ContextCapabilities context) => Compose(context, OperatingSystem.IsWindows());

    /// <summary>The names come oldest first, each followed by a space.</summary>
    internal static string Compose(ContextCapabilities context, bool isOnWindows)
    {
        List<string> all = isOnWindows && !context.IsEs ? [.. OnWindows] : [];
        int oldEnough = all.Count;
        foreach (ExtensionRow row in Offered.Extensions)
        {
            if (!context.Has(row.Extension))
                continue;
            all.Add(row.Name);
            if (row.Year <= (Settings.ExtensionYear ?? int.MaxValue))
                oldEnough = all.Count;
        }
        Settings.HiddenExtensions.ComplaintsAgainst([.. all]).ForEach(Log.Complain);

        var listed = new StringBuilder();
        foreach (string name in all[..oldEnough])
        {
            // The length counts the space after the name, and the zero that ends the string.
            if (listed.Length + name.Length + 2 > Settings.ExtensionLength)
                break;
            if (Settings.HiddenExtensions.IsEmpty || !Settings.HiddenExtensions.Contains(name))
                listed.Append(name).Append(' ');
        }
        return listed.ToString();
    }
}
