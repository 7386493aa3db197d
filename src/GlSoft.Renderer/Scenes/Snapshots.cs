using System.Runtime.CompilerServices;
using GlSoft.Pixels.Images;
using GlSoft.Renderer.Draws;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Shading;
using GlSoft.Renderer.State;
using GlSoft.Renderer.Vertices;

namespace GlSoft.Renderer.Scenes;

/// <summary>Copies the state that has changed into the scene, so that the caller can go on changing it while workers draw.</summary>
internal sealed unsafe class Snapshots(DeviceState state) : IDisposable
{
    private readonly StageList stages = new();
    private DirtyState dirty = DirtyState.All;

    /// <summary>The next snapshot is put together here, starting from the last one.</summary>
    private DrawState draft;

    /// <summary>The last snapshot, in the scene's memory.</summary>
    private DrawState* current;

    /// <summary>Has a bit for each unit whose coordinate state has changed. A unit's bit stays set for as long as it is unused.</summary>
    private uint dirtyTexCoords;

    /// <summary>The sources whose fragment programs are up to date.</summary>
    private SourceSet compiled;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkDirty(DirtyState groups) => dirty |= groups;

    /// <summary>Returns the snapshot for a draw that will be rasterised, with a fragment program for each of its sources.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DrawState* Capture(Scene scene, SourceSet sources)
    {
        if (dirty != DirtyState.None)
            Refresh(scene, sink: null);
        if (!current->FillsPolygons && (sources & SourceSet.Polygons) != 0)
            sources |= SourceSet.Points | SourceSet.Lines;
        SourceSet missing = sources & ~compiled;
        if (missing != SourceSet.None)
            CompilePrograms(scene, missing);
        return current;
    }

    /// <summary>
    /// Returns the snapshot for a draw that goes to a sink. It is all taken anew, since that scene is reset for each draw.
    /// </summary>
    public DrawState* CaptureForSink(Scene scene, IPrimitiveSink sink)
    {
        dirty = DirtyState.All;
        Refresh(scene, sink);
        return current;
    }

    public void Dispose() => stages.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDirty(DirtyState groups) => (dirty & groups) != DirtyState.None;

    private void Refresh(Scene scene, IPrimitiveSink? sink)
    {
        ref Arena arena = ref scene.Recorded;
        if (IsDirty(DirtyState.VertexShader | DirtyState.FragmentPrograms))
            RefreshShaders(scene, sink);
        if (IsDirty(DirtyState.Transform))
            draft.Transform = arena.Copy(new TransformSetup(state.Transform));
        if (IsDirty(DirtyState.Lighting))
            draft.Lighting = NeedsLighting() ? LightingSetup.Capture(ref arena, state.Lighting) : null;
        if (IsDirty(DirtyState.Raster))
            RefreshRaster(ref arena);
        if (IsDirty(DirtyState.Raster | DirtyState.FragmentPrograms))
            RefreshFragmentState();
        RefreshTexCoords(ref arena);
        VertexNeeds.Find(ref draft, state);
        current = arena.Copy(draft);
        dirty = DirtyState.None;
    }

    /// <summary>Captures the shaders, chooses the layout between the two stages, and marks what depends on a change in either.</summary>
    private void RefreshShaders(Scene scene, IPrimitiveSink? sink)
    {
        if (IsDirty(DirtyState.VertexShader))
        {
            // A fragment program depends on whether there is a vertex shader, but not on that shader's uniforms.
            bool hadVertexShader = draft.VertexShader != null;
            if (state.VertexShader.Kernel.Exists != hadVertexShader)
                dirty |= DirtyState.FragmentPrograms;
            draft.VertexShader = BoundShader.Capture(scene, state.VertexShader, filtersInFloats: true);
        }
        if (IsDirty(DirtyState.FragmentPrograms) && sink == null)
            draft.FragmentShader = BoundShader.Capture(scene, state.FragmentShader, state.FiltersInFloats);

        ulong oldSlots = draft.Layout.Slots;
        if (sink == null)
            draft.Layout = VertexLayout.For(state, draft.VertexShader, draft.FragmentShader);
        else
            draft.Layout = sink.WantsAttributes ? VertexLayout.Everything : default;
        if (draft.Layout.Slots != oldSlots)
            dirty |= DirtyState.FragmentPrograms;
        bool wasLit = draft.Lighting != null;
        if (NeedsLighting() != wasLit)
            dirty |= DirtyState.Lighting;
    }

    private bool NeedsLighting() => state.Lighting.Enabled && draft.Layout.ColorCount > 0 && draft.VertexShader == null;

    private void RefreshRaster(ref Arena arena)
    {
        draft.Raster = arena.Copy(state.Raster);

        // Multisample rasterisation takes the place of antialiasing (OpenGL 2.1, section 3.2.1).
        draft.Raster->IsMultisampled &= state.TargetSamples > 0;
        if (draft.Raster->IsMultisampled)
            draft.Raster->Points.Smooth = draft.Raster->Lines.Smooth = draft.Raster->Polygons.Smooth = false;
        draft.Viewport = new ViewportMapping(state.Raster.Viewport);
        ref PolygonState polygons = ref state.Raster.Polygons;
        bool fillsFronts = polygons.CullsFront || polygons.FrontMode == PolygonMode.Fill;
        bool fillsBacks = polygons.CullsBack || polygons.BackMode == PolygonMode.Fill;
        draft.FillsPolygons = fillsFronts && fillsBacks;
    }

    /// <summary>Takes what geometry needs to know of the fragment state. The programs are compiled only when a draw needs them.</summary>
    private void RefreshFragmentState()
    {
        Viewport viewport = state.Raster.Viewport;
        draft.Bounds = state.TargetBounds.Intersect(state.Fragments.Scissor);
        draft.PolygonBounds = draft.Bounds.Intersect(PixelBox.FromSize(viewport.X, viewport.Y, viewport.Width, viewport.Height));
        draft.FogDistance = state.Fragments.Fog.Distance;
        draft.IsIndexed = state.IsIndexed;
        draft.ClampsColors = state.Fragments.ClampsVertexColors && !state.IsIndexed;
        compiled = SourceSet.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshTexCoords(ref Arena arena)
    {
        // Dividing by the first unit's bit shifts the bits of all units down to start at bit 0.
        dirtyTexCoords |= (uint)dirty / (uint)DirtyState.TexCoords0;
        uint unitsInUse = draft.Layout.TexCoordUnits;
        foreach (int unit in SetBits.In(dirtyTexCoords & unitsInUse))
            draft.SetTexCoords(unit, state.TexCoords[unit].ChangesNothing ? null : arena.Copy(state.TexCoords[unit]));
        dirtyTexCoords &= ~unitsInUse;
    }

    /// <summary>
    /// Workers may be reading the current snapshot already. It is still safe to add a program that no earlier draw needed.
    /// </summary>
    private void CompilePrograms(Scene scene, SourceSet sources)
    {
        foreach (int bit in SetBits.In((uint)sources))
        {
            var source = (FragmentSource)bit;
            FragmentProgram* program = ProgramCompiler.Compile(stages, scene, state, current, source);
            current->SetProgram(source, program);
            draft.SetProgram(source, program);
        }
        compiled |= sources;
    }
}
