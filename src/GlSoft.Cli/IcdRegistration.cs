using System.Runtime.Versioning;
using System.Security;
using Microsoft.Win32;

namespace GlSoft.Cli;

/// <summary>Makes GlSoft the driver that Windows falls back on where the display adapter names none.</summary>
internal static class IcdRegistration
{
    private const string Drivers = @"SOFTWARE\Microsoft\Windows NT\CurrentVersion\OpenGLDrivers", Fallback = "MSOGL";

    /// <summary>The system's own dll is opengl32.dll, and the two meet in one process.</summary>
    private const string DllName = "glsoft-icd.dll";

    public static void Register() => Change(isRegistered: true);

    public static void Unregister() => Change(isRegistered: false);

    private static void Change(bool isRegistered)
    {
        if (!OperatingSystem.IsWindows())
            throw new UserException("--icd works only on Windows");
        try
        {
            using RegistryKey wide = Open(RegistryView.Registry64), narrow = Open(RegistryView.Registry32);
            Change(wide, "win-x64", isRegistered);
            Change(narrow, "win-x86", isRegistered);
        }
        catch (Exception error) when (error is SecurityException or UnauthorizedAccessException)
        {
            throw new UserException("--icd needs an administrator");
        }
        Console.WriteLine(isRegistered
            ? "Registered the driver where it lies: keep this folder. To undo it: glsoft uninstall --icd"
            : "Unregistered the driver");
    }

    [SupportedOSPlatform("windows")]
    private static RegistryKey Open(RegistryView view)
    {
        using var machine = RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, view);
        RegistryKey drivers = machine.CreateSubKey(Drivers);
        using RegistryKey? present = drivers.OpenSubKey(Fallback);
        return present?.GetValue("DLL") is string dll && !dll.EndsWith(DllName, StringComparison.OrdinalIgnoreCase)
            ? throw new UserException($"{dll} is registered as the fallback driver, and is left alone")
            : drivers;
    }

    [SupportedOSPlatform("windows")]
    private static void Change(RegistryKey drivers, string platform, bool isRegistered)
    {
        string folder = Installation.Folder(platform), dll = Path.Combine(folder, DllName);
        if (!isRegistered)
        {
            drivers.DeleteSubKey(Fallback, throwOnMissingSubKey: false);
            File.Delete(dll);
            return;
        }
        File.Copy(Path.Combine(folder, Installation.Dll), dll, overwrite: true);
        using RegistryKey key = drivers.CreateSubKey(Fallback);
        key.SetValue("DLL", dll);
        key.SetValue("DriverVersion", 1);
        key.SetValue("Flags", 1);
        key.SetValue("Version", 2);
    }
}
