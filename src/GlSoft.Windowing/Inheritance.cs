using System.Runtime.InteropServices;

namespace GlSoft.Windowing;

/// <summary>
/// What a forked child inherits. Its driver starts afresh (native-exports/Linux/fork.c), but the program goes on with what it has
/// learnt from its parent's driver. So whatever must stay valid is kept here, in native memory, which a fork leaves as it is.
/// </summary>
public static unsafe class Inheritance
{
    private static State* state;

    internal static ref State Kept
    {
        get
        {
            if (state == null)
                state = Allocate();
            return ref *state;
        }
    }

    /// <summary>A copy of what was kept when this runtime started. It is all zeros except in a forked child.</summary>
    internal static State FromParent { get; private set; }

    /// <summary>
    /// Takes over the state that a parent process left in the slot, or puts new state there where the slot is null. The slot is a
    /// variable of fork.c that keeps its value in a child.
    /// </summary>
    public static void Adopt(void** slot)
    {
        if (*slot == null)
            *slot = Allocate();
        state = (State*)*slot;
        FromParent = *state;
    }

    private static State* Allocate() => (State*)NativeMemory.AllocZeroed((nuint)sizeof(State));

    internal struct State
    {
        /// <summary>
        /// A child goes on counting handles from where its parent stopped, so that a handle of the parent's is invalid in the child and
        /// never names another object.
        /// </summary>
        public int HandlesGiven;

        /// <summary>The head of a linked list.</summary>
        public Egl.EglDisplayRecord* EglDisplays;

        /// <summary>The pthread_t of the thread that last called eglBindAPI for OpenGL. The forking thread keeps its ID.</summary>
        public nuint ThreadWithOpenGLBound;

        public Glvnd.VendorLink EglVendor, GlxVendor;
    }
}
