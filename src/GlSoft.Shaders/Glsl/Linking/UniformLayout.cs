using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Where a declared uniform lies, and which entries of <see cref="UniformLayout.Active"/> describe its parts.</summary>
/// <param name="Offset">The first of its uniform words.</param>
/// <param name="IsTrimmed">Whether it is an array that is listed only as far as its last element that is read.</param>
internal sealed record UniformPlacement(int Offset, int FirstActive, int ActiveCount, bool IsTrimmed);

/// <summary>
/// Lays out a program's uniform words. Lowering asks for a place when it first reads a uniform, so the uniforms that have one are the
/// active uniforms (OpenGL 2.1, section 2.15.3).
/// </summary>
internal sealed class UniformLayout(SharedGlobals uniforms)
{
    private const int WordsPerStateVector = 4;

    private readonly Dictionary<string, UniformPlacement> placements = [];
    private readonly Dictionary<StateVector, int> stateOffsets = [];
    private readonly HashSet<string> activeStateNames = [];
    private int totalNameLength;

    /// <summary>The initial value of each uniform word.</summary>
    public List<uint> Values { get; } = [];

    /// <summary>The uniforms as GetActiveUniform lists them: each structure is taken apart into its fields.</summary>
    public List<ActiveUniform> Active { get; } = [];

    /// <summary>Returns the uniform as both stages together declare it.</summary>
    public Variable Shared(Variable uniform) => uniforms.Find(uniform.Name)!;

    /// <summary>Gives the uniform a place, if it has none yet.</summary>
    public UniformPlacement PlaceUniform(Variable uniform)
    {
        if (placements.TryGetValue(uniform.Name, out UniformPlacement? placement))
            return placement;
        GlslType type = uniform.SizedType;
        int offset = uniform.Initializer is Constant initial ? PlaceConstants(initial.Value) : PlaceZeros(type.Scalars);
        int firstActive = Active.Count;
        AddActive(uniform.Name, type, offset);

        // The size of an active array is its highest element in use, plus one. RecordRead raises it from here.
        bool isTrimmed = type.Element is { Base: not BaseType.Struct } && uniform.Initializer == null;
        if (isTrimmed)
            Active[firstActive] = Active[firstActive] with { Count = 1 };

        placement = new UniformPlacement(offset, firstActive, Active.Count - firstActive, isTrimmed);
        placements[uniform.Name] = placement;
        return placement;
    }

    /// <summary>Gives a vector of OpenGL's state a place, if it has none yet, and returns its offset.</summary>
    public int PlaceState(StateVector vector)
    {
        if (!stateOffsets.TryGetValue(vector, out int offset))
        {
            offset = PlaceZeros(WordsPerStateVector);
            stateOffsets[vector] = offset;
        }
        return offset;
    }

    /// <summary>Appends constants to the uniform words, and returns the offset of the first.</summary>
    public int PlaceConstants(ReadOnlySpan<Scalar> constants)
    {
        int offset = Values.Count;
        foreach (Scalar constant in constants)
            Values.Add(constant.UniformWord);
        return offset;
    }

    /// <summary>Records that a stage may read the given scalar of a uniform.</summary>
    public void RecordRead(UniformPlacement placement, int scalar)
    {
        if (!placement.IsTrimmed)
            return;
        ActiveUniform array = Active[placement.FirstActive];
        int element = scalar / array.Type.Components;
        if (element >= array.Count)
            Active[placement.FirstActive] = array with { Count = element + 1 };
    }

    /// <summary>Records that a stage reads the given scalar of a built-in uniform. Only the field that holds it becomes active.</summary>
    public void RecordStateRead(string name, GlslType type, int scalar)
    {
        if (type.Element is { Base: BaseType.Struct } element)
        {
            (int index, int scalarInElement) = Math.DivRem(scalar, element.Scalars);
            RecordStateRead($"{name}[{index}]", element, scalarInElement);
        }
        else if (type.Base == BaseType.Struct)
        {
            Field field = type.FieldAt(scalar);
            RecordStateRead($"{name}.{field.Name}", field.Type, scalar - field.Offset);
        }
        else if (activeStateNames.Add(name))
        {
            AddActive(name, type, ActiveUniform.NoOffset);
        }
    }

    private int PlaceZeros(int count)
    {
        int offset = Values.Count;
        Values.AddRange(new uint[count]);
        return offset;
    }

    private void AddActive(string name, GlslType type, int offset)
    {
        // A short source can declare an array of structures with a great many long names.
        totalNameLength += name.Length;
        if (totalNameLength > GlslLimits.SourceBytes)
            throw new GlslException($"the names of the active uniforms come to more than {GlslLimits.SourceBytes} characters");

        if (type.Element is { Base: BaseType.Struct } element)
        {
            for (int i = 0; i < type.Length; i++)
                AddActive($"{name}[{i}]", element, offset + (i * element.Scalars));
        }
        else if (type.Base == BaseType.Struct)
        {
            foreach (Field field in type.Fields)
                AddActive($"{name}.{field.Name}", field.Type, offset + field.Offset);
        }
        else
        {
            BasicType basic = (type.Element ?? type).Basic;
            Active.Add(new ActiveUniform(name, basic, Count: type.IsArray ? type.Length : 1, type.IsArray, offset));
        }
    }
}
