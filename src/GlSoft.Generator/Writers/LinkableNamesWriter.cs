using System.Xml.Linq;
using GlSoft.Generator.Registries;

namespace GlSoft.Generator.Writers;

/// <summary>Lists every registered command of OpenGL and GLX, offered or not, for native-exports/Linux/unoffered.c.</summary>
internal static class LinkableNamesWriter
{
    public static void Write(Registry registry, Output output)
    {
        var glx = XElement.Load(Path.Combine(Path.GetDirectoryName(Registry.DebianPath)!, "glx.xml"));
        IEnumerable<string> names = registry.Commands.Keys
            .Concat(glx.Descendants("proto").Select(prototype => prototype.Element("name")!.Value));
        output.Write(
            "native-exports/Generated/linkable.h",
            $"/* {Output.Notice} */\n" + names.Select(name => $"COMMAND({name})").Chunk(3).Lines(line => string.Join(' ', line)));
    }
}
