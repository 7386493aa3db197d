using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GlSoft.Conformance.Pictures;

/// <summary>A program's OpenGL calls, recorded once on llvmpipe with apitrace, so that two drivers can draw the very same frames.</summary>
internal sealed partial record Recording(string Trace, int FrameCount)
{
    private const int Snapshots = 4;

    /// <summary>What a program is shown while it is recorded, which decides the features that it uses.</summary>
    private static readonly Dictionary<string, (string, string?)[]> Levels = new()
    {
        ["1.5"] =
        [
            ("MESA_GL_VERSION_OVERRIDE", "1.5"), ("MESA_EXTENSION_MAX_YEAR", "2001"),
            ("MESA_EXTENSION_OVERRIDE", "-GL_ATI_fragment_shader"),
        ],
        ["2.1"] = [("MESA_GL_VERSION_OVERRIDE", "2.1"), ("MESA_GLSL_VERSION_OVERRIDE", "120"), ("MESA_EXTENSION_MAX_YEAR", "2006")],
    };

    /// <summary>The recording of a row of programs.tsv. The file of its frame count is written last, and marks it as whole.</summary>
    public static Recording Of(Dictionary<string, string> program, Driver reference)
    {
        string trace = Path.Combine(Paths.Output("traces"), program["name"] + ".trace"), count = Path.ChangeExtension(trace, "frames");
        if (!File.Exists(count))
        {
            File.Delete(trace);
            string tracer = $"timeout -s INT -k 5 {program["seconds"]} apitrace trace --api {program["api"]} -o \"$TRACE\" ";
            reference.With([.. Levels[program["level"]], ("TRACE", trace)]).Run(tracer + Commands.Expand(program["command"]), seconds: 300);
            DropRefusedContexts(trace, reference);
            string info = reference.Run(["apitrace", "info", trace]).Output;
            int frames = info.Length > 0 ? (int)JsonNode.Parse(info)!["FramesCount"]! : 0;
            if (frames < 3)
                throw new HarnessException($"{program["name"]} drew nothing while it was recorded: try again on an idle machine");
            File.WriteAllText(count, $"{frames}");
        }
        return new Recording(trace, int.Parse(File.ReadAllText(count), CultureInfo.InvariantCulture));
    }

    /// <summary>A few frames, evenly spaced. The first is left out, since some programs swap before they draw.</summary>
    public (List<Frame> Frames, Outcome Outcome) Replay(Driver driver)
    {
        string interval = $"--snapshot-interval={Math.Max(1, (FrameCount - 1) / Snapshots)}";
        Outcome outcome = driver.Run(["glretrace", "-b", "-s", "-", interval, Trace], seconds: 300);
        return ([.. Frame.ReadAll(outcome.Bytes).Skip(1)], outcome);
    }

    /// <summary>A program may try for a version above its level, and then settle for less. A replay would insist on that version.</summary>
    private static void DropRefusedContexts(string trace, Driver driver)
    {
        string calls = driver.Run(["apitrace", "dump", "--color=never", "--calls=0-1000", trace]).Output;
        int[] refused = [.. RefusedContext().Matches(calls).Select(call => int.Parse(call.Groups[1].Value, CultureInfo.InvariantCulture))];
        if (refused.Length == 0)
            return;
        string kept = string.Join(',', Enumerable.Range(0, refused[^1]).Except(refused)) + $",{refused[^1] + 1}-";
        driver.Run(["apitrace", "trim", $"--calls={kept}", "-o", trace + ".kept", trace]);
        File.Move(trace + ".kept", trace, overwrite: true);
    }

    [GeneratedRegex(@"^(\d+) (?:egl|glX)Create\w*Context\w*\(.* = NULL$", RegexOptions.Multiline)]
    private static partial Regex RefusedContext();
}
