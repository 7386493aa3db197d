using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GlSoft.OpenGL.Dispatch;

/// <summary>
/// Where a query's answer goes. Each Put appends, converting as OpenGL 1.5's section 6.1.2 says. Copies share one cursor,
/// and a null destination swallows everything.
/// </summary>
public readonly unsafe struct Results(void** cursor, NumberType type)
{
    public NumberType Type => type;

    public void Put(bool value) => Put(value ? 1 : 0);

    public void Put(GLenum value) => Put((int)value);

    public void Put(int value)
    {
        if (type == NumberType.Int)
            Append(value);
        else
            Put((long)value);
    }

    /// <summary>A name or a mask, which keeps its bits in a signed integer.</summary>
    public void Put(uint value)
    {
        if (type == NumberType.Int)
            Append(value);
        else
            Put((long)value);
    }

    public void Put(long value)
    {
        if (type == NumberType.Long)
            Append(value);
        else
            Put((double)value);
    }

    public void Put(float value)
    {
        if (type == NumberType.Float)
            Append(value);
        else
            Put((double)value);
    }

    public void Put(double value)
    {
        // Casts saturate, which is what the specification asks of a value that does not fit.
        switch (type)
        {
            case NumberType.Float: Append((float)value); break;
            case NumberType.Double: Append(value); break;
            case NumberType.Int: Append((int)Nearest(value)); break;
            case NumberType.UnsignedInt: Append((uint)Nearest(value)); break;
            case NumberType.UnsignedShort: Append((ushort)Math.Min((uint)Nearest(value), ushort.MaxValue)); break;
            case NumberType.Long: Append((long)Nearest(value)); break;
            default: Append(value != 0); break;
        }
    }

    public void Put(Vector3 value) => Put([value.X, value.Y, value.Z]);

    public void Put(Vector4 value)
    {
        if (type == NumberType.Float)
        {
            Append(value);
        }
        else if (type == NumberType.Double)
        {
            Append(Vector128.WidenLower(value.AsVector128()));
            Append(Vector128.WidenUpper(value.AsVector128()));
        }
        else
        {
            Put([value.X, value.Y, value.Z, value.W]);
        }
    }

    /// <summary>Sixteen values in memory order.</summary>
    public void Put(in Matrix4x4 value)
    {
        Put(value.X);
        Put(value.Y);
        Put(value.Z);
        Put(value.W);
    }

    public void Put(params ReadOnlySpan<int> values)
    {
        foreach (int value in values)
            Put(value);
    }

    public void Put(params ReadOnlySpan<float> values)
    {
        foreach (float value in values)
            Put(value);
    }

    public void PutColor(Vector4 color)
    {
        if (type is NumberType.Float or NumberType.Double)
        {
            Put(color);
            return;
        }
        for (int i = 0; i < 4; i++)
            PutNormalized(color[i]);
    }

    /// <summary>A colour, normal or depth component: for an integer query, 1 and -1 are the type's extremes (table 4.7).</summary>
    public void PutNormalized(double value) => Put(type switch
    {
        NumberType.Int or NumberType.Long => Math.Floor(Math.Clamp(value, -1, 1) * uint.MaxValue / 2),
        NumberType.UnsignedInt => value * uint.MaxValue,
        NumberType.UnsignedShort => value * ushort.MaxValue,
        _ => value,
    });

    private static double Nearest(double value) => Math.Round(value, MidpointRounding.AwayFromZero);

    private void Append<T>(T value)
        where T : unmanaged
    {
        if (*cursor == null)
            return;
        Unsafe.WriteUnaligned(*cursor, value);
        *cursor = (T*)*cursor + 1;
    }
}
