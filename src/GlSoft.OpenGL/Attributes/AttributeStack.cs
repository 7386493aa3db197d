using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Attributes;

/// <summary>The server or the client attribute stack (section 6.1.14). A level is allocated when it is first reached.</summary>
public sealed class AttributeStack(Context gl, bool isClient)
{
    public const int MaxDepth = 16;

    private readonly (uint Mask, SavedAttributes?[] Parts)[] levels = new (uint, SavedAttributes?[])[MaxDepth];

    public int Depth { get; private set; }

    public void Push(uint mask)
    {
        ref var level = ref levels[Depth];
        level.Parts ??= CreateLevel();
        level.Mask = mask;
        foreach (SavedAttributes? part in level.Parts)
            part?.Save(gl, mask);
        Depth++;
    }

    public void Pop()
    {
        var (mask, parts) = levels[--Depth];
        Restore(parts, mask);
    }

    /// <summary>Gives this stack's context the attributes of another, as if pushed there and popped here.</summary>
    internal void CopyFrom(Context source, uint mask)
    {
        SavedAttributes?[] parts = CreateLevel();
        foreach (SavedAttributes? part in parts)
            part?.Save(source, mask);
        Restore(parts, mask);
    }

    internal void DiscardAll()
    {
        while (Depth > 0)
        {
            foreach (SavedAttributes? part in levels[--Depth].Parts)
                part?.Discard();
        }
    }

    private void Restore(SavedAttributes?[] parts, uint mask)
    {
        foreach (SavedAttributes? part in parts)
        {
            part?.Restore(gl, mask);
            part?.Discard();
        }
    }

    private SavedAttributes?[] CreateLevel()
    {
        var parts = new SavedAttributes?[gl.Topics.Length];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = isClient ? gl.Topics[i].CreateSavedClientAttributes() : gl.Topics[i].CreateSavedAttributes();
        return parts;
    }
}
