using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Windowing.Glvnd;

/// <summary>What libglvnd hands to programs for one extension function, whichever vendor they then use it with.</summary>
internal readonly record struct DispatchStub(string Name, nint Address);

/// <summary>
/// What libglvnd has told one of our vendors. It tells a forked child nothing again, so this is part of the <see cref="Inheritance"/>.
/// </summary>
internal unsafe struct VendorLink
{
    public const int MostStubs = 64;

    public EntryPoints EntryPoints;

    /// <summary>libglvnd's table of functions.</summary>
    public void* Loader;

    /// <summary>libglvnd's handle for us.</summary>
    public nint Self;

    /// <summary>For each stub, its function's place in every vendor's table. libglvnd sets it before the stub can be called.</summary>
    public fixed int DispatchIndices[MostStubs];

    public static void* AddressOf(DispatchStub[] stubs, byte* name) =>
        Find(stubs, name) is >= 0 and var stub ? (void*)stubs[stub].Address : null;

    public void SetDispatchIndex(DispatchStub[] stubs, byte* name, int index)
    {
        if (Find(stubs, name) is >= 0 and var stub)
            DispatchIndices[stub] = index;
    }

    /// <summary>
    /// Returns the vendor, or this driver where no vendor owns the object. Our own function then raises the right error and logs the
    /// reason.
    /// </summary>
    public readonly nint OrSelf(nint vendor) => vendor != 0 ? vendor : Self;

    private static int Find(DispatchStub[] stubs, byte* name)
    {
        for (int stub = 0; stub < stubs.Length; stub++)
        {
            if (Ascii.Equals(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name), stubs[stub].Name))
                return stub;
        }
        return -1;
    }
}
