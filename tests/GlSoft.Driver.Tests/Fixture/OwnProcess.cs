using System.Reflection;

namespace GlSoft.Driver.Tests.Fixture;

/// <summary>Runs a static method of these tests in a new process, for what the library reads or does only once, as it starts.</summary>
public static class OwnProcess
{
    public const string Verb = "call";

    /// <summary>Fails unless the method returns.</summary>
    public static Child Run(Action method, params (string Name, string? Value)[] environment)
    {
        Assert.True(method.Method.IsStatic, "only a static method can be named to another process");
        string[] arguments = [Verb, method.Method.DeclaringType!.FullName!, method.Method.Name];
        string host = Environment.ProcessPath!, assembly = typeof(OwnProcess).Assembly.Location;
        return (Path.GetFileNameWithoutExtension(host) == "dotnet"
            ? Child.Run(host, [assembly, .. arguments], environment)
            : Child.Run(Path.ChangeExtension(assembly, OperatingSystem.IsWindows() ? "exe" : null), arguments, environment)).Succeeded();
    }

    internal static void Call(string type, string method) =>
        Type.GetType(type)!.GetMethod(
            method, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!.CreateDelegate<Action>()();
}
