using System.Numerics;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>The values of a setter's f, i, d, fv, iv or dv form. They are the caller's, and last only as long as the call.</summary>
public readonly unsafe struct Parameters(void* data, NumberType type, bool isScalar = false)
{
    public void* Data => data;

    public NumberType Type => type;

    /// <summary>Whether one value was passed directly. Such a form cannot set a vector.</summary>
    public bool IsScalar => isScalar;

    public int ElementBytes => type switch
    {
        NumberType.Double or NumberType.Long => 8,
        NumberType.UnsignedShort => 2,
        NumberType.Boolean => 1,
        _ => 4,
    };

    public float Float(nint index = 0) => type == NumberType.Float ? ((float*)data)[index] : (float)Double(index);

    public double Double(nint index = 0) => type switch
    {
        NumberType.Float => ((float*)data)[index],
        NumberType.Int => ((int*)data)[index],
        NumberType.Double => ((double*)data)[index],
        NumberType.UnsignedInt => ((uint*)data)[index],
        NumberType.UnsignedShort => ((ushort*)data)[index],
        NumberType.Long => ((long*)data)[index],
        _ => ((byte*)data)[index],
    };

    /// <summary>The nearest integer; NaN gives 0. Rounding to even would follow the host's rounding mode instead.</summary>
    public int Int(nint index = 0) =>
        type is NumberType.Int or NumberType.UnsignedInt
            ? ((int*)data)[index]
            : (int)Math.Round(Double(index), MidpointRounding.AwayFromZero);

    public GLenum Enum(nint index = 0) => (GLenum)Int(index);

    public bool Bool(nint index = 0) => Double(index) != 0;

    /// <summary>A colour component: integers are mapped as table 2.9 says.</summary>
    public float Normalized(nint index = 0) => type switch
    {
        NumberType.Int => Normalize.Component(((int*)data)[index]),
        NumberType.UnsignedInt => Normalize.Component(((uint*)data)[index]),
        NumberType.UnsignedShort => Normalize.Component(((ushort*)data)[index]),
        _ => Float(index),
    };

    /// <summary>Four colour components, not clamped.</summary>
    public Vector4 Color() => new(Normalized(0), Normalized(1), Normalized(2), Normalized(3));

    public Vector4 Vector() => new(Float(0), Float(1), Float(2), Float(3));

    public Vector3 Vector3() => new(Float(0), Float(1), Float(2));

    /// <summary>Sixteen values in memory order.</summary>
    public Matrix4x4 Matrix()
    {
        if (type == NumberType.Float)
            return *(Matrix4x4*)data;
        Matrix4x4 matrix = default;
        for (int i = 0; i < 16; i++)
            ((float*)&matrix)[i] = Float(i);
        return matrix;
    }
}
