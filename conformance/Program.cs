using System.CommandLine;
using System.Text.RegularExpressions;
using GlSoft.Conformance.Bench;
using GlSoft.Conformance.Pictures;
using GlSoft.Conformance.Piglit;
using GlSoft.Conformance.Scenes;
using GlSoft.Conformance.Soak;
using GlSoft.Conformance.Toolkits;

var names = new Argument<string>("names")
{
    Description = "A regular expression for the names to run",
    DefaultValueFactory = _ => "",
};
var driver = Defaulted("--driver", Path.Combine(Repository.Root, "dist/linux-x64"), "The folder of libGL.so.1, or llvmpipe");
var verbose = Defaulted("--verbose", false, "Show why a test failed, and save every picture");
var quick = Defaulted("--quick", false, "Only the fixed part that CI runs");
var derive = Defaulted("--derive", false, "Add to the list the tests that apply to what the driver now offers, and run only those");
var programs = Defaulted("--programs", false, "Time the real programs too");
var alone = Defaulted("--alone", false, "Leave llvmpipe out, as for profiling");
var windows = Defaulted("--windows", false, "In place of llvmpipe, measure the Windows builds under Wine");
var scale = Defaulted("--scale", false, "In place of llvmpipe, measure more threads, triangles and pixels");
var check = Defaulted("--check", false, "Fail where a ratio is below its goal, or a picture differs from llvmpipe's");
var runs = Defaulted("--runs", 2, "How often to run each on each driver; the best counts");
var seconds = Defaulted("--seconds", 0.5, "How long to time a scene");
var minutes = Defaulted("--minutes", 30.0, "How long to play");
var width = Defaulted("--width", 1024, "Of a scene's window");
var height = Defaulted("--height", 768, "Of a scene's window");
var detail = Defaulted("--detail", 1, "Multiplies the primitives of the cad, lines, points and picking scenes");
(driver.Recursive, verbose.Recursive) = (true, true);

var root = new RootCommand("Runs piglit, recorded programs and toolkits on the built driver, against the expected results")
{
    driver,
    verbose,
    Verb("piglit", "Run piglit; a tier's name picks that tier", Piglit, quick, derive),
    Verb("pictures", "Compare recorded programs' frames with llvmpipe's", (session, _) => PictureSuite.Run(session)),
    Verb("toolkits", "Run a small program on each toolkit", (session, _) => ToolkitSuite.Run(session)),
    Verb("soak", "Play OpenArena in one process, and fail if what it holds grows", Soak, minutes),
    Verb("bench", "Measure beside llvmpipe", Bench, programs, alone, windows, scale, check, runs, seconds, width, height, detail),
};
root.SetAction(line => InSession(line, "", (session, _) =>
    ToolkitSuite.Run(session) & new PiglitSuite(session).Run(isQuick: false) & PictureSuite.Run(session)));

// The benchmark starts this program again for each scene, so that the loader picks the driver.
var scene = new Command("scene") { names, seconds, width, height, detail };
scene.Hidden = true;
scene.SetAction(line => SceneHost.Run(line.GetValue(names)!, SceneOptionsOf(line)));
root.Add(scene);
var rates = new Command("rates") { Hidden = true };
rates.SetAction(_ => PlatformRates.Print());
root.Add(rates);
return root.Parse(args).Invoke();

static Option<T> Defaulted<T>(string name, T value, string description) => new(name)
{
    Description = description,
    DefaultValueFactory = _ => value,
};

Command Verb(string name, string description, Func<Session, ParseResult, bool> run, params Option[] options)
{
    var command = new Command(name, description) { names };
    Array.ForEach(options, command.Add);
    command.SetAction(line => InSession(line, line.GetValue(names)!, run));
    return command;
}

bool Piglit(Session session, ParseResult line) =>
    line.GetValue(derive) ? TestList.Derive(session) : new PiglitSuite(session).Run(line.GetValue(quick));

bool Bench(Session session, ParseResult line)
{
    if (line.GetValue(check) && (line.GetValue(alone) || line.GetValue(windows)))
        throw new HarnessException("--check has nothing to compare with under --alone or --windows.");
    if (line.GetValue(windows))
        return PlatformRates.Compare(session.Ours);
    if (line.GetValue(scale))
        return new Scaling(session.Ours, SceneOptionsOf(line), Math.Max(1, line.GetValue(runs))).Run() || !line.GetValue(check);
    return new Benchmark(session, line.GetValue(runs), line.GetValue(alone))
        .Run(Workloads.All(SceneOptionsOf(line), line.GetValue(programs)), line.GetValue(check));
}

bool Soak(Session session, ParseResult line) => SoakSuite.Run(session, TimeSpan.FromMinutes(line.GetValue(minutes)));

SceneOptions SceneOptionsOf(ParseResult line) =>
    new(line.GetValue(width), line.GetValue(height), line.GetValue(detail), line.GetValue(seconds));

int InSession(ParseResult line, string pattern, Func<Session, ParseResult, bool> run)
{
    try
    {
        string screen = line.GetValue(scale)
            ? "3840x2160"
            : $"{Math.Max(1920, line.GetValue(width))}x{Math.Max(1200, line.GetValue(height))}";
        using var session = new Session(line.GetValue(driver)!, new Regex(pattern), line.GetValue(verbose), screen);
        return run(session, line) ? 0 : 1;
    }
    catch (Exception error) when (error is HarnessException or RegexParseException)
    {
        Console.Error.WriteLine(error.Message);
        return 2;
    }
}
