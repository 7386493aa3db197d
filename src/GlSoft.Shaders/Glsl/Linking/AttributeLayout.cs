using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Gives each attribute its generic locations (OpenGL 2.1, section 2.15.3).</summary>
internal sealed class AttributeLayout
{
    private readonly List<Variable> attributes;
    private readonly Dictionary<Variable, int> locations = [];
    private int taken;

    public AttributeLayout(List<Variable> attributes, IReadOnlyDictionary<string, int> bindings)
    {
        this.attributes = attributes;

        // Generic attribute zero is the same thing as gl_Vertex.
        taken = attributes.Exists(attribute => attribute.Slot == Slot.Position) ? 1 : 0;
        List<Variable> unbound = [];
        foreach (Variable attribute in attributes.FindAll(attribute => !attribute.IsBuiltIn))
        {
            if (bindings.TryGetValue(attribute.Name, out int location))
                Take(attribute, location);
            else
                unbound.Add(attribute);
        }

        // Programs that never ask for a location expect the order of declaration.
        foreach (Variable attribute in unbound)
        {
            int location = 0;
            while (location < GlslLimits.VertexAttribs && (taken & MaskOf(attribute, location)) != 0)
                location++;
            Take(attribute, location);
        }
    }

    /// <summary>
    /// The slot of an attribute's first column. One that found no room has a stand-in, until <see cref="List"/> refuses it.
    /// </summary>
    public Slot SlotOf(Variable attribute) => attribute.Slot ?? Slot.Generic0 + (byte)locations.GetValueOrDefault(attribute);

    public ActiveAttribute[] List() =>
        [.. attributes.ConvertAll(attribute => new ActiveAttribute(attribute.Name, attribute.Type.Basic, LocationOf(attribute)))];

    private static int MaskOf(Variable attribute, int location) => ((1 << attribute.Type.Columns) - 1) << location;

    private int LocationOf(Variable attribute) =>
        attribute.IsBuiltIn ? -1
        : locations.TryGetValue(attribute, out int location) ? location
        : throw new GlslException($"the attribute '{attribute.Name}' does not fit among the {GlslLimits.VertexAttribs} generic attributes");

    private void Take(Variable attribute, int location)
    {
        if (location < 0 || location > GlslLimits.VertexAttribs - attribute.Type.Columns)
            return;
        locations[attribute] = location;
        taken |= MaskOf(attribute, location);
    }
}
