using GlSoft.Demo;

Driver.Load();
switch (args)
{
    case []:
        if (!Animation.TryRun())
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
        Console.Error.WriteLine("Usage: demo [--out FILE.png]");
        return 2;
}
