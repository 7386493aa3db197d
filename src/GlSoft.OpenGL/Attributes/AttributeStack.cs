using System.Numerics;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Attributes;

/// <summary>The server or the client attribute stack (section 6.1.14). A level is allocated when it is first reached.</summary>
public sealed class AttributeStack(Context gl, bool isClient)
{
    public const int MaxDepth = 16;

    private readonly Level?[] levels = new Level?[MaxDepth];

    public int Depth { get; private set; }

    public void Push(uint mask)
    {
        (levels[Depth] ??= new Level(gl.Topics, isClient)).Save(gl, mask);
        Depth++;
    }

    public void Pop()
    {
        Level level = levels[--Depth]!;
        level.Restore(gl);
        if (isClient)
            level.Discard();
    }

    /// <summary>Gives this stack's context the attributes of another, as if pushed there and popped here.</summary>
    internal void CopyFrom(Context source, uint mask)
    {
        var level = new Level(gl.Topics, isClient);
        level.Save(source, mask);
        level.Restore(gl);
    }

    internal void DiscardAll()
    {
        while (Depth > 0)
            levels[--Depth]!.Discard();
    }

    private sealed class Level
    {
        private readonly SavedAttributes?[] parts;
        private readonly uint[] groupsOfParts;
        private uint mask;

        /// <summary>A bit for each part that has one of the mask's groups. A level mostly sees the same mask again.</summary>
        private uint chosen;

        public Level(IStateTopic[] topics, bool isClient)
        {
            (parts, groupsOfParts) = (new SavedAttributes?[topics.Length], new uint[topics.Length]);
            for (int i = 0; i < topics.Length; i++)
            {
                parts[i] = isClient ? topics[i].CreateSavedClientAttributes() : topics[i].CreateSavedAttributes();
                groupsOfParts[i] = parts[i]?.Groups ?? 0;
            }
        }

        public void Save(Context gl, uint groups)
        {
            if (groups != mask)
                Choose(groups);
            for (uint rest = chosen; rest != 0; rest &= rest - 1)
                First(rest).Save(gl, mask);
        }

        public void Restore(Context gl)
        {
            for (uint rest = chosen; rest != 0; rest &= rest - 1)
                First(rest).Restore(gl, mask);
        }

        public void Discard()
        {
            for (uint rest = chosen; rest != 0; rest &= rest - 1)
                First(rest).Discard();
        }

        private SavedAttributes First(uint bits) => parts[BitOperations.TrailingZeroCount(bits)]!;

        private void Choose(uint groups)
        {
            (mask, chosen) = (groups, 0);
            for (int i = 0; i < parts.Length; i++)
                chosen |= (groupsOfParts[i] & groups) != 0 ? 1u << i : 0;
        }
    }
}
