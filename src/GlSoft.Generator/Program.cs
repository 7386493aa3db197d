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
    .. Directory.GetFiles("src/GlSoft.Generator/Tables", "*.txt").Order(StringComparer.Ordinal)
        .Select(path => new Table(path, output.Problems)),
];
var offer = new Offer(registry, tables, output.Problems);
List<Command> commands = new Binder(registry, offer, output.Problems)
    .Bind(tables, CommandMethod.FindAll("src/GlSoft.OpenGL", "Commands"), CommandMethod.FindAll("src/GlSoft.OpenGL/Lists", "Recorders"));

ConstantsWriter.Write(registry, output);
ConstantNamesWriter.Write(registry, output);
TokenNamesWriter.Write(output);
OfferWriter.Write(offer, output);
new AvailabilityWriter(registry, offer, commands).Write(output);
ManualWriter.Write(offer, output);
LinkableNamesWriter.Write(registry, output);
TestBindingsWriter.WriteConstants(registry, output);
InteropGenerator.Generate(output);

var exports = new ExportsWriter(output);
foreach (var topic in commands.GroupBy(command => command.Topic))
{
    GuardsWriter.Write(topic.Key, [.. topic], output);
    TestBindingsWriter.Write(topic.Key, topic, output);
    exports.Write(topic.Key, Platform.Everywhere, GlExports.Usings, [.. topic.SelectMany(GlExports.Of)]);
}
List<CommandMethod> windowCommands = CommandMethod.FindAll("src/GlSoft.Windowing", "Commands");
foreach (WindowSystem system in WindowSystem.All)
{
    var methods = windowCommands.FindAll(method => method.Class.StartsWith(system.Name, StringComparison.Ordinal));
    var usings = methods.SelectMany(method => method.Usings.Append($"using {method.Namespace};"));
    List<Export> functions = [.. methods.Select(system.Export)];
    exports.Write(system.Name, system.Platform, usings, functions);
    if (system.Name is "Glx" or "Egl")
        DispatchStubsWriter.Write(system, functions, output);
}
exports.WriteLookup();
WindowsWriter.Write(exports.Written, output);
output.Problems.AddRange(SignatureCheck.Problems(exports.Written));

if (args.Contains("--check"))
    output.Check();
else
    output.Save();

output.Problems.ForEach(Console.Error.WriteLine);
return output.Problems.Count == 0 ? 0 : 1;
