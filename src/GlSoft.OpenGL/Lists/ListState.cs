using GlSoft.OpenGL.Attributes;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Vertices;

namespace GlSoft.OpenGL.Lists;

/// <summary>A context's part in display lists (section 5.4). The lists themselves belong to its share group.</summary>
public sealed class ListState(Context gl) : IStateTopic
{
    /// <summary>MAX_LIST_NESTING.</summary>
    public const int DeepestNesting = 64;

    /// <summary>A list that calls itself twice would otherwise run 2^64 times.</summary>
    private const int MostCallsTooDeep = 1 << 16;

    private ListCompiler? compiler;
    private int depth;

    /// <summary>How many calls have been beyond the nesting limit since the outermost began.</summary>
    private int callsTooDeep;

    /// <summary>Whether a command that is compiled is then run too.</summary>
    public bool AlsoExecutes { get; private set; }

    internal uint Base { get; set; }

    /// <summary>The name of the list being compiled, or 0.</summary>
    internal uint Open { get; private set; }

    /// <summary>See <see cref="DeferredErrors"/>.</summary>
    internal bool DefersErrors { get; set; }

    /// <summary>Whether memory has run out since NewList. Nothing more is recorded then, and EndList fails.</summary>
    internal bool IsIncomplete { get; private set; }

    internal NameTable<DisplayList> Names => gl.Shared.Names<DisplayList>(ObjectKind.DisplayList);

    internal ListCompiler Compiler => compiler ??= new ListCompiler();

    public bool TryGet(GLenum name, Results results)
    {
        switch (name)
        {
            case GL_LIST_BASE: results.Put(Base); break;
            case GL_LIST_INDEX: results.Put(Open); break;
            case GL_LIST_MODE: results.Put(Open == 0 ? 0 : AlsoExecutes ? GL_COMPILE_AND_EXECUTE : GL_COMPILE); break;
            case GL_MAX_LIST_NESTING: results.Put(DeepestNesting); break;
            default: return false;
        }
        return true;
    }

    public SavedAttributes CreateSavedAttributes() => new Saved();

    public void Dispose() => compiler?.Dispose();

    internal void BeginList(uint name, bool alsoExecutes)
    {
        (Open, AlsoExecutes, IsIncomplete) = (name, alsoExecutes, false);
        gl.Gate |= Gate.Compiling;
        VertexShortcuts.FollowContext();
    }

    /// <summary>A list that lacks a command is of no use, so its memory goes back at once.</summary>
    internal void AbandonOpenList()
    {
        IsIncomplete = true;
        compiler?.Reset();
    }

    /// <summary>Only now does the new list replace one of its name.</summary>
    internal void EndList()
    {
        uint name = Open;
        Open = 0;
        gl.Gate &= ~Gate.Compiling;
        VertexShortcuts.FollowContext();
        try
        {
            if (IsIncomplete)
                gl.Fail(GL_OUT_OF_MEMORY, "there was not enough memory for the list");
            else
                Names.Add(Compiler.Finish(name, Names.Find(name)?.Label));
        }
        finally
        {
            Compiler.Reset();
        }
    }

    /// <summary>A name without a list, and a call beyond the nesting limit, are ignored.</summary>
    internal void Call(uint name)
    {
        if (depth == 0)
            callsTooDeep = 0;
        else if (!MayNest())
            return;

        // Another thread may delete the list while this one runs it.
        if (Names.Hold(name) is not { } list)
            return;
        depth++;
        try
        {
            list.Run(gl);
        }
        finally
        {
            depth--;
            list.Release();
        }
    }

    /// <summary>The object behind a name in use. One that GenLists has only reserved gets its empty list now.</summary>
    internal DisplayList? FindOrFill(uint name)
    {
        lock (gl.Shared.Lock)
        {
            if (Names.Find(name) == null && Names.IsInUse(name))
                Names.Add(new DisplayList(name, default, default, []));
            return Names.Find(name);
        }
    }

    private bool MayNest()
    {
        if (callsTooDeep == MostCallsTooDeep)
            return false;
        if (depth == DeepestNesting && ++callsTooDeep == MostCallsTooDeep)
            gl.Fail(GL_OUT_OF_MEMORY, "lists call each other without end");
        return depth < DeepestNesting;
    }

    private sealed class Saved : SavedAttributes
    {
        private uint listBase;

        public override uint Groups => GL_LIST_BIT;

        public override void Save(Context gl, uint mask) => listBase = gl.Lists.Base;

        public override void Restore(Context gl, uint mask) => gl.Lists.Base = listBase;
    }
}
