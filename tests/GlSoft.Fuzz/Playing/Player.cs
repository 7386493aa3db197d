using System.Text.RegularExpressions;
using GlSoft.Fuzz.Calls;
using GlSoft.Fuzz.Catalog;

namespace GlSoft.Fuzz.Playing;

internal enum Outcome
{
    Skipped,
    Accepted,
    Refused,

    /// <summary>Between Begin and End, and in a list that is being compiled, nothing can be learnt from a call.</summary>
    Unknown,
}

/// <summary>Plays one sequence of calls on two new contexts that share their objects.</summary>
/// <param name="driver">The library.</param>
/// <param name="state">If given, checks that a call which raises an error changes nothing. That also flushes all batching.</param>
internal sealed unsafe partial class Player(Driver driver, StateReader? state) : IDisposable
{
    private const int OutOfMemory = 0x505;

    private readonly Extents extents = new(driver);
    private readonly List<long> syncs = [0, 1];
    private GlContext context = new(driver, shareWith: null);
    private GlContext? other;
    private int[]? before;

    /// <summary>EXT_vertex_array lets Enable and Disable switch arrays too.</summary>
    [GeneratedRegex("Pointer|Enable|Disable|Interleaved|BindBuffer|DeleteBuffers|VertexArray|PopClientAttrib|PixelStore")]
    private static partial Regex ChangesClientState { get; }

    public Outcome Play(Call call)
    {
        if (call.Function == Function.Switch)
        {
            (context, other, before) = (other ?? new GlContext(driver, context), context, null);
            context.MakeCurrent();
            return Outcome.Unknown;
        }
        context.Client ??= new ClientState(driver, context);
        bool wasInside = context.IsInsideBeginEnd, wasCompiling = context.IsCompiling;
        before ??= wasInside ? null : state?.Read(context);
        if (!Fairness.Allows(call, context) || !TryInvoke(call))
            return Outcome.Skipped;

        int error = Observe(call);
        bool runsOthers = call.Name.StartsWith("glCallList", StringComparison.Ordinal);
        if (wasInside || context.IsInsideBeginEnd || error is 0 or OutOfMemory || runsOthers)
            before = null;
        else if (before != null && state!.FindChange(before, state.Read(context)) is { } changed)
            throw new FindingException($"{call.Name} raised the error 0x{error:X} and changed {changed}");
        return wasInside || wasCompiling ? Outcome.Unknown : error == 0 ? Outcome.Accepted : Outcome.Refused;
    }

    public void Dispose()
    {
        other?.Dispose();
        context.Dispose();
    }

    private bool TryInvoke(Call call)
    {
        long* integers = stackalloc long[Driver.MostIntegers];
        double* reals = stackalloc double[Driver.MostReals];
        using var memory = new ClientMemory(call, context, extents);
        int integerCount = 0, realCount = 0;
        foreach ((Parameter parameter, long argument) in call.Function.Parameters.Zip(call.Arguments))
        {
            double real = BitConverter.Int64BitsToDouble(argument);
            if (parameter is { IsReal: true, IsPointer: false })
                reals[realCount++] = parameter.ElementBytes == 8
                    ? real
                    : BitConverter.Int64BitsToDouble(BitConverter.SingleToUInt32Bits((float)real));
            else if ((parameter.IsPointer ? memory.AddressFor(parameter, argument) : Scalar(parameter, argument)) is { } integer)
                integers[integerCount++] = integer;
            else
                return false;
        }
        long result = Driver.Call(call.Function.Address, integers, reals);
        if (call.Name == "glFenceSync")
            syncs.Add(result);
        return true;
    }

    /// <summary>A C compiler extends narrow arguments, and the callee may rely on it.</summary>
    private long Scalar(Parameter parameter, long argument) => parameter.Type switch
    {
        "GLsync" => syncs[(int)((ulong)argument % (ulong)syncs.Count)],
        "GLDEBUGPROC" or "GLDEBUGPROCARB" or "GLDEBUGPROCKHR" => 0,
        "GLbyte" => (sbyte)argument,
        "GLubyte" or "GLboolean" => (byte)argument,
        "GLshort" => (short)argument,
        "GLushort" => (ushort)argument,
        _ => argument,
    };

    /// <summary>Brings what is known of the context up to date, and returns the call's error.</summary>
    private int Observe(Call call)
    {
        // Between Begin and End a query writes nothing. Its error, and the call's, are dropped once End has come.
        int list = -1;
        driver.Call("glGetIntegerv", driver.Registry["GL_LIST_MODE"], (long)&list);
        context.IsInsideBeginEnd = list == -1;
        context.IsCompiling = context.IsInsideBeginEnd ? context.IsCompiling : list != 0;
        context.ListCallsAnother = context.IsCompiling && (context.ListCallsAnother || call.Name == "glCallList");
        if (context.IsInsideBeginEnd)
            return 0;
        int error = driver.TakeError();
        if (ChangesClientState.IsMatch(call.Name))
            context.Client = null;
        return error;
    }
}

/// <summary>The driver broke a rule without crashing.</summary>
internal sealed class FindingException(string message) : Exception(message);
