using System.Diagnostics;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using System.Runtime.Intrinsics;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>The dlls as files: what they export and import, and which of them runs.</summary>
public sealed unsafe class DllTests : WglTest
{
    /// <summary>Each with the bytes of its arguments on x86.</summary>
    private static readonly Dictionary<string, int> Expected = ((string[])["microsoft-exports.txt", "icd-exports.txt"])
        .SelectMany(file => File.ReadLines($"{Repository.Root}/tests/GlSoft.Driver.Tests/Wgl/{file}"))
        .Select(line => line.Split('@')).ToDictionary(parts => parts[0], parts => int.Parse(parts[1], null));

    public static TheoryData<string> Dlls => ["opengl32.dll", DllCopy.Twin];

    [Theory]
    [MemberData(nameof(Dlls))]
    public void The_exports_are_Microsofts_and_the_ICDs(string dll)
    {
        byte* image = Map(dll, out PEHeader header);
        var directory = (uint*)(image + header.ExportTableDirectory.RelativeVirtualAddress);
        string[] names = [.. new Span<uint>(image + directory[8], (int)directory[6]).ToArray().Select(name => TextAt(image + name))];
        Assert.Equal(368, Expected.Keys.Count(name => !name.StartsWith("Drv", StringComparison.Ordinal)));
        string[] own = dll == DllCopy.Twin ? ["glsoft_suits_processor"] : [];
        Assert.Equal(Expected.Keys.Concat(own).Order(), names.Order());
    }

    [Theory]
    [MemberData(nameof(Dlls))]
    public void It_imports_only_what_Windows_ships_and_says_what_it_is(string dll)
    {
        const string Shipped = @"^(?i)(advapi32|bcrypt|gdi32|kernel32|ntdll|ole32|ucrtbase|user32|api-ms-win-crt-.*)\.dll$";
        byte* image = Map(dll, out PEHeader header);
        for (var entry = (uint*)(image + header.ImportTableDirectory.RelativeVirtualAddress); entry[3] != 0; entry += 5)
            Assert.Matches(Shipped, TextAt(image + entry[3]));
        var version = FileVersionInfo.GetVersionInfo(Path.Combine(Library.Folder, dll));
        Assert.Equal(("GlSoft", "GlSoft software OpenGL driver"), (version.ProductName, version.FileDescription));
    }

    /// <summary>
    /// A newer runtime may import another function that waits alertably, dispatches messages, interrupts a thread or changes what the
    /// process shares. Each one here is harmless, or is replaced by the glue, or is never reached.
    /// </summary>
    [Theory]
    [MemberData(nameof(Dlls))]
    public void Every_import_that_could_disturb_the_host_is_known(string dll)
    {
        const string Suspect =
            "Wait|Sleep|Message|Suspend|APC|^Co[A-Z]|^Ro[A-Z]|^Ole|Fls|Overlapped|Completion|^SetProcess|^SetErrorMode|" +
            "^SetUnhandled|^SetConsole|^SetCurrent|^SetEnv|^SetDll|^SetStd|^SetPriority|Resolution|^time[A-Z]|rand$|locale|signal|^_?set_";
        string[] harmless =
        [
            "WaitForSingleObject", "WaitForMultipleObjects", "CreateWaitableTimerExW", "SetWaitableTimer", "FormatMessageW",
            "CoTaskMemAlloc", "CoTaskMemFree", "FlsFree",
        ];
        string[] replaced =
        [
            "WaitForSingleObjectEx", "WaitForMultipleObjectsEx", "Sleep", "SleepEx", "SuspendThread", "FlsAlloc", "FlsGetValue",
            "FlsSetValue", "CoInitializeEx", "CoUninitialize", "CoGetApartmentType",
        ];
        string[] neverOnAHostsThread = ["CoWaitForMultipleHandles", "MsgWaitForMultipleObjects", "PeekMessageW", "DispatchMessageW"];

        List<string> suspects = [.. ImportedFunctions(dll).Where(name => Regex.IsMatch(name, Suspect))];
        Assert.Empty(suspects.Except([.. harmless, .. replaced, .. neverOnAHostsThread]));
        Assert.Empty(replaced.Except(suspects));
    }

    /// <summary>The runtime finds a method by binary search, and the linker does not promise to sort this table on x86.</summary>
    [Theory]
    [MemberData(nameof(Dlls))]
    public void The_table_of_functions_is_sorted(string dll)
    {
        byte* image = Map(dll, out PEHeader header);
        DirectoryEntry table = header.ExceptionTableDirectory;
        uint[] starts =
            [.. new Span<uint>(image + table.RelativeVirtualAddress, table.Size / 4).ToArray().Chunk(3).Select(entry => entry[0])];
        Assert.True(starts.Length > 1000);
        Assert.Equal(starts.Order(), starts);
    }

