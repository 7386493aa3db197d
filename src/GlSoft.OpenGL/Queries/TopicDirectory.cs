using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Queries;

/// <summary>Finds the topic that answers for a name. It first asks the one that last answered for a name with the same hash.</summary>
internal sealed class TopicDirectory(IStateTopic[] topics)
{
    private readonly byte[] guesses = new byte[256];

    public Capability FindCapability(GLenum name)
    {
        ref byte guess = ref GuessFor(name);
        Capability capability = topics[guess].FindCapability(name);
        for (int i = 0; i < topics.Length && !capability.Exists; i++)
        {
            capability = topics[i].FindCapability(name);
            guess = (byte)i;
        }
        return capability;
    }

    public bool TryGet(GLenum name, Results results)
    {
        ref byte guess = ref GuessFor(name);
        bool isAnswered = topics[guess].TryGet(name, results);
        for (int i = 0; i < topics.Length && !isAnswered; i++)
        {
            isAnswered = topics[i].TryGet(name, results);
            guess = (byte)i;
        }
        return isAnswered;
    }

    /// <summary>Fibonacci hashing: names come in dense runs.</summary>
    private ref byte GuessFor(GLenum name) => ref guesses[((uint)name * 0x9E3779B9) >> 24];
}
