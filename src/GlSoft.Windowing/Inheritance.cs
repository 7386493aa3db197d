using System.Runtime.InteropServices;

namespace GlSoft.Windowing;

/// <summary>
/// What a forked child inherits. Its driver starts afresh (native-exports/Linux/fork.c), but the program goes on with what it has
/// learnt from its parent's driver. So whatever must stay valid is kept here, in native memory, which a fork leaves as it is.
/// </summary>
public static unsafe class Inheritance
{
    private static Heirlooms* heirlooms;

    internal static ref Heirlooms Kept
    {
        get
        {
            if (heirlooms == null)
                heirlooms = Allocate();
            return ref *heirlooms;
        }
    }

    /// <summary>A copy of what was kept when this runtime started. It is all zeros except in a forked child.</summary>
    internal static Heirlooms FromParent { get; private set; }

    /// <summary>Takes over what the slot points to, or fills it where this is the first runtime of the process.</summary>
    public static void Adopt(void** slot)
    {
        if (*slot == null)
            *slot = Allocate();
        heirlooms = (Heirlooms*)*slot;
        FromParent = *heirlooms;
    }

    private static Heirlooms* Allocate() => (Heirlooms*)NativeMemory.AllocZeroed((nuint)sizeof(Heirlooms));

    internal struct Heirlooms
    {
        /// <summary>A child's handles follow its parent's, so that one of the parent's is an error there and not another object.</summary>
        public int HandlesGiven;

        /// <summary>The head of a linked list.</summary>
        public Egl.EglDisplayRecord* EglDisplays;

        /// <summary>The pthread_t of the thread that last called eglBindAPI for OpenGL. The forking thread keeps its ID.</summary>
        public nuint ThreadWithOpenGLBound;

        public Glvnd.VendorLink EglVendor, GlxVendor;
    }
}
