using System.Buffers.Binary;
using System.IO.Compression;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace GlSoft.Package.Tests;

/// <summary>An empty folder outside the repository, and a shell in it.</summary>
public abstract class Sandbox : IDisposable
{
    protected static readonly string Packages = $"{Repository.Root}/dist/packages";

    protected string Folder { get; } = Directory.CreateTempSubdirectory("glsoft test ").FullName;

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        Directory.Delete(Folder, recursive: true);
    }

    /// <summary>Runs bash, with $packages and $repository set, and no display.</summary>
    protected Child Shell(string script) => Child.Run(
        "bash", ["-euc", $"cd \"$0\"\n{script}", Folder], ("packages", Packages), ("repository", Repository.Root), ("DISPLAY", null));

    /// <summary>The same on a display of its own, where it must succeed.</summary>
    protected Child OnDisplay(string script)
    {
        File.WriteAllText($"{Folder}/script", script);
        return Shell("xvfb-run --auto-servernum --server-args '-screen 0 640x480x24 -fbdir .' bash -eu script").Succeeded();
    }

    /// <summary>Reads a PNG of unfiltered RGB rows in one chunk, as the driver writes them.</summary>
    protected Picture ReadPng(string name)
    {
        const int DataStart = 41;
        byte[] file = File.ReadAllBytes($"{Folder}/{name}");
        var picture = new Picture(
            BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(20)));
        using var rows = new ZLibStream(new MemoryStream(file[DataStart..]), CompressionMode.Decompress);
        byte[] row = new byte[1 + (3 * picture.Width)];
        for (int y = picture.Height - 1; y >= 0; y--)
        {
            rows.ReadExactly(row);
            for (int x = 0; x < picture.Width; x++)
                picture[x, y] = new Rgba(row[1 + (3 * x)], row[2 + (3 * x)], row[3 + (3 * x)]);
        }
        Assert.Equal(-1, rows.ReadByte());
        return picture;
    }
}
