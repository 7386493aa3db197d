using System.Buffers.Binary;
using System.IO.Compression;

namespace GlSoft.Conformance.Pictures;

/// <summary>The placeholders in the lists' command lines.</summary>
internal static class Commands
{
    private const string OpenArena = "/usr/games/openarena +set net_enabled 0 +set s_initsound 0 +set cl_renderer opengl1"
        + " +set com_introplayed 1 +set r_fullscreen 0 +set r_mode -1 +set r_swapInterval 0 +set timedemo 1 +set nextdemo quit";

    public const string OpenArenaDemo = "demo088-test1";

    public static string Expand(string command)
    {
        if (command.Contains("{openarena}", StringComparison.Ordinal))
            WriteShortDemos();
        return command.Replace("{openarena}", OpenArena).Replace("{hacks}", "/usr/libexec/xscreensaver");
    }

    /// <summary>Cuts OpenArena's benchmark demo after N messages, as firstN. A message is a number, a length and bytes.</summary>
    private static void WriteShortDemos()
    {
        byte[] demo = ReadFromPacks($"demos/{OpenArenaDemo}.dm_71");
        foreach (int messages in (ReadOnlySpan<int>)[100, 300])
        {
            int end = 0;
            for (int message = 0; message < messages; message++)
                end += 8 + BinaryPrimitives.ReadInt32LittleEndian(demo.AsSpan(end + 4));
            string path = Path.Combine(Paths.Output("home/.openarena/baseoa/demos"), $"first{messages}.dm_71");
            File.WriteAllBytes(path, [.. demo[..end], .. Enumerable.Repeat(byte.MaxValue, 8)]);
        }
    }

    private static byte[] ReadFromPacks(string name)
    {
        foreach (string path in Directory.GetFiles("/usr/lib/openarena/baseoa", "*.pk3").Order())
        {
            using ZipArchive pack = ZipFile.OpenRead(path);
            using Stream? entry = pack.GetEntry(name)?.Open();
            if (entry == null)
                continue;
            using var bytes = new MemoryStream();
            entry.CopyTo(bytes);
            return bytes.ToArray();
        }
        throw new HarnessException($"OpenArena has no {name}");
    }
}
