using System.Numerics;
using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Transform;

/// <summary>Matrices multiply row vectors here, which lays them out in memory as OpenGL's column-major arrays are.</summary>
public sealed class MatrixStack(int maxDepth, Dirty dirties)
{
    public Matrix4x4 Top = Matrix4x4.Identity;

    private Matrix4x4[]? below;

    public int Depth { get; private set; } = 1;

    public int MaxDepth => maxDepth;

    /// <summary>What a change to the top makes dirty.</summary>
    public Dirty Dirties => dirties;

    public void Push()
    {
        below ??= new Matrix4x4[maxDepth - 1];
        below[Depth++ - 1] = Top;
    }

    public void Pop() => Top = below![--Depth - 1];
}
