using GlSoft.Generator;
using GlSoft.Generator.Bindings;
using GlSoft.Generator.Interop;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Sources;
using GlSoft.Generator.Writers;

// Run from the repository's root. With --check nothing is written, and stale files are problems.
var output = new Output(Directory.GetCurrentDirectory());
var registry = new Registry(Registry.DebianPath);
List<Table> tables =
[
    .. Directory.GetFiles("src/GlSoft.Generator/Tables", "*.txt").Order(StringComparer.Ordinal).Select(path => new Table(path, output.Problems)),
];
var offer = new Offer(registry, tables, output.Problems);
List<Command> commands = new Binder(registry, offer, output.Problems)
    .Bind(tables, CommandMethod.FindAll("src/GlSoft.OpenGL", "Commands"), CommandMethod.FindAll("src/GlSoft.OpenGL/Lists", "Recorders"));

ConstantsWriter.Write(registry, output);
OfferWriter.Write(offer, output);
TestBindingsWriter.WriteConstants(registry, output);
InteropGenerator.Generate(output);

var exports = new ExportsWriter(output);
foreach (var topic in commands.GroupBy(command => command.Topic))
{
    GuardsWriter.Write(topic.Key, [.. topic], output);
    TestBindingsWriter.Write(topic.Key, topic, output);
    exports.Write(topic.Key, Platform.Everywhere, GlExports.Usings, [.. topic.SelectMany(GlExports.Of)]);
}
var windowCommands = CommandMethod.FindAll("src/GlSoft.Windowing", "Commands").ToLookup(method => method.Folder);
foreach (WindowSystem system in WindowSystem.All.Where(system => windowCommands.Contains(system.Folder)))
{
    var methods = windowCommands[system.Folder];
    var usings = methods.SelectMany(method => method.Usings.Append($"using {method.Namespace};"))
        .Where(directive => !directive.StartsWith("using static", StringComparison.Ordinal));
    exports.Write(system.Folder, system.Platform, usings, [.. methods.Select(system.Export)]);
}
exports.WriteLookup();

using (var headers = new CHeaders(SignatureCheck.LinuxHeaders))
    output.Problems.AddRange(SignatureCheck.Problems(headers, exports.Written.Where(e => e.Platform != Platform.Windows).Select(e => e.Export)));

if (args.Contains("--check"))
    output.Check();
else
    output.Save();

output.Problems.ForEach(Console.Error.WriteLine);
return output.Problems.Count == 0 ? 0 : 1;
