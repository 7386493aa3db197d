using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>The snapshot that a draw works from. Groups that did not change are shared with the draws before it.</summary>
internal unsafe struct DrawState
{
    public TransformSetup* Transform;

    /// <summary>Null while lighting is off.</summary>
    public LightingSetup* Lighting;
    public RasterState* Raster;

    /// <summary>Null for fixed function.</summary>
    public BoundShader* VertexShader, FragmentShader;

    /// <summary>Each unit's <see cref="TexCoordState"/>, or null where the vertex's coordinates pass unchanged.</summary>
    public Eight<nint> TexCoords;

    /// <summary>The <see cref="FragmentProgram"/> of each <see cref="FragmentSource"/> that has been drawn.</summary>
    public Eight<nint> Programs;
    public ViewportMapping Viewport;

    /// <summary>The scissor box within the target. Wide points and lines may reach past the viewport, but polygons may not.</summary>
    public PixelBox Bounds, PolygonBounds;

    /// <summary>A bit for each attribute that shading reads.</summary>
    public uint Attributes;
    public VertexLayout Layout;
    public FogDistance FogDistance;
    public bool IsIndexed, NeedsEyePositions, HasBackColors;

    /// <summary>Whether the vertices' colours are clamped to [0, 1]. Colour indices never are.</summary>
    public bool ClampsColors;

    /// <summary>Whether every polygon that is not culled is filled.</summary>
    public bool FillsPolygons;

    /// <summary>A user's clip plane, in the space of the positions that it is tested against: a shader's are in eye space.</summary>
    public readonly Vector4 UserPlane(int index) =>
        VertexShader != null ? Raster->ClipPlanes[index] : Transform->PlaneInObjectSpace(Raster->ClipPlanes[index]);

    /// <summary>The length of a shaded vertex.</summary>
    public readonly int VertexVectors => 1 + Layout.Count + (HasBackColors ? Layout.Colors : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Reads(VertexAttribute attribute) => (Attributes & (1ul << (int)attribute)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FragmentProgram* Program(FragmentSource source) => (FragmentProgram*)Programs[(int)source];
}
