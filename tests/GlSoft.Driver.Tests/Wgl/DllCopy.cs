using System.Runtime.InteropServices;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>opengl32.dll under another name, alone in a folder: a second driver in the process, and one without a twin.</summary>
internal sealed class DllCopy
{
    private readonly nint module;

    public DllCopy(string name)
    {
        string path = Path.Combine(Directory.CreateTempSubdirectory("glsoft").FullName, name);
        File.Copy(Library.Path, path);
        module = NativeLibrary.Load(path);
        Assert.NotEqual(Library.Handle, module);
    }

    public nint this[string export] => NativeLibrary.GetExport(module, export);
}
