using System.Numerics;
using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;
using GlSoft.Shaders;

namespace GlSoft.Renderer.Scenes;

/// <summary>The groups of a device's state that have changed since their last snapshot.</summary>
[Flags]
internal enum Stale
{
    None = 0,
    Transform = 1,
    Lighting = 2,
    Raster = 4,

    /// <summary>Fragment state, texture units or the target.</summary>
    Programs = 8,
    VertexShader = 16,

    /// <summary>Unit n's is TexCoords0 &lt;&lt; n.</summary>
    TexCoords0 = 32,
    All = (TexCoords0 << RendererLimits.TextureUnits) - 1,
}

/// <summary>Copies what has changed into the scene, so that the user can go on changing it while workers draw.</summary>
internal sealed unsafe class Snapshots(DeviceState state) : IDisposable
{
    public Stale Stale = Stale.All;

    private readonly StageList stages = new();
    private DrawState draft;
    private DrawState* current;

    /// <summary>The units whose coordinates changed while they were off.</summary>
    private uint staleTexCoords;

    /// <summary>A bit for each source whose program is up to date.</summary>
    private uint compiled;

    /// <summary>
    /// The state for a draw that will be rasterised. A bit of <paramref name="sources"/> is a <see cref="FragmentSource"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DrawState* Capture(Scene scene, uint sources)
    {
        if (Stale != Stale.None)
            Refresh(scene, sink: null);
        if (!current->FillsPolygons && (sources & (1 << (int)FragmentSource.Polygons)) != 0)
            sources |= (1 << (int)FragmentSource.Points) | (1 << (int)FragmentSource.Lines);
        if ((sources & ~compiled) != 0)
            Compile(scene, sources & ~compiled);
        return current;
    }

    /// <summary>The state for a draw that goes to a sink, which is all taken anew.</summary>
    public DrawState* CaptureFor(IPrimitiveSink sink, Scene scene)
    {
        Stale = Stale.All;
        Refresh(scene, sink);
        return current;
    }

    public void Dispose() => stages.Dispose();

    private void Refresh(Scene scene, IPrimitiveSink? sink)
    {
        VertexLayout layout = (Stale & (Stale.VertexShader | Stale.Programs)) != 0 ? RefreshShaders(scene, sink) : draft.Layout;
        ref Arena arena = ref scene.Recorded;
        if ((Stale & Stale.Transform) != 0)
            draft.Transform = arena.Copy(new TransformSetup(state.Transform));
        if ((Stale & Stale.Lighting) != 0)
            draft.Lighting = IsLit(layout) ? LightingSetup.Capture(ref arena, state.Lighting) : null;
        if ((Stale & Stale.Raster) != 0)
            RefreshRaster(ref arena);
        if ((Stale & (Stale.Raster | Stale.Programs)) != 0)
        {
            Viewport viewport = state.Raster.Viewport;
            draft.Bounds = state.TargetBounds.Intersect(state.Fragments.Scissor);
            draft.PolygonBounds = draft.Bounds.Intersect(PixelBox.FromSize(viewport.X, viewport.Y, viewport.Width, viewport.Height));
            (draft.Layout, draft.FogDistance, draft.IsIndexed, compiled) = (layout, state.Fragments.Fog.Distance, state.IsIndexed, 0);
            draft.ClampsColors = state.Fragments.ClampsVertexColors && !state.IsIndexed;
        }

        staleTexCoords |= (uint)Stale / (uint)Stale.TexCoords0;
        for (uint units = staleTexCoords & layout.Units; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            draft.TexCoords[unit] = state.TexCoords[unit].ChangesNothing ? 0 : (nint)arena.Copy(state.TexCoords[unit]);
        }
        staleTexCoords &= ~(uint)layout.Units;
        if (draft.VertexShader == null)
            FindNeeds();
        else
            FindShaderNeeds();
        current = arena.Copy(draft);
        Stale = Stale.None;
    }

