using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>opengl32.dll under another name, in a folder of its own: a second driver in the process.</summary>
internal sealed class DllCopy
{
    public const string Twin = "glsoft-avx2.dll";

    public DllCopy(string name, bool withTwin = false)
    {
        string folder = Directory.CreateTempSubdirectory("glsoft").FullName;
        File.Copy(Library.Path, Path.Combine(folder, name));
        if (withTwin)
            File.Copy(Path.Combine(Library.Folder, Twin), Path.Combine(folder, Twin));
        Module = NativeLibrary.Load(Path.Combine(folder, name));
        Assert.NotEqual(Library.Handle, Module);
    }

    public nint Module { get; }

    public nint this[string export] => NativeLibrary.GetExport(Module, export);
}
