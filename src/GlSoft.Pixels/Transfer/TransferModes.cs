using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Imaging;

namespace GlSoft.Pixels.Transfer;

/// <summary>The settings of the transfer operations: plain values, which the attribute stack copies. Tables are not among them.</summary>
public struct TransferModes
{
    public bool MapsColors, MapsStencil;
    public int IndexShift, IndexOffset;
    public float DepthScale, DepthBias;
    public ScaleAndBias Color, PostConvolution, PostColorMatrix;

    /// <summary>Indexed by <see cref="TableStage"/>.</summary>
    public Three<TableModes> Tables;

    /// <summary>Indexed by <see cref="FilterShape"/>.</summary>
    public Three<FilterModes> Filters;
    public bool CountsHistogram, FindsMinmax;

    public static TransferModes Initial
    {
        get
        {
            var modes = new TransferModes { DepthScale = 1 };
            modes.Color = modes.PostConvolution = modes.PostColorMatrix = ScaleAndBias.Identity;
            for (int i = 0; i < 3; i++)
                modes.Tables[i].OnLoad = modes.Filters[i].OnLoad = ScaleAndBias.Identity;
            return modes;
        }
    }
}

public struct ScaleAndBias
{
    public Vector4 Scale, Bias;

    public static ScaleAndBias Identity => new() { Scale = Vector4.One };

    public readonly bool IsIdentity => Scale == Vector4.One && Bias == Vector4.Zero;

    public readonly void Apply(Span<Vector4> colors)
    {
        if (IsIdentity)
            return;
        Vector4 scale = Scale;
        Vector4 bias = Bias;
        foreach (ref Vector4 color in colors)
            color = (color * scale) + bias;
    }
}

public struct TableModes
{
    public bool Enabled;

    /// <summary>Applied to entries as they are specified.</summary>
    public ScaleAndBias OnLoad;
}

public struct FilterModes
{
    public bool Enabled;
    public ConvolutionBorder Border;
    public Vector4 BorderColor;

    /// <summary>Applied to weights as they are specified.</summary>
    public ScaleAndBias OnLoad;
}

[InlineArray(3)]
public struct Three<T>
{
    private T first;
}
