using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL;
using GlSoft.Pixels.Images;

namespace GlSoft.Cli;

/// <summary>The library as a program would load it, with a current context that draws into an image.</summary>
internal sealed unsafe class LoadedDriver
{
    private const int Size = 64, OSMesaRowLength = 0x10, OSMesaBgra = 1;

    private readonly delegate* unmanaged<byte*, nint> find;
    private readonly Image image = Image.Allocate(TexelFormat.Bgra8, Size, Size);

    public LoadedDriver()
    {
        bool isWindows = OperatingSystem.IsWindows();
        string folder = Installation.Folder(isWindows ? "win-x64" : "linux-x64");
        if (!NativeLibrary.TryLoad(isWindows ? Path.Combine(folder, Installation.Dll) : "libGL.so.1", out nint library)
            || !NativeLibrary.TryGetExport(library, isWindows ? "wglGetProcAddress" : "OSMesaGetProcAddress", out nint lookup))
        {
            throw new UserException($"the library in {folder} cannot be loaded");
        }
        find = (delegate* unmanaged<byte*, nint>)lookup;
        nint context = Find("OSMesaCreateContext") is not 0 and var create
            ? ((delegate* unmanaged<int, nint, nint>)create)(OSMesaBgra, 0)
            : 0;
        if (context == 0)
            throw new UserException("the library that loads gives no context");
        ((delegate* unmanaged<nint, byte*, GLenum, int, int, byte>)Find("OSMesaMakeCurrent"))(
            context, image.Texels, GL_UNSIGNED_BYTE, Size, Size);
        ((delegate* unmanaged<int, int, void>)Find("OSMesaPixelStore"))(OSMesaRowLength, image.Pitch / sizeof(uint));
    }

    public string Text(GLenum name) => Marshal.PtrToStringUTF8(((delegate* unmanaged<GLenum, nint>)Find("glGetString"))(name)) ?? "";

    /// <summary>The first value of a query, or null where the driver does not know it.</summary>
    public int? Integer(GLenum name)
    {
        int* values = stackalloc int[4];
        ((delegate* unmanaged<GLenum, int*, void>)Find("glGetIntegerv"))(name, values);
        return ((delegate* unmanaged<GLenum>)Find("glGetError"))() == GL_NO_ERROR ? values[0] : null;
    }

    /// <summary>
    /// A triangle with a red, a green and a blue corner, on black. It is right if each pixel is the blend that its place gives.
    /// </summary>
    public Image DrawTestPicture(out bool isRight)
    {
        ((delegate* unmanaged<GLenum, void>)Find("glBegin"))(GL_TRIANGLES);
        foreach ((float x, float y) in (ReadOnlySpan<(float, float)>)[(0, 0), (1, 0), (0, 1)])
        {
            ((delegate* unmanaged<float, float, float, void>)Find("glColor3f"))(1 - x - y, x, y);
            ((delegate* unmanaged<float, float, void>)Find("glVertex2f"))((2 * x) - 1, (2 * y) - 1);
        }
        ((delegate* unmanaged<void>)Find("glEnd"))();
        ((delegate* unmanaged<void>)Find("glFinish"))();

        isRight = true;
        for (int y = 0; y < Size; y++)
        {
            for (int x = 0; x < Size; x++)
                isRight &= x + y == Size - 1 || IsNear(image.Row<byte>(y)[(4 * x)..], (x + 0.5f) / Size, (y + 0.5f) / Size);
        }
        return image;
    }

    private static bool IsNear(ReadOnlySpan<byte> texel, float x, float y)
    {
        float scale = x + y < 1 ? 255 : 0;
        return Math.Abs(texel[2] - ((1 - x - y) * scale)) <= 2 && Math.Abs(texel[1] - (x * scale)) <= 2
            && Math.Abs(texel[0] - (y * scale)) <= 2;
    }

    private nint Find(string name)
    {
        fixed (byte* text = Encoding.ASCII.GetBytes(name + "\0"))
            return find(text);
    }
}
