using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Synchronization;

/// <summary>Section 5.5.</summary>
public static class FlushCommands
{
    public static void Flush(Context gl)
    {
        gl.Framebuffers.ShowFront(wait: false);
        gl.Device.Submit();
        gl.Programs.ReportStoppedLoops();
    }

    public static void Finish(Context gl)
    {
        gl.Framebuffers.ShowFront(wait: true);
        gl.Device.Finish();
        gl.Programs.ReportStoppedLoops();
        gl.Framebuffers.WaitUntilShown();
    }
}