    [Fact]
    public void Each_export_takes_zeros_and_on_x86_pops_as_many_bytes_as_Microsofts()
    {
        // int Call(function, words): pushes that many zeros, calls, and returns what is left of them on the stack.
        ReadOnlySpan<byte> x86 =
        [
            0x55, 0x89, 0xE5, 0x8B, 0x4D, 0x0C, // push ebp; mov ebp, esp; mov ecx, words
            0xE3, 0x04, 0x6A, 0x00, 0xE2, 0xFC, // jecxz over; push 0; loop
            0xFF, 0x55, 0x08, 0x89, 0xE8, 0x29, 0xE0, // call function; mov eax, ebp; sub eax, esp
            0xC9, 0xC2, 0x08, 0x00, // leave; ret 8
        ];
        var call = (delegate* unmanaged<nint, int, int>)VirtualAlloc(null, (nuint)x86.Length, MEM_COMMIT, PAGE_EXECUTE_READWRITE);
        x86.CopyTo(new Span<byte>(call, x86.Length));
        foreach ((string name, int bytes) in Expected)
        {
            nint function = Library.FindExport(name);
            if (Environment.Is64BitProcess)
                ((delegate* unmanaged<nint, nint, nint, nint, nint, nint, nint, nint, nint, nint, void>)function)(
                    0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            else
                Assert.Equal((name, 0), (name, call(function, bytes / 4)));
        }
        Assert.Equal(0, wglGetCurrentContext());
    }

    [Fact]
    public void The_twin_draws_where_the_CPU_has_AVX2()
    {
        Use(NewWindowDC());
        Assert.Contains(Vector256.IsHardwareAccelerated ? "256-bit" : "128-bit", gl.GetStringS(GL_RENDERER));
    }

    /// <summary>Qt calls these directly, because GDI's would reach the system's opengl32.dll.</summary>
    [Fact]
    public void Alone_and_named_opengl32sw_it_draws_with_SSE2()
    {
        var dll = new DllCopy("opengl32sw.dll");
        nint dc = GetDC(NewWindow());
        PIXELFORMATDESCRIPTOR wanted = Descriptor(Doubled);
        int format = ((delegate* unmanaged<nint, void*, int>)dll["wglChoosePixelFormat"])(dc, &wanted);
        Succeeds(((delegate* unmanaged<nint, int, void*, int>)dll["wglSetPixelFormat"])(dc, format, &wanted));
        nint context = ((delegate* unmanaged<nint, nint>)dll["wglCreateContext"])(dc);
        Succeeds(((delegate* unmanaged<nint, nint, int>)dll["wglMakeCurrent"])(dc, context));
        using GL copy = GL.GetApi(name => dll[name]);
        Assert.Contains("128-bit", copy.GetStringS(GL_RENDERER));
        copy.ClearColor(0, 0, 1, 1);
        copy.Clear(GL_COLOR_BUFFER_BIT);
        copy.Color3f(1, 0, 0);
        copy.Rectd(-1, 0, 0, 1);
        Succeeds(((delegate* unmanaged<nint, int>)dll["wglSwapBuffers"])(dc));
        copy.Finish();
        AssertFlag(dc);
        Succeeds(((delegate* unmanaged<nint, int>)dll["wglDeleteContext"])(context));
    }

    private static List<string> ImportedFunctions(string dll)
    {
        const int LookupTable = 0, DllName = 3, DescriptorWords = 5, HintBytes = 2;
        List<string> names = [];
        byte* image = Map(dll, out PEHeader header);
        for (var entry = (uint*)(image + header.ImportTableDirectory.RelativeVirtualAddress); entry[DllName] != 0; entry += DescriptorWords)
        {
            for (var function = (nuint*)(image + entry[LookupTable]); *function != 0; function++)
                names.Add(TextAt(image + *function + HintBytes));
        }
        return names;
    }

    private static string TextAt(byte* text) => Marshal.PtrToStringUTF8((nint)text)!;

    /// <summary>Loading runs only glue that needs no more than SSE2, so the twin loads on any CPU.</summary>
    private static byte* Map(string dll, out PEHeader header)
    {
        string path = Path.Combine(Library.Folder, dll);
        using (FileStream file = File.OpenRead(path))
            header = new PEHeaders(file).PEHeader!;
        return (byte*)NativeLibrary.Load(path);
    }
}
