using static GlSoft.Windowing.Egl.EglTokens;

namespace GlSoft.Windowing.Egl;

/// <summary>EGL_EXT_device_query and EGL_EXT_device_enumeration, by which many headless programs find their display.</summary>
public static unsafe class EglDeviceCommands
{
    /// <summary>There is one: the processor.</summary>
    internal const nint Device = Handles.EglDevice;

    private static readonly nint NoExtensions = (nint)CString.Keep("");

    public static bool QueryDevicesEXT(int most, nint* devices, int* count)
    {
        if (count == null || (devices != null && most <= 0))
            return EglCall.Begin().Refuse(EGL_BAD_PARAMETER, $"num_devices is null, or max_devices {most} is not positive");
        Out.Set(devices, Device);
        *count = 1;
        return EglCall.Succeed();
    }

    public static bool QueryDeviceAttribEXT(nint device, int attribute, nint* value) => device == Device
        ? EglCall.Begin().Refuse(EGL_BAD_ATTRIBUTE, $"a device has no attribute {attribute:EGL}")
        : EglCall.Begin().Refuse(EGL_BAD_DEVICE_EXT, $"there is no device {device:X}");

    public static nint QueryDeviceStringEXT(nint device, int name)
    {
        if (device != Device)
            return EglCall.Begin().Fail<nint>(EGL_BAD_DEVICE_EXT, $"there is no device {device:X}");
        return name == EGL_EXTENSIONS
            ? EglCall.Succeed(NoExtensions)
            : EglCall.Begin().Fail<nint>(EGL_BAD_PARAMETER, $"name {name:EGL} is not EGL_EXTENSIONS");
    }

    public static bool QueryDisplayAttribEXT(nint display, int attribute, nint* value)
    {
        if (!EglCall.Begin(display, out EglCall call))
            return false;
        if (attribute != EGL_DEVICE_EXT)
            return call.Refuse(EGL_BAD_ATTRIBUTE, $"a display has no attribute {attribute:EGL}");
        Out.Set(value, Device);
        return EglCall.Succeed();
    }
}
