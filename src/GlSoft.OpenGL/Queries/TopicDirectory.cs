using System.Runtime.CompilerServices;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Queries;

/// <summary>Finds the topic that answers for a name. It first asks the one that last answered for a name with the same hash.</summary>
internal sealed class TopicDirectory(IStateTopic[] topics)
{
    private readonly byte[] guesses = new byte[256];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Capability FindCapability(GLenum name) =>
        topics[GuessFor(name)].FindCapability(name) is { Exists: true } capability ? capability : SearchCapability(name);

    /// <summary>Answers for state variables and for capabilities.</summary>
    public bool TryGet(GLenum name, Results results)
    {
        ref byte guess = ref GuessFor(name);
        bool isAnswered = TryGet(topics[guess], name, results);
        for (int i = 0; i < topics.Length && !isAnswered; i++)
        {
            isAnswered = TryGet(topics[i], name, results);
            guess = (byte)i;
        }
        return isAnswered;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryGet(IStateTopic topic, GLenum name, Results results)
    {
        if (topic.TryGet(name, results))
            return true;
        Capability capability = topic.FindCapability(name);
        if (capability.Exists)
            results.Put(capability.IsEnabled);
        return capability.Exists;
    }

    private Capability SearchCapability(GLenum name)
    {
        for (int i = 0; i < topics.Length; i++)
        {
            if (topics[i].FindCapability(name) is not { Exists: true } capability)
                continue;
            GuessFor(name) = (byte)i;
            return capability;
        }
        return default;
    }

    /// <summary>Fibonacci hashing: names come in dense runs.</summary>
    private ref byte GuessFor(GLenum name) => ref guesses[((uint)name * 0x9E3779B9) >> 24];
}
