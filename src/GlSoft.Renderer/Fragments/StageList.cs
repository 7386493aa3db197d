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

    /// <summary>Appends a stage, and returns it so that any further operands can be set.</summary>
    public Stage* Add(
        delegate*<Batch*, Stage*, void> run,
        ColorSlot target = default,
        ColorSlot a = default,
        ColorSlot b = default,
        void* data = null,
        byte argument = 0)
    {
        Stage* stage = stages.Append();
        *stage = new Stage { Run = run, Target = target, A = a, B = b, Data = data, Argument = argument };
        return stage;
    }

    /// <summary>Copies a stage's data into the scene, where it lasts until the scene has been drawn.</summary>
    public T* Keep<T>(in T data)
        where T : unmanaged => Scene.Recorded.Copy(data);

    /// <summary>Ends the list with a stage that has no function, and returns a copy of it in the scene.</summary>
    public Stage* End()
    {
        Add(run: null);
        return Scene.Recorded.Copy<Stage>(stages.AsSpan());
    }

    public void Dispose() => stages.Dispose();
}
