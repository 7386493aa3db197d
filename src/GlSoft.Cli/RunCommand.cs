using System.CommandLine;
using GlSoft.Configuration;

namespace GlSoft.Cli;

/// <summary>glsoft run: each setting is a flag, and all that follows the flags is the program's.</summary>
internal sealed class RunCommand
{
    private readonly Dictionary<Setting, Option> flags = SettingTable.All.ToDictionary(setting => setting, FlagOf);
    private readonly string[] program = [];

    public RunCommand(string[] arguments)
    {
        int own = arguments is ["run", ..] ? CountOwn(arguments) : arguments.Length;
        OwnArguments = arguments[..own];
        program = arguments[own..] is ["--", .. var rest] ? rest : arguments[own..];
        foreach (Option flag in flags.Values)
            Command.Add(flag);
        Command.SetAction(Run);
    }

    public Command Command { get; } = new("run", "Run a program on the driver: glsoft run [options] program [arguments]");

    /// <summary>Those that are the launcher's to parse.</summary>
    public string[] OwnArguments { get; }

    private static Option FlagOf(Setting setting)
    {
        Option flag = setting.Kind == SettingKind.Switch ? new Option<bool>(setting.Flag) : new Option<string>(setting.Flag);
        flag.Description = setting.Description
            + (setting is { Kind: SettingKind.Switch, Default: "1" } ? $" Turn off: {setting.Flag}=false" : "");
        return flag;
    }

    private static int CountOwn(string[] arguments)
    {
        int count = 1;
        while (count < arguments.Length && arguments[count] is ['-', _, ..] and not "--" and var flag)
            count += SettingTable.All.Any(setting => setting.Flag == flag && setting.Kind != SettingKind.Switch) ? 2 : 1;
        return Math.Min(count, arguments.Length);
    }

    private int Run(ParseResult line)
    {
        if (program.Length == 0)
            throw new UserException("name a program to run");
        Dictionary<string, string> variables = [];
        foreach ((Setting setting, Option flag) in flags.Where(entry => line.GetResult(entry.Value) is { Implicit: false }))
        {
            string value = flag is Option<bool> toggle ? (line.GetValue(toggle) ? "1" : "0") : line.GetValue((Option<string>)flag)!;
            if (!setting.Accepts(value))
                throw new UserException($"{setting.Flag} is '{value}', but must be {setting.Expected}");

            // Programs change their folder.
            variables[setting.Variable] = setting.Kind == SettingKind.Path ? Path.GetFullPath(value) : value;
        }
        return OperatingSystem.IsWindows() ? Launcher.RunOnWindows(program, variables) : Launcher.Become(program, variables);
    }
}
