using GlSoft.Demo;

// The driver is whichever libGL.so.1 the loader finds; ./build.sh demo points it at dist/linux-x64.
switch (args)
{
    case []:
        if (!Window.TryRun())
            Photograph.Save("demo.png");
        return 0;
    case ["--out", string path]:
        try
        {
            Photograph.Save(path);
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    default:
        Console.Error.WriteLine("Usage: ./build.sh demo [--out FILE.png]");
        return 2;
}
