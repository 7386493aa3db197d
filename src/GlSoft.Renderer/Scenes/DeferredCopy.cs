using GlSoft.Pixels.Images;
using GlSoft.Pixels.Memory;
using GlSoft.Renderer.State;

namespace GlSoft.Renderer.Scenes;

/// <summary>
/// A copy between two images that is put off until one of them is next used. A swap asks for one to preserve the back buffer, and
/// nearly every program then clears that buffer, which makes the copy needless. The default value is no copy.
/// </summary>
internal struct DeferredCopy(Image source, Image destination)
{
    private readonly Image source = source.Retain();

    public Image Destination { get; } = destination.Retain();

    public readonly bool IsPending => source.Exists;

    public readonly bool Involves(in RenderTarget target) => target.Has(Destination) || target.Has(source);

    /// <summary>Queues the copy, if there is one. The recorder's target is changed for it if need be, and then changed back.</summary>
    public void Record(Recorder recorder)
    {
        if (!IsPending)
            return;
        RenderTarget target = recorder.State.Target;
        foreach (SharedBlock block in target.Blocks)
            block.Retain();
        try
        {
            if (!target.Has(Destination))
                recorder.SetTarget(new RenderTarget(new ColorAttachments(new Attachment(Destination))));
            TaskRecording.Copy(recorder, source, Destination);
        }
        finally
        {
            recorder.SetTarget(target);
            foreach (SharedBlock block in target.Blocks)
                block.Release();
            Cancel();
        }
    }

    public void Cancel()
    {
        source.Release();
        Destination.Release();
        this = default;
    }
}
