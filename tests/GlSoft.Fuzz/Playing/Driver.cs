using System.Runtime.InteropServices;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

/// <summary>The library under test, whose functions are called by name.</summary>
internal sealed unsafe class Driver
{
    public const int MostIntegers = 12, MostReals = 8;

    private const int Version = 0x1F02, Extensions = 0x1F03;

    private readonly nint library;
    private readonly Dictionary<string, nint> addresses = [];

    public Driver(string path)
    {
        library = NativeLibrary.Load(path);
        using var context = new GlContext(this, shareWith: null);
        Registry = new Registry(new Version(Text(Version)[..3]), Text(Extensions).Split(' '), Find);

        string Text(int name) => Marshal.PtrToStringUTF8((nint)Call("glGetString", name))!;
    }

    public Registry Registry { get; }

    /// <summary>
    /// The System V ABI for x86-64 hands out integer and floating-point registers independently, and no GL command has more
    /// floating-point arguments than registers. So this one signature can call them all.
    /// </summary>
    public static long Call(nint function, long* i, double* r) =>
        ((delegate* unmanaged<long, long, long, long, long, long, long, long, long, long, long, long,
            double, double, double, double, double, double, double, double, long>)function)(
            i[0], i[1], i[2], i[3], i[4], i[5], i[6], i[7], i[8], i[9], i[10], i[11], r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7]);

    public static long Call(nint function, params ReadOnlySpan<long> arguments)
    {
        long* integers = stackalloc long[MostIntegers];
        double* reals = stackalloc double[MostReals];
        arguments.CopyTo(new Span<long>(integers, MostIntegers));
        return Call(function, integers, reals);
    }

    public long Call(string name, params ReadOnlySpan<long> arguments) => Call(Find(name), arguments);

    /// <summary>The first value that a query writes, or 0 where it fails.</summary>
    public long Ask(string name, params ReadOnlySpan<long> arguments)
    {
        long* values = stackalloc long[16];
        Call(name, [.. arguments, (long)values]);
        TakeError();
        return name.Contains("Pointer", StringComparison.Ordinal) ? values[0] : (int)values[0];
    }

    public int Integer(string constant) => (int)Ask("glGetIntegerv", Registry[constant]);

    public int TakeError() => (int)Call("glGetError");

    public nint Find(string name)
    {
        if (!addresses.TryGetValue(name, out nint address))
            addresses[name] = NativeLibrary.TryGetExport(library, name, out address) ? address : 0;
        return address;
    }
}
