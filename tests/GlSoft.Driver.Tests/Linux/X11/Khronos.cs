using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GlSoft.Driver.Tests.Linux.X11;

/// <summary>The commands of all versions of a window system, and of the extensions in a string, each of which must be known.</summary>
public static class Khronos
{
    public static string[] GlxCommands(string extensions)
    {
        var registry = XElement.Load("/usr/share/khronos-api/glx.xml");
        IEnumerable<XElement> offered = NamesIn(extensions)
            .Select(name => registry.Descendants("extension").Single(extension => NameOf(extension) == name));
        return [.. registry.Elements("feature").Concat(offered).Descendants("command").Select(NameOf)];
    }

    /// <summary>From the headers, since Debian has no egl.xml.</summary>
    public static string[] EglCommands(string extensions)
    {
        string header = File.ReadAllText("/usr/include/EGL/eglext.h");
        IEnumerable<string> sections = NamesIn(extensions)
            .Select(name => Assert.Single(Regex.Matches(header, $@"#ifndef {name}\n.*?#endif /\* {name} ", RegexOptions.Singleline)).Value);
        string declarations = File.ReadAllText("/usr/include/EGL/egl.h") + string.Concat(sections);
        return [.. Regex.Matches(declarations, @"EGLAPIENTRY (egl\w+)").Select(match => match.Groups[1].Value)];
    }

    private static string[] NamesIn(string extensions) => extensions.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string NameOf(XElement element) => (string)element.Attribute("name")!;
}
