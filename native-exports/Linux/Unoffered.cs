#if LINUX
using System.Runtime.InteropServices;
using System.Text;
using GlSoft.OpenGL;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Diagnostics;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.Exports;

/// <summary>The stubs of unoffered.c, which stand for the commands that the driver does not have.</summary>
internal static unsafe class Unoffered
{
    private const int StubBytes = 16;
    private const string Reason = "it belongs to no version or extension that is offered";

    private static ReadOnlySpan<byte> Names
    {
        get
        {
            int length;
            byte* text = unoffered_names(&length);
            return new ReadOnlySpan<byte>(text, length);
        }
    }

    /// <summary>The stub for a name with a space on either side. Every name that starts with gl has one, registered or not.</summary>
    public static nint Find(ReadOnlySpan<byte> paddedName)
    {
        if (!paddedName.StartsWith(" gl"u8))
            return 0;
        int index = NameList.IndexOf(Names, paddedName);
        if (index < 0)
            index = NameList.IndexOf(Names, paddedName.StartsWith(" glX"u8) ? " glX... "u8 : " gl... "u8);
        return unoffered_stubs() + (index * StubBytes);
    }

    /// <summary>Every stub jumps here with its own address. A command that returns an integer or a pointer returns zero.</summary>
    [UnmanagedCallersOnly(EntryPoint = "refuse_unoffered_command")]
    public static nint Refuse(nint stub)
    {
        if (!HostGuard.TryEnter(out uint floatMode))
            return 0;
        try
        {
            Report((int)((stub - unoffered_stubs()) / StubBytes));
        }
        catch (Exception error)
        {
            Guards.Recover(error);
        }
        finally
        {
            HostGuard.Leave(floatMode);
        }
        return 0;
    }

    private static void Report(int index)
    {
        ReadOnlySpan<byte> name = NameList.At(Names, index);
        if (name.StartsWith("glX"u8))
        {
            if (Log.IsOn)
                Log.Write(Encoding.ASCII.GetString(name) + " failed: " + Reason);
        }
        else if (Context.Current is { } gl)
        {
            gl.Command = gl.Errors.IsHeard ? Encoding.ASCII.GetString(name) : "";
            gl.Fail(GLenum.GL_INVALID_OPERATION, Reason);
        }
    }

    [DllImport("glue")]
    private static extern nint unoffered_stubs();

    [DllImport("glue")]
    private static extern byte* unoffered_names(int* length);
}
#endif
