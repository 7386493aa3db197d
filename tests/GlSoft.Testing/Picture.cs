using System.Runtime.InteropServices;
using System.Security.Cryptography;
using StbImageWriteSharp;

namespace GlSoft.Testing;

/// <summary>Pixels in rows from the bottom, as OpenGL counts them.</summary>
public sealed class Picture(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public Rgba[] Pixels { get; } = new Rgba[width * height];

    /// <summary>Equal for pictures that are the same bit for bit.</summary>
    public string Digest => Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(Pixels.AsSpan())));

    public ref Rgba this[int x, int y] => ref Pixels.AsSpan(y * width, width)[x];

    public int Count(Rgba color) => Pixels.Count(pixel => pixel == color);

    /// <summary>The largest difference in any channel of any pixel.</summary>
    public int Distance(Picture other) => Pixels.Zip(other.Pixels, (ours, theirs) => ours.Distance(theirs)).Max();

    /// <summary>Writes an opaque PNG, to be looked at.</summary>
    public void Save(string path)
    {
        Rgba[] topDown = [.. Pixels.Chunk(width).Reverse().SelectMany(row => row).Select(pixel => pixel with { A = 255 })];
        using FileStream file = File.Create(path);
        new ImageWriter()
            .WritePng(MemoryMarshal.AsBytes(topDown.AsSpan()).ToArray(), width, height, ColorComponents.RedGreenBlueAlpha, file);
    }
}
