using System.IO.MemoryMappedFiles;
using System.Text;

namespace GlSoft.Fuzz;

/// <summary>The calls of the sequence that is being played, in a mapped file that outlives a crash. A zero ends them.</summary>
internal sealed class Journal : IDisposable
{
    private readonly MemoryMappedFile file;
    private readonly MemoryMappedViewStream view;

    public Journal(string path)
    {
        file = MemoryMappedFile.CreateFromFile(path, FileMode.Create, null, 1 << 20);
        view = file.CreateViewStream();
    }

    public static string[] Read(string path) => File.ReadAllText(path).Split('\0')[0].Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public void Restart() => view.Position = 0;

    public void Write(string line)
    {
        view.Write(Encoding.ASCII.GetBytes(line + "\n\0"));
        view.Position--;
    }

    public void Dispose()
    {
        view.Dispose();
        file.Dispose();
    }
}
