using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>The snapshot that a draw works from. Groups of state that did not change are shared with the draws before it.</summary>
internal unsafe struct DrawState
{
    public TransformSetup* Transform;

    /// <summary>Is null where the vertices are not lit.</summary>
    public LightingSetup* Lighting;
    public RasterState* Raster;

    /// <summary>A shader is null where its stage is fixed function.</summary>
    public BoundShader* VertexShader, FragmentShader;
    public ViewportMapping Viewport;

    /// <summary>The pixels that may be drawn, which are those of the target inside the scissor box.</summary>
    public PixelBox Bounds;

    /// <summary>
    /// The part of <see cref="Bounds"/> inside the viewport. Wide points and lines may reach past that, but polygons may not.
    /// </summary>
    public PixelBox PolygonBounds;

    /// <summary>Has a bit for each <see cref="VertexAttribute"/> that shading reads.</summary>
    public ulong Attributes;
    public VertexLayout Layout;
    public FogDistance FogDistance;
    public bool IsIndexed, NeedsEyePositions, HasBackColors;

    /// <summary>Tells whether the vertices' colours are clamped to [0, 1]. Colour indices never are.</summary>
    public bool ClampsColors;

    /// <summary>Tells whether every polygon that is not culled is filled.</summary>
    public bool FillsPolygons;

    /// <summary>These hold pointers, which cannot be type arguments.</summary>
    private Eight<nint> texCoords, programs;

    /// <summary>The length of a shaded vertex, in units of <see cref="Vector4"/>.</summary>
    public readonly int VertexVectors => 1 + Layout.Count + (HasBackColors ? Layout.ColorCount : 0);

    /// <summary>Returns a user's clip plane in eye space for a shader's clip vertices, and in object space for fixed function.</summary>
    public readonly Vector4 UserPlane(int index) =>
        VertexShader != null ? Raster->ClipPlanes[index] : Transform->PlaneInObjectSpace(Raster->ClipPlanes[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Reads(VertexAttribute attribute) => (Attributes & attribute.Bit()) != 0;

    /// <summary>Returns null where the vertices' coordinates pass through unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TexCoordState* TexCoordsOf(int unit) => (TexCoordState*)texCoords[unit];

    public void SetTexCoords(int unit, TexCoordState* value) => texCoords[unit] = (nint)value;

    /// <summary>A source has a program only once a draw with this snapshot has asked for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FragmentProgram* Program(FragmentSource source) => (FragmentProgram*)programs[(int)source];

    public void SetProgram(FragmentSource source, FragmentProgram* program) => programs[(int)source] = (nint)program;
}
