using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// Matches the varyings of the two stages (GLSL 1.20, section 4.3.6). The scalars that the fragment stage reads are packed, without
/// gaps, into the generic slots; the others cost nothing.
/// </summary>
internal sealed class VaryingLayout
{
    private readonly Executable? vertex;
    private readonly LinkLog log;
    private readonly Dictionary<(Variable Output, int Scalar), int> places = [];
    private readonly List<(Variable Output, int Scalar)> packed = [];

    public VaryingLayout(Executable? vertex, Executable? fragment, TypeMatcher types, LinkLog log)
    {
        this.vertex = vertex;
        this.log = log;
        if (vertex == null || fragment == null)
            return;
        foreach (Variable input in fragment.Globals.All)
        {
            if (input is { Storage: Storage.Varying, IsBuiltIn: false })
                Match(input, types);
        }
    }

    /// <summary>The vertex stage's variable and scalar for one of the fragment stage's inputs; null if that is a built-in one.</summary>
    public (Variable Output, int Scalar)? SourceOf(Port port) =>
        port.Slot is >= Slot.Generic0 and < Slot.BackColor ? packed[((port.Slot - Slot.Generic0) * 4) + port.Component] : null;

    /// <summary>Where the fragment stage finds one of a varying's scalars; null if nothing provides it.</summary>
    public (Slot Slot, int Component)? Place(Variable input, int scalar)
    {
        if (OutputFor(input) is not { } output || scalar >= output.SizedType.Scalars)
            return null;
        if (!output.IsAssigned)
        {
            log.AddTolerable(NotWritten(input));
            return null;
        }
        if (places.TryAdd((output, scalar), packed.Count))
            packed.Add((output, scalar));
        if (packed.Count > GlslLimits.VaryingFloats)
            throw new GlslException($"the fragment shader reads more than {GlslLimits.VaryingFloats} varying floats");
        (int vector, int component) = Math.DivRem(places[(output, scalar)], 4);
        return (Slot.Generic0 + (byte)vector, component);
    }

    private static string NotWritten(Variable input) =>
        $"the fragment shader reads the varying '{input.Name}', which the vertex shader never writes";

    private Variable? OutputFor(Variable input) => vertex?.Globals.Find(input.Name) is { Storage: Storage.Varying } output ? output : null;

    private void Match(Variable input, TypeMatcher types)
    {
        if (OutputFor(input) is not { } output)
        {
            if (input.IsUsed)
                log.AddTolerable(NotWritten(input));
            return;
        }
        bool isOneOpen = input.Type.IsArray && output.Type.IsArray && (input.Type.IsUnsized || output.Type.IsUnsized);
        if (!(isOneOpen ? input.Type.Element == output.Type.Element : types.Match(input.Type, output.Type)))
            throw new GlslException(
                $"the varying '{input.Name}' is {output.Type} in the vertex shader but {input.Type} in the fragment shader");
        if (input.IsCentroid != output.IsCentroid || (input.IsInvariant != output.IsInvariant && !vertex!.IsAllInvariant))
            log.AddTolerable($"the varying '{input.Name}' is centroid or invariant in one stage only");
    }
}
