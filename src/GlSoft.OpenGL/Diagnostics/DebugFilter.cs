using GlSoft.OpenGL.Queries;

namespace GlSoft.OpenGL.Diagnostics;

/// <summary>Which debug messages are enabled. For each source and type, and for single IDs, it has a bit for each severity.</summary>
public sealed class DebugFilter
{
    private const byte AllSeverities = 0b1111, AllButLow = 0b1110;

    private readonly byte[] byKind;

    /// <summary>The key's high half is the place in <see cref="byKind"/>, and its low half the ID.</summary>
    private readonly Dictionary<long, byte> byId;

    public DebugFilter()
    {
        byKind = new byte[Sources.Length * Types.Length];
        byKind.AsSpan().Fill(AllButLow);
        byId = [];
    }

    public DebugFilter(DebugFilter inherited) => (byKind, byId) = ([.. inherited.byKind], new(inherited.byId));

    public static ReadOnlySpan<GLenum> Sources =>
    [
        GL_DEBUG_SOURCE_API, GL_DEBUG_SOURCE_WINDOW_SYSTEM, GL_DEBUG_SOURCE_SHADER_COMPILER, GL_DEBUG_SOURCE_THIRD_PARTY,
        GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_OTHER,
    ];

    public static ReadOnlySpan<GLenum> Types =>
    [
        GL_DEBUG_TYPE_ERROR, GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR, GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, GL_DEBUG_TYPE_PORTABILITY,
        GL_DEBUG_TYPE_PERFORMANCE, GL_DEBUG_TYPE_OTHER, GL_DEBUG_TYPE_MARKER, GL_DEBUG_TYPE_PUSH_GROUP, GL_DEBUG_TYPE_POP_GROUP,
    ];

    public static ReadOnlySpan<GLenum> Severities =>
        [GL_DEBUG_SEVERITY_LOW, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_NOTIFICATION];

    public bool Allows(in DebugMessage message)
    {
        int kind = KindOf(message.Source, message.Type);
        byte severities = byId.TryGetValue(Key(kind, message.Id), out byte own) ? own : byKind[kind];
        return (severities & (1 << Severities.Find(message.Severity))) != 0;
    }

    public void SetId(GLenum source, GLenum type, uint id, bool enabled) =>
        byId[Key(KindOf(source, type), id)] = enabled ? AllSeverities : default;

    /// <summary>Each argument may be DONT_CARE, which matches everything.</summary>
    public void SetMatching(GLenum source, GLenum type, GLenum severity, bool enabled)
    {
        int mask = severity == GL_DONT_CARE ? AllSeverities : 1 << Severities.Find(severity);
        for (int kind = 0; kind < byKind.Length; kind++)
            byKind[kind] = Changed(kind, byKind[kind]);
        foreach (var (key, severities) in byId)
            byId[key] = Changed((int)(key >> 32), severities);

        byte Changed(int kind, byte severities)
        {
            bool matches = (source == GL_DONT_CARE || source == Sources[kind / Types.Length])
                && (type == GL_DONT_CARE || type == Types[kind % Types.Length]);
            return (byte)(!matches ? severities : enabled ? severities | mask : severities & ~mask);
        }
    }

    private static int KindOf(GLenum source, GLenum type) => (Sources.Find(source) * Types.Length) + Types.Find(type);

    private static long Key(int kind, uint id) => ((long)kind << 32) | id;
}
