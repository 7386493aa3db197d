using GlSoft.Fuzz.Shaders;
using SharpFuzz;

switch (args)
{
    case ["instrument", var assembly]:
        Fuzzer.Instrument(assembly, _ => true, Options.Value);
        break;
    case []:
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            Target.Run(bytes.ToArray());
        });
        break;
    default:
        foreach (string file in args)
        {
            Console.WriteLine(file);
            Target.Run(File.ReadAllBytes(file));
        }
        break;
}
