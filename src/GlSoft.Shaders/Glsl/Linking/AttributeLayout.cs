using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Gives each attribute its generic location. A matrix takes one for each column (OpenGL 2.1, section 2.15.3).</summary>
internal sealed class AttributeLayout
{
    private readonly List<Variable> attributes;
    private readonly Dictionary<Variable, int> locations = [];
    private readonly bool[] isLocationTaken = new bool[GlslLimits.VertexAttribs];

    public AttributeLayout(List<Variable> attributes, IReadOnlyDictionary<string, int> boundLocations)
    {
        this.attributes = attributes;

        // Generic attribute zero is the same thing as gl_Vertex.
        isLocationTaken[0] = attributes.Exists(attribute => attribute.Slot == Slot.Position);
        List<Variable> unbound = [];
        foreach (Variable attribute in attributes.FindAll(attribute => !attribute.IsBuiltIn))
        {
            // Bound attributes may overlap, which the specification calls aliasing.
            if (!boundLocations.TryGetValue(attribute.Name, out int location))
                unbound.Add(attribute);
            else if (Fits(attribute, location))
                Assign(attribute, location);
        }

        // Programs that never ask for a location expect the order of declaration.
        foreach (Variable attribute in unbound)
            AssignLowestFreeLocation(attribute);
    }

    /// <summary>
    /// Returns the slot of an attribute's first column. An attribute that found no room gets slot zero for now: it is an error only if
    /// it proves to be active, which <see cref="ListActive"/> reports.
    /// </summary>
    public Slot SlotOf(Variable attribute) => attribute.Slot ?? Slot.Generic0 + (byte)locations.GetValueOrDefault(attribute);

    public ActiveAttribute[] ListActive() =>
        [.. attributes.ConvertAll(attribute => new ActiveAttribute(attribute.Name, attribute.Type.Basic, LocationOf(attribute)))];

    private static bool Fits(Variable attribute, int location) =>
        location >= 0 && location <= GlslLimits.VertexAttribs - attribute.Type.Columns;

    private int LocationOf(Variable attribute)
    {
        if (attribute.IsBuiltIn)
            return ActiveAttribute.NoLocation;
        if (locations.TryGetValue(attribute, out int location))
            return location;
        throw new GlslException($"the attribute '{attribute.Name}' does not fit among the {GlslLimits.VertexAttribs} generic attributes");
    }

    private void AssignLowestFreeLocation(Variable attribute)
    {
        for (int location = 0; Fits(attribute, location); location++)
        {
            if (!isLocationTaken.AsSpan(location, attribute.Type.Columns).Contains(true))
            {
                Assign(attribute, location);
                return;
            }
        }
    }

    private void Assign(Variable attribute, int location)
    {
        locations[attribute] = location;
        isLocationTaken.AsSpan(location, attribute.Type.Columns).Fill(true);
    }
}
