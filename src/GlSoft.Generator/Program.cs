using GlSoft.Generator;
using GlSoft.Generator.Interop;
using GlSoft.Generator.Registries;
using GlSoft.Generator.Writers;

// Run from the repository's root. With --check nothing is written, and stale files are problems.
var output = new Output(Directory.GetCurrentDirectory());
var registry = new Registry(Registry.DebianPath);
ConstantsWriter.Write(registry, output);
InteropGenerator.Generate(output);

if (args.Contains("--check"))
    output.Check();
else
    output.Save();

output.Problems.ForEach(Console.Error.WriteLine);
return output.Problems.Count == 0 ? 0 : 1;
