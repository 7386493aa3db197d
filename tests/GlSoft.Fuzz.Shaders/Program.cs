using GlSoft.Fuzz.Shaders;
using SharpFuzz;

switch (args)
{
    case ["instrument", var assembly]:
        using (var instrumented = new MemoryStream())
        {
            using (FileStream original = File.OpenRead(assembly))
                Fuzzer.Instrument(original, instrumented, _ => true, enableOnBranchCallback: false);
            File.WriteAllBytes(assembly, instrumented.ToArray());
        }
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
