using System.Runtime.InteropServices;
using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

/// <summary>A fresh copy of the dll, as its first calls meet it.</summary>
public sealed unsafe class LoadingTests : WglTest
{
    /// <summary>Every DllMain runs under that lock.</summary>
    [Fact]
    public void Under_the_loaders_lock_a_first_call_fails_and_a_later_one_works()
    {
        var dll = new DllCopy("early.dll");
        nint dc = GetDC(NewWindow()), ntdll = NativeLibrary.Load("ntdll.dll"), cookie;
        var count = (delegate* unmanaged<nint, int, uint, void*, int>)dll["wglDescribePixelFormat"];
        var getError = (delegate* unmanaged<int>)dll["glGetError"];
        var unlock = (delegate* unmanaged<uint, nint, int>)NativeLibrary.GetExport(ntdll, "LdrUnlockLoaderLock");
        var take = (delegate* unmanaged<uint, uint*, nint*, int>)NativeLibrary.GetExport(ntdll, "LdrLockLoaderLock");
        Assert.Equal(0, take(0, null, &cookie));
        try
        {
            Assert.Equal(0, getError());
            Fails(ERROR_POSSIBLE_DEADLOCK, () => count(dc, 0, 0, null));
        }
        finally
        {
            unlock(0, cookie);
        }
        Assert.Equal(DescribePixelFormat(dc, 0, 0, null), count(dc, 0, 0, null));
    }

    [Fact]
    public void Once_used_it_stays_loaded_although_its_twin_does_the_work()
    {
        var dll = new DllCopy("freed.dll", withTwin: true);
        Assert.Equal(0, ((delegate* unmanaged<nint>)dll["wglGetCurrentContext"])());
        NativeLibrary.Free(dll.Module);
        Assert.Equal(dll.Module, GetModuleHandleA(Text("freed.dll")));
    }
}
