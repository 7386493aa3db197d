using System.Diagnostics;

namespace GlSoft.Conformance.Running;

/// <summary>Runs programs on one OpenGL driver and one X display. The rest of the environment passes through.</summary>
internal sealed class Driver
{
    private readonly Dictionary<string, string?> environment;

    private Driver(string name, Dictionary<string, string?> environment) => (Name, this.environment) = (name, environment);

    /// <summary>What its GL_RENDERER starts with.</summary>
    public string Name { get; }

    /// <summary>Where programs keep their settings, so that the user's own play no part.</summary>
    public static string Home => Paths.Output("home");

    public static Driver Llvmpipe(Xvfb server) =>
        On(server, "llvmpipe").With(("GALLIUM_DRIVER", "llvmpipe"), ("LIBGL_ALWAYS_SOFTWARE", "1"), ("LD_LIBRARY_PATH", null));

    /// <summary>Mesa is left without drivers, so that nothing can fall back to it unnoticed.</summary>
    public static Driver GlSoft(Xvfb server, string folder) =>
        On(server, "GlSoft").With(("LD_LIBRARY_PATH", Path.GetFullPath(folder)), ("LIBGL_DRIVERS_PATH", "/nonexistent"));

    public Driver With(params (string Name, string? Value)[] variables)
    {
        Dictionary<string, string?> changed = new(environment);
        foreach ((string name, string? value) in variables)
            changed[name] = value;
        return new Driver(Name, changed);
    }

    /// <summary>Throws unless a program really gets this driver.</summary>
    public Driver Verified()
    {
        Outcome info = Run(["glxinfo", "-B"]);
        return info.Output.Contains($"OpenGL renderer string: {Name}", StringComparison.Ordinal)
            ? this
            : throw new HarnessException($"glxinfo -B shows no renderer named {Name}:\n{info.Said}");
    }

    /// <summary>Runs a command line, split into words as a shell does it.</summary>
    public Outcome Run(string commandLine, int seconds = 60, string? folder = null) =>
        Run(["sh", "-c", "exec " + commandLine], seconds, folder);

    public Outcome Run(string[] command, int seconds = 60, string? folder = null)
    {
        using Process process = Start(command, folder);
        using var bytes = new MemoryStream();
        Task output = process.StandardOutput.BaseStream.CopyToAsync(bytes);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        bool timedOut = !process.WaitForExit(TimeSpan.FromSeconds(seconds));
        if (timedOut)
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        output.Wait();
        return new Outcome(process.ExitCode, bytes.ToArray(), errors.Result, timedOut);
    }

    /// <summary>The caller must read both of its streams.</summary>
    public Process Start(string[] command, string? folder = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder ?? Home,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string? value) in environment)
            start.Environment[name] = value;

        Process process = Process.Start(start)!;
        process.StandardInput.Close();
        return process;
    }

    private static Driver On(Xvfb server, string name) => new Driver(name, []).With(
        ("DISPLAY", server.Display), ("WAYLAND_DISPLAY", null), ("HOME", Home), ("vblank_mode", "0"),
        ("SDL_AUDIODRIVER", "dummy"), ("ALSOFT_DRIVERS", "null"));
}

/// <summary>The harness cannot do its work, through no fault of the driver's.</summary>
internal sealed class HarnessException(string message) : Exception(message);
