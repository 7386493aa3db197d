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

    /// <summary>Every user's programs will load the dlls, so they go where only an administrator can change them.</summary>
    private static string Home => Path.Combine(Environment.GetEnvironmentVariable("ProgramFiles") ?? @"C:\Program Files", "GlSoft ICD");

    public static void Register() => Change(isRegistered: true);

    public static void Unregister() => Change(isRegistered: false);

    private static void Change(bool isRegistered)
    {
        if (!OperatingSystem.IsWindows())
            throw new UserException("--icd works only on Windows");
        try
        {
            using RegistryKey wide = Open(RegistryView.Registry64), narrow = Open(RegistryView.Registry32);
            if (isRegistered)
            {
                Add(wide, "win-x64");
                Add(narrow, "win-x86");
            }
            else
            {
                Remove(wide, narrow);
            }
        }
        catch (Exception error) when (error is SecurityException or UnauthorizedAccessException)
        {
            throw new UserException("--icd needs an administrator, and that no program is using the driver");
        }
        Console.WriteLine(isRegistered
            ? $"Registered the driver, and copied it to {Home}. To undo it: glsoft uninstall --icd"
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
    private static void Remove(params RegistryKey[] lists)
    {
        foreach (RegistryKey drivers in lists)
            drivers.DeleteSubKey(Fallback, throwOnMissingSubKey: false);
        if (Directory.Exists(Home))
            Directory.Delete(Home, recursive: true);
    }

    [SupportedOSPlatform("windows")]
    private static void Add(RegistryKey drivers, string platform)
    {
        string source = Installation.Folder(platform), folder = Directory.CreateDirectory(Path.Combine(Home, platform)).FullName;
        string dll = Path.Combine(folder, DllName);
        File.Copy(Path.Combine(source, Installation.Dll), dll, overwrite: true);
        File.Copy(Path.Combine(source, Installation.Twin), Path.Combine(folder, Installation.Twin), overwrite: true);
        using RegistryKey key = drivers.CreateSubKey(Fallback);
        key.SetValue("DLL", dll);
        key.SetValue("DriverVersion", 1);
        key.SetValue("Flags", 1);
        key.SetValue("Version", 2);
    }
}
