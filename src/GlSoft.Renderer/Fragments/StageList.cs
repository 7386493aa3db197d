using GlSoft.Pixels.Memory;
using GlSoft.Renderer.Scenes;

namespace GlSoft.Renderer.Fragments;

/// <summary>The stages of a program that is being compiled, and the memory for their data.</summary>
internal sealed unsafe class StageList : IDisposable
{
    private NativeList<Stage> stages;

    public Scene Scene { get; private set; } = null!;

    public void Begin(Scene scene)
    {
        Scene = scene;
        stages.Count = 0;
    }

    /// <summary>Appends a stage, and returns it so that its operands can be set.</summary>
    public Stage* Add(delegate*<Batch*, Stage*, void> run, ColorSlot target = default, ColorSlot a = default, void* data = null)
    {
        Stage* stage = stages.Append();
        *stage = new Stage { Run = run, Target = target, A = a, Data = data };
        return stage;
    }

    public T* Keep<T>(in T data)
        where T : unmanaged => Scene.Recorded.Copy(data);

    public Stage* End()
    {
        Add(null);
        return Scene.Recorded.Copy<Stage>(stages.AsSpan());
    }

    public void Dispose() => stages.Dispose();
}