    /// <summary>Returns the layout between the stages, and marks what depends on a change in it.</summary>
    private VertexLayout RefreshShaders(Scene scene, IPrimitiveSink? sink)
    {
        if ((Stale & Stale.VertexShader) != 0)
        {
            // The fragment program depends on whether there is one, but not on its uniforms.
            Stale |= state.VertexShader.Kernel.Exists != (draft.VertexShader != null) ? Stale.Programs : 0;
            draft.VertexShader = BoundShader.Capture(scene, state.VertexShader, filtersInFloats: true);
        }
        if ((Stale & Stale.Programs) != 0 && sink == null)
            draft.FragmentShader = BoundShader.Capture(scene, state.FragmentShader, state.FiltersInFloats);
        VertexLayout layout = sink == null ? VertexLayout.For(state, draft.VertexShader, draft.FragmentShader)
            : sink.WantsAttributes ? VertexLayout.Everything : default;
        Stale |= (layout.Slots != draft.Layout.Slots ? Stale.Programs : 0)
            | (IsLit(layout) != (draft.Lighting != null) ? Stale.Lighting : 0);
        return layout;
    }

    private bool IsLit(VertexLayout layout) => state.Lighting.Enabled && layout.Colors > 0 && draft.VertexShader == null;

    private void FindShaderNeeds()
    {
        draft.HasBackColors = state.VertexShader.TwoSided && draft.Layout.Colors > 0;
        draft.Attributes = draft.FillsPolygons ? 1 : 1 | (1u << (int)VertexAttribute.EdgeFlag);
        for (ulong slots = draft.VertexShader->Inputs; slots != 0; slots &= slots - 1)
            draft.Attributes |= 1u << (int)VertexKernels.AttributeOf((Slot)BitOperations.TrailingZeroCount(slots));
    }

    private void RefreshRaster(ref Arena arena)
    {
        ref PolygonState polygons = ref state.Raster.Polygons;
        draft.Raster = arena.Copy(state.Raster);
        draft.Viewport = new ViewportMapping(state.Raster.Viewport);
        draft.FillsPolygons = (polygons.CullsFront || polygons.FrontMode == PolygonMode.Fill)
            && (polygons.CullsBack || polygons.BackMode == PolygonMode.Fill);
    }

    private void FindNeeds()
    {
        VertexLayout layout = draft.Layout;
        LightingSetup* lighting = draft.Lighting;
        bool usesFogCoordinate = layout.HasFog && draft.FogDistance == FogDistance.FogCoordinate;
        bool normals = lighting != null, eye = (normals && lighting->NeedsEyePositions) || (layout.HasFog && !usesFogCoordinate);
        for (uint units = layout.Units; units != 0; units &= units - 1)
        {
            var texCoords = (TexCoordState*)draft.TexCoords[BitOperations.TrailingZeroCount(units)];
            if (texCoords == null)
                continue;
            bool reflects = texCoords->Uses(TexGen.SphereMap) || texCoords->Uses(TexGen.ReflectionMap);
            normals |= reflects || texCoords->Uses(TexGen.NormalMap);
            eye |= reflects || texCoords->Uses(TexGen.EyeLinear);
        }

        draft.NeedsEyePositions = eye;
        draft.HasBackColors = lighting != null && lighting->TwoSided;
        draft.Attributes = Bit(VertexAttribute.Position, true) | Bit(VertexAttribute.Normal, normals)
            | Bit(VertexAttribute.Color, lighting == null ? layout.Colors > 0 : lighting->TracksColor != MaterialProperties.None)
            | Bit(VertexAttribute.SecondaryColor, lighting == null && layout.Colors > 1)
            | Bit(VertexAttribute.FogCoordinate, usesFogCoordinate)
            | Bit(VertexAttribute.EdgeFlag, !draft.FillsPolygons)
            | ((uint)layout.Units << (int)VertexAttribute.TexCoord0);

        static uint Bit(VertexAttribute attribute, bool isRead) => isRead ? 1u << (int)attribute : 0;
    }

    /// <summary>Workers may already read the current snapshot, but not the programs that none of its draws needed.</summary>
    private void Compile(Scene scene, uint sources)
    {
        for (; sources != 0; sources &= sources - 1)
        {
            int source = BitOperations.TrailingZeroCount(sources);
            var program = (nint)ProgramCompiler.Compile(stages, scene, state, current, (FragmentSource)source);
            current->Programs[source] = draft.Programs[source] = program;
            compiled |= 1u << source;
        }
    }
}
