using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace GlSoft.Driver.Tests.Fixture;

/// <summary>Runs tests one after another within this process, for Wine, where there is no SDK to do it.</summary>
/// <param name="prefixes">What the tests' names start with, after this assembly's name.</param>
internal sealed class PlainRunner(string[] prefixes)
    : LongLivedMarshalByRefObject, IMessageSink, ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
{
    private readonly Dictionary<string, object?> options = new() { ["xunit.execution.DisableParallelization"] = true };
    private readonly TaskCompletionSource discovered = new(), finished = new();
    private readonly List<ITestCase> cases = [];
    private int passed, failed, skipped;

    /// <summary>Returns the exit code. Running no test is a failure.</summary>
    public int Run()
    {
        Assembly assembly = typeof(PlainRunner).Assembly;
        using var framework = new XunitTestFramework(this);
        framework.GetDiscoverer(Reflector.Wrap(assembly)).Find(includeSourceInformation: false, this, this);
        discovered.Task.Wait();
        framework.GetExecutor(assembly.GetName()).RunTests(cases, this, this);
        finished.Task.Wait();
        Console.WriteLine($"{passed} passed, {failed} failed, {skipped} skipped");
        return failed == 0 && passed > 0 ? 0 : 1;
    }

    public TValue GetValue<TValue>(string name) => options.TryGetValue(name, out object? value) ? (TValue)value! : default!;

    public void SetValue<TValue>(string name, TValue value) => options[name] = value;

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestCaseDiscoveryMessage found when prefixes.Any(prefix => StartsWith(found.TestCase, prefix)):
                cases.Add(found.TestCase);
                break;
            case IDiscoveryCompleteMessage:
                discovered.SetResult();
                break;
            case ITestStarting starting when Environment.GetEnvironmentVariable("GLSOFT_TEST_VERBOSE") != null:
                Console.WriteLine($"{DateTime.Now:T} {starting.Test.DisplayName}");
                break;
            case ITestPassed:
                passed++;
                break;
            case ITestSkipped:
                skipped++;
                break;
            case IFailureInformation failure:
                failed++;
                Console.WriteLine($"Failed {(message as ITestMessage)?.Test.DisplayName}");
                Console.WriteLine(string.Join('\n', [.. failure.Messages, .. failure.StackTraces]));
                break;
            case ITestAssemblyFinished:
                finished.SetResult();
                break;
        }
        return true;
    }

    private static bool StartsWith(ITestCase test, string prefix) =>
        test.DisplayName.StartsWith($"GlSoft.Driver.Tests.{prefix}", StringComparison.Ordinal);
}
