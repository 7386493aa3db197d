using System.Runtime.InteropServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Windowing.X11;
using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>Errors, displays, strings and functions (EGL 1.5, sections 3.1 to 3.3 and 3.11).</summary>
public static unsafe class EglDisplayCommands
{
    private static readonly nint Vendor = (nint)CString.Keep(Identity.Vendor);

    private static ReadOnlySpan<byte> ClientExtensions =>
        "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base "u8
        + "EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 "u8
        + "EGL_MESA_platform_surfaceless"u8;

    private static ReadOnlySpan<byte> DisplayExtensions =>
        "EGL_KHR_create_context EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context "u8
        + "EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_KHR_gl_colorspace"u8;

    [OnFailure(EglTokens.EGL_BAD_ALLOC)]
    public static int GetError() => EglCall.TakeError();

    /// <summary>EGL_PLATFORM chooses the default display's platform, as it does with other drivers.</summary>
    public static nint GetDisplay(nint native)
    {
        if (native != 0)
            return EglCall.Succeed(IsOfAnotherPlatform(native) ? 0 : EglDisplay.Of(EglPlatform.X11, native, null).Handle);
        EglPlatform platform = Environment.GetEnvironmentVariable("EGL_PLATFORM") switch
        {
            "x11" => EglPlatform.X11,
            "surfaceless" => EglPlatform.Surfaceless,
            _ => EglPlatform.Either,
        };
        return EglCall.Succeed(EglDisplay.Of(platform, 0, null).Handle);
    }

    public static nint GetPlatformDisplay(uint platform, nint native, nint* attributes) =>
        DisplayOf(EglCall.Begin(), platform, native, attributes);

    public static nint GetPlatformDisplayEXT(uint platform, nint native, int* attributes) =>
        DisplayOf(EglCall.Begin(), platform, native, attributes);

    public static bool Initialize(nint display, int* major, int* minor)
    {
        if (!EglCall.Begin(display, out EglCall call, needsInitialized: false))
            return false;
        if (!call.Display.TryInitialize())
            return call.Refuse(EGL_NOT_INITIALIZED, $"the X display or the screen of display {display:X} cannot be opened");
        Out.Set(major, 1);
        Out.Set(minor, 5);
        return EglCall.Succeed();
    }

    public static bool Terminate(nint display)
    {
        if (!EglCall.Begin(display, out EglCall call, needsInitialized: false))
            return false;
        call.Display.Terminate();
        return EglCall.Succeed();
    }

    public static nint QueryString(nint display, int name)
    {
        bool isOfClient = display == 0 && name is EGL_EXTENSIONS or EGL_VERSION;
        EglCall call = default;
        if (!isOfClient && !EglCall.Begin(display, out call))
            return 0;
        return name switch
        {
            EGL_VENDOR => EglCall.Succeed(Vendor),
            EGL_VERSION => EglCall.Succeed((nint)CString.Of("1.5"u8)),
            EGL_CLIENT_APIS => EglCall.Succeed((nint)CString.Of("OpenGL"u8)),
            EGL_EXTENSIONS => EglCall.Succeed((nint)CString.Of(isOfClient ? ClientExtensions : DisplayExtensions)),
            _ => call.Fail<nint>(EGL_BAD_PARAMETER, $"name {name:EGL} is no string of EGL"),
        };
    }

    public static nint GetProcAddress(EntryPoints entryPoints, byte* name) => EglCall.Succeed(entryPoints.FindOrStub(name));

    private static nint DisplayOf(EglCall call, uint platform, nint native, AttributeList attributes)
    {
        bool isX11 = platform == EGL_PLATFORM_X11_KHR;
        bool isHeadless = platform == EGL_PLATFORM_DEVICE_EXT
            ? native == EglDeviceCommands.Device
            : platform == EGL_PLATFORM_SURFACELESS_MESA && native == 0;
        if (!isX11 && !isHeadless)
            return call.Fail<nint>(EGL_BAD_PARAMETER, $"platform {platform:EGL} is not offered, or has no native display {native:X}");
        int? screen = null;
        while (attributes.TryNext(out int name, out int value))
        {
            if (!isX11 || name != EGL_PLATFORM_X11_SCREEN_KHR || value < 0 || XDisplay.Of(native)?.Server.Screens.Count <= value)
                return call.Fail<nint>(EGL_BAD_ATTRIBUTE, $"a display of {platform:EGL} cannot have {name:EGL} = {value}");
            screen = value;
        }
        return EglCall.Succeed(EglDisplay.Of(isX11 ? EglPlatform.X11 : EglPlatform.Surfaceless, native, screen).Handle);
    }

    /// <summary>A display of Wayland and a device of GBM each start with the address of a known symbol.</summary>
    private static bool IsOfAnotherPlatform(nint native)
    {
        foreach (string symbol in (ReadOnlySpan<string>)["wl_display_interface", "gbm_create_device"])
        {
            if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), symbol, out nint address) && address == *(nint*)native)
                return true;
        }
        return false;
    }
}
