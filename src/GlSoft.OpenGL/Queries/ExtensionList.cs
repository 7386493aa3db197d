using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;

namespace GlSoft.OpenGL.Queries;

/// <summary>The extension string, less what the settings hide from a program that cannot bear it all.</summary>
internal static class ExtensionList
{
    /// <summary>WGL implements these, and programs look for them here. They count as the oldest.</summary>
    private const string OnWindows = "GL_WIN_swap_hint WGL_EXT_swap_control ";

    public static string Compose()
    {
        string all = (OperatingSystem.IsWindows() ? OnWindows : "") + Offered.Extensions;
        if (Settings.ExtensionYear == null && Settings.ExtensionLength == null && Settings.HiddenExtensions.IsEmpty)
            return all;

        string listed = "";
        string[] names = all.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Settings.HiddenExtensions.ComplaintsAgainst(names).ForEach(Log.Complain);
        for (int at = 0; at < names.Length; at++)
        {
            int offered = at - (names.Length - Offered.ExtensionYears.Length);

            // The length counts the space after the name, and the zero that ends the string.
            if ((offered >= 0 && Offered.ExtensionYears[offered] > Settings.ExtensionYear)
                || listed.Length + names[at].Length + 2 > Settings.ExtensionLength)
            {
                break;
            }
            if (!Settings.HiddenExtensions.Contains(names[at]))
                listed += names[at] + " ";
        }
        return listed;
    }
}
