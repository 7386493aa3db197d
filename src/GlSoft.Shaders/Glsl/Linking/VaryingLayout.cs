using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// Matches the varyings of the two stages by name (GLSL 1.20, section 4.3.6). The scalars that the fragment stage reads are packed
/// without gaps into the generic slots, in the order in which it first reads them. The other scalars cost nothing.
/// </summary>
internal sealed class VaryingLayout
{
    private const int ComponentsPerSlot = 4;

    private readonly JoinedStage? vertexStage;
    private readonly LinkLog log;

    /// <summary>For each packed float, this is the scalar of a vertex shader's variable that it carries.</summary>
    private readonly List<(Variable Output, int Scalar)> packed = [];
    private readonly Dictionary<(Variable Output, int Scalar), int> packedIndices = [];

    public VaryingLayout(JoinedStage? vertexStage, JoinedStage? fragmentStage, TypeMatcher types, LinkLog log)
    {
        this.vertexStage = vertexStage;
        this.log = log;
        if (vertexStage == null || fragmentStage == null)
            return;
        foreach (Variable input in fragmentStage.GlobalsOf(Storage.Varying).FindAll(varying => !varying.IsBuiltIn))
            CheckAgreement(input, types);
    }

    /// <summary>Returns what the vertex stage must write to one of the fragment kernel's inputs, or null for a built-in input.</summary>
    public (Variable Output, int Scalar)? SourceOf(Port port)
    {
        int slot = port.Slot - Slot.Generic0;
        bool isGeneric = port.Slot >= Slot.Generic0 && slot < GlslLimits.VaryingFloats / ComponentsPerSlot;
        return isGeneric ? packed[(slot * ComponentsPerSlot) + port.Component] : null;
    }

    /// <summary>Gives one scalar of a fragment shader's varying a place, if it has none yet. Returns null if nothing provides it.</summary>
    public (Slot Slot, int Component)? Place(Variable input, int scalar)
    {
        if (OutputFor(input) is not { } output || scalar >= output.SizedType.Scalars)
            return null;
        if (!output.IsAssigned)
        {
            ReportNeverWritten(input);
            return null;
        }

        if (!packedIndices.TryGetValue((output, scalar), out int index))
        {
            if (packed.Count == GlslLimits.VaryingFloats)
                throw new GlslException($"the fragment shader reads more than {GlslLimits.VaryingFloats} varying floats");
            index = packed.Count;
            packed.Add((output, scalar));
            packedIndices[(output, scalar)] = index;
        }
        (int slot, int component) = Math.DivRem(index, ComponentsPerSlot);
        return (Slot.Generic0 + (byte)slot, component);
    }

    private Variable? OutputFor(Variable input) =>
        vertexStage?.Globals.Find(input.Name) is { Storage: Storage.Varying } output ? output : null;

    private void CheckAgreement(Variable input, TypeMatcher types)
    {
        if (OutputFor(input) is not { } output)
        {
            if (input.IsUsed)
                ReportNeverWritten(input);
            return;
        }
        if (!types.MatchDeclarations(input.Type, output.Type))
        {
            throw new GlslException(
                $"the varying '{input.Name}' is {output.Type} in the vertex shader but {input.Type} in the fragment shader");
        }
        bool agreeOnInvariance = input.IsInvariant == output.IsInvariant || vertexStage!.IsAllInvariant;
        if (input.IsCentroid != output.IsCentroid || !agreeOnInvariance)
            log.AddTolerable($"the varying '{input.Name}' is centroid or invariant in one stage only");
    }

    private void ReportNeverWritten(Variable input) =>
        log.AddTolerable($"the fragment shader reads the varying '{input.Name}', which the vertex shader never writes");
}
