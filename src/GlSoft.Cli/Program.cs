using System.CommandLine;
using GlSoft.Cli;

var json = new Option<bool>("--json") { Description = "Print JSON" };
var picture = new Option<string>("--picture") { Description = "Save the test picture as this PNG file" };
var info = new Command("info", "Describe the driver, and draw a test picture with it") { json, picture };
info.SetAction(line => DriverReport.Print(line.GetValue(json), line.GetValue(picture)));

var executable = new Argument<string?>("program.exe") { Arity = ArgumentArity.ZeroOrOne, Description = "A Windows program" };
var icd = new Option<bool>("--icd") { Description = "In place of a program: Windows's fallback OpenGL driver (as administrator)" };
var install = new Command("install", "Put opengl32.dll beside a Windows program, keeping any that is there") { executable, icd };
install.SetAction(line => Either(line, DllInstaller.Install, IcdRegistration.Register));
var uninstall = new Command("uninstall", "Undo install") { executable, icd };
uninstall.SetAction(line => Either(line, DllInstaller.Uninstall, IcdRegistration.Unregister));

var run = new RunCommand(args);
var root = new RootCommand("GlSoft, a software OpenGL driver") { run.Command, info, install, uninstall };
try
{
    return root.Parse(run.OwnArguments).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is UserException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"glsoft: {error.Message}");
    return (error as UserException)?.ExitCode ?? 1;
}

void Either(ParseResult line, Action<string> forProgram, Action forSystem)
{
    string? program = line.GetValue(executable);
    if (line.GetValue(icd) == (program != null))
        throw new UserException("name either a program or --icd");
    if (program != null)
        forProgram(program);
    else
        forSystem();
}
