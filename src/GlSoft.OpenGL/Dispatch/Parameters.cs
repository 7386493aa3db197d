using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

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
    public Vector4 Color() => type == NumberType.Float ? Vector() : new(Normalized(0), Normalized(1), Normalized(2), Normalized(3));

    /// <summary>Four values, from the given one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 Vector(nint first = 0) => type switch
    {
        NumberType.Float => Vector4.Load((float*)data + first),
        NumberType.Double => Vector128.Narrow(Vector128.Load((double*)data + first), Vector128.Load((double*)data + first + 2)).AsVector4(),
        _ => new(Float(first), Float(first + 1), Float(first + 2), Float(first + 3)),
    };

    public Vector3 Vector3() => new(Float(0), Float(1), Float(2));

    /// <summary>Sixteen values in memory order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix4x4 Matrix() =>
        type == NumberType.Float ? *(Matrix4x4*)data : Matrix4x4.Create(Vector(0), Vector(4), Vector(8), Vector(12));
}
