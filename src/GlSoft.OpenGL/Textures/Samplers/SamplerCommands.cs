using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;

namespace GlSoft.OpenGL.Textures.Samplers;

/// <summary>ARB_sampler_objects. A generated name gets its object when it is first used.</summary>
public static unsafe class SamplerCommands
{
    public static int SamplerValueCount(GLenum pname) => SamplingValues.Count(pname);

    public static void GenSamplers(Context gl, int count, uint* samplers) => Names(gl).Generate(NameArguments.Check(gl, count, samplers));

    public static bool IsSampler(Context gl, uint sampler) => Names(gl).IsInUse(sampler);

    public static void DeleteSamplers(Context gl, int count, uint* samplers)
    {
        foreach (uint name in NameArguments.Check(gl, count, samplers))
        {
            foreach (TextureUnit unit in gl.Textures.Units)
            {
                if (unit.Sampler is { IsDeleted: false } bound && bound.Name == name)
                    Bind(gl, unit, null);
            }
            Names(gl).Delete(name);
        }
    }

    public static void BindSampler(Context gl, uint unit, uint sampler)
    {
        if (unit >= TextureLimits.ImageUnits)
            gl.Fail(GL_INVALID_VALUE, $"there is no texture unit {unit}");
        else if (sampler == 0)
            Bind(gl, gl.Textures.Units[unit], null);
        else if (Find(gl, sampler) is { } found)
            Bind(gl, gl.Textures.Units[unit], found);
    }

    public static void SamplerParameter(Context gl, uint sampler, GLenum pname, Parameters values)
    {
        if (Find(gl, sampler) is not { } found)
            return;
        SamplingParameters changed = found.Parameters;
        if (!SamplingValues.TrySet(gl, ref changed, isRectangle: false, pname, values) || Bits.AreSame(changed, found.Parameters))
            return;
        gl.FlushVertices();
        lock (gl.Shared.Lock)
            found.SetParameters(changed);
        gl.Shared.NoteChange();
    }

    public static void SamplerParameterIiv(Context gl, uint sampler, GLenum pname, int* values) =>
        SetIntegers(gl, sampler, pname, values, NumberType.Int);

    public static void SamplerParameterIuiv(Context gl, uint sampler, GLenum pname, uint* values) =>
        SetIntegers(gl, sampler, pname, values, NumberType.UnsignedInt);

    public static void GetSamplerParameter(Context gl, uint sampler, GLenum pname, Results results)
    {
        if (Find(gl, sampler) is { } found)
            SamplingValues.Get(gl, found.Parameters, pname, results);
    }

    public static void GetSamplerParameterIiv(Context gl, uint sampler, GLenum pname, int* results) =>
        GetSamplerParameter(gl, sampler, pname, new Results((void**)&results, TypeOfIntegers(pname, NumberType.Int)));

    public static void GetSamplerParameterIuiv(Context gl, uint sampler, GLenum pname, uint* results) =>
        GetSamplerParameter(gl, sampler, pname, new Results((void**)&results, TypeOfIntegers(pname, NumberType.UnsignedInt)));

    /// <summary>Null where the name is not one from GenSamplers.</summary>
    internal static SamplerObject? FindOrCreate(Context gl, uint name)
    {
        if (Names(gl).Find(name) is { } found)
            return found;
        lock (gl.Shared.Lock)
        {
            if (Names(gl).Find(name) == null && Names(gl).IsInUse(name))
                Names(gl).Add(new SamplerObject(name));
            return Names(gl).Find(name);
        }
    }

    private static NameTable<SamplerObject> Names(Context gl) => gl.Shared.Names<SamplerObject>(ObjectKind.Sampler);

    private static SamplerObject? Find(Context gl, uint name)
    {
        SamplerObject? found = FindOrCreate(gl, name);
        if (found == null)
            gl.Fail(GL_INVALID_OPERATION, $"sampler {name} is not a name from GenSamplers");
        return found;
    }

    private static void Bind(Context gl, TextureUnit unit, SamplerObject? sampler)
    {
        if (unit.Sampler == sampler)
            return;
        gl.FlushVertices();
        unit.Sampler = sampler;
        gl.Dirty |= Dirty.Textures;
    }

    private static void SetIntegers(Context gl, uint sampler, GLenum pname, void* values, NumberType type)
    {
        // A list keeps nothing for a bad name, whose error comes first.
        if (SamplingValues.Count(pname) == 0)
            gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of sampler objects");
        else if (!Guards.RefuseNull(gl, values))
            SamplerParameter(gl, sampler, pname, new Parameters(values, TypeOfIntegers(pname, type)));
    }

    /// <summary>A border colour of integers is stored and returned unchanged, so it passes as the floats with those bits.</summary>
    private static NumberType TypeOfIntegers(GLenum pname, NumberType type) => pname == GL_TEXTURE_BORDER_COLOR ? NumberType.Float : type;
}
