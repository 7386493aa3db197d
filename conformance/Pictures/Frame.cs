using System.Globalization;
using System.Text;

namespace GlSoft.Conformance.Pictures;

/// <summary>A picture as PPM has it: red, green and blue bytes, from the top row.</summary>
internal sealed record Frame(int Width, int Height, byte[] Bytes)
{
    private const int FewestDrawnPixels = 500;

    /// <summary>Any two blank frames are alike, so their comparison shows nothing.</summary>
    public bool IsBlank => DrawnPixels < FewestDrawnPixels;

    /// <summary>How many pixels differ from the first, which is taken for the background.</summary>
    public int DrawnPixels => Enumerable.Range(0, Width * Height).Count(at => !Bytes.AsSpan(3 * at, 3).SequenceEqual(Bytes.AsSpan(0, 3)));

    public byte this[int x, int y, int channel] => Bytes[(3 * ((y * Width) + x)) + channel];

    /// <summary>The whole pictures in a stream, whatever text lies between them.</summary>
    public static List<Frame> ReadAll(ReadOnlySpan<byte> stream)
    {
        List<Frame> frames = [];
        for (int start, end; (start = stream.IndexOf("P6\n"u8)) >= 0 && (end = stream[start..].IndexOf("\n255\n"u8)) >= 0;)
        {
            string[] size = Encoding.ASCII.GetString(stream.Slice(start, end)).Split('\n')[^1].Split(' ');
            int width = int.Parse(size[0], CultureInfo.InvariantCulture), height = int.Parse(size[1], CultureInfo.InvariantCulture);
            stream = stream[(start + end + "\n255\n".Length)..];
            if (stream.Length < 3 * width * height)
                break;
            frames.Add(new Frame(width, height, stream[..(3 * width * height)].ToArray()));
            stream = stream[(3 * width * height)..];
        }
        return frames;
    }

    public void Write(Stream stream)
    {
        stream.Write(Encoding.ASCII.GetBytes($"P6\n{Width} {Height}\n255\n"));
        stream.Write(Bytes);
    }

    /// <summary>Writes a PNG with this frame on the left and the other on the right, and returns its path.</summary>
    public string SaveBeside(Frame other, string name)
    {
        var both = new Picture(Width + other.Width, Math.Max(Height, other.Height));
        foreach ((Frame frame, int left) in (ReadOnlySpan<(Frame, int)>)[(this, 0), (other, Width)])
        {
            for (int y = 0; y < frame.Height; y++)
            {
                for (int x = 0; x < frame.Width; x++)
                    both[left + x, both.Height - 1 - y] = new Rgba(frame[x, y, 0], frame[x, y, 1], frame[x, y, 2]);
            }
        }
        string path = Path.Combine(Paths.Output("pictures"), name + ".png");
        both.Save(path);
        return Path.GetRelativePath(Environment.CurrentDirectory, path);
    }
}
