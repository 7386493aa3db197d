using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Gives places among a program's uniform words to what its stages turn out to read, and so finds the active uniforms.</summary>
internal sealed class UniformLayout(SharedGlobals uniforms)
{
    private readonly Dictionary<string, Placement> placements = [];
    private readonly Dictionary<StateVector, int> stateOffsets = [];
    private readonly HashSet<string> activeState = [];
    private int nameLengths;

    public List<uint> Values { get; } = [];

    public List<ActiveUniform> Active { get; } = [];

    /// <summary>The uniform as both stages together declare it.</summary>
    public Variable Shared(Variable uniform) => uniforms.Find(uniform.Name)!;

    public Placement Place(Variable uniform)
    {
        if (placements.TryGetValue(uniform.Name, out Placement? placement))
            return placement;
        (int offset, int first) = (Values.Count, Active.Count);
        Append(uniform.Initializer is Constant initial ? initial.Value : new Scalar[uniform.SizedType.Scalars]);
        List(uniform.Name, uniform.SizedType, offset);

        // The size of an array is its highest element in use, plus one (OpenGL 2.1, section 2.15.3).
        bool grows = uniform.SizedType.Element is { Base: not BaseType.Struct } && uniform.Initializer == null;
        if (grows)
            Active[first] = Active[first] with { Count = 1 };
        return placements[uniform.Name] = new Placement(offset, first, Active.Count - first, grows);
    }

    /// <summary>Notes that a stage may read that scalar of a uniform.</summary>
    public void Reach(Placement placement, int scalar)
    {
        if (placement.Grows && Active[placement.FirstActive] is var array && scalar / array.Type.Floats >= array.Count)
            Active[placement.FirstActive] = array with { Count = (scalar / array.Type.Floats) + 1 };
    }

    public int Place(StateVector vector)
    {
        if (stateOffsets.TryAdd(vector, Values.Count))
            Append([0, 0, 0, 0]);
        return stateOffsets[vector];
    }

    /// <returns>The offset of the first.</returns>
    public int Append(ReadOnlySpan<Scalar> constants)
    {
        foreach (Scalar constant in constants)
            Values.Add(constant.UniformWord);
        return Values.Count - constants.Length;
    }

    /// <summary>Lists the part of a built-in uniform that holds the given scalar.</summary>
    public void ListState(string name, GlslType type, int scalar)
    {
        if (type.Element is { Base: BaseType.Struct } element)
            ListState($"{name}[{scalar / element.Scalars}]", element, scalar % element.Scalars);
        else if (type.Base == BaseType.Struct)
            ListState($"{name}.{type.FieldAt(scalar).Name}", type.FieldAt(scalar).Type, 0);
        else if (activeState.Add(name))
            List(name, type, -1);
    }

    private void List(string name, GlslType type, int offset)
    {
        nameLengths += name.Length;
        if (nameLengths > GlslLimits.SourceBytes)
            throw new GlslException($"the names of the active uniforms come to more than {GlslLimits.SourceBytes} characters");
        if (type.Element is { Base: BaseType.Struct } element)
        {
            for (int i = 0; i < type.Length; i++)
                List($"{name}[{i}]", element, offset + (i * element.Scalars));
        }
        else if (type.Base == BaseType.Struct)
        {
            foreach (Field field in type.Fields)
                List($"{name}.{field.Name}", field.Type, offset + field.Offset);
        }
        else
        {
            Active.Add(new ActiveUniform(name, (type.Element ?? type).Basic, Math.Max(type.Length, 1), type.IsArray, offset));
        }
    }

    /// <summary>Where a uniform's words start, and which of the active uniforms are its parts.</summary>
    /// <param name="Grows">Whether it is one array that is listed only as far as it is read.</param>
    public sealed record Placement(int Offset, int FirstActive, int ActiveCount, bool Grows);
}
