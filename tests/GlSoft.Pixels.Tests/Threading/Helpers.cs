using System.Runtime.CompilerServices;
using GlSoft.Pixels.Threading;

namespace GlSoft.Pixels.Tests.Threading;

/// <summary>Stands in for the renderer's workers, so that every test's large images are done in bands.</summary>
internal static class Helpers
{
    [ModuleInitializer]
    public static void Start() => Bands.WakeHelpers = () => ThreadPool.QueueUserWorkItem(_ => SpinWait.SpinUntil(() => !Bands.TryHelp()));
}
