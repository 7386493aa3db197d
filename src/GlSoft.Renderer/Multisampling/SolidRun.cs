using GlSoft.Pixels.Images;
using GlSoft.Renderer.Colors;
using GlSoft.Renderer.Fragments;
using GlSoft.Renderer.Fragments.Stages;

namespace GlSoft.Renderer.Multisampling;

/// <summary>
/// Consecutive opaque primitives of one colour, whose coverage is gathered and then written at once. The edges between the triangles
/// of a flat face then split no block.
/// </summary>
internal unsafe ref struct SolidRun
{
    private readonly PixelBox tile;

    /// <summary>Each block's gathered coverage, by its number. It is all zeros while the run is empty.</summary>
    private readonly ulong* coverageOfBlock;
    private CoveredBlocks blocks;
    private FragmentProgram* program;
    private ByteColor color;

    /// <summary>Each of the three arrays must have room for one more than the blocks of a tile.</summary>
    public SolidRun(in PixelBox tile, ulong* coverageOfBlock, ushort* numbers, ulong* coverages)
    {
        this.tile = tile;
        this.coverageOfBlock = coverageOfBlock;
        blocks = new CoveredBlocks { Numbers = numbers, Coverages = coverages };
    }

    /// <summary>Adds a primitive. If it does not continue the run, the run so far is written first.</summary>
    public void Add(FragmentProgram* primitiveProgram, in ByteColor primitiveColor, CoveredBlocks covered)
    {
        bool hasSameColor = primitiveColor.BlueRed == color.BlueRed && primitiveColor.GreenAlpha == color.GreenAlpha;
        if (primitiveProgram != program || !hasSameColor)
            Flush();
        if (program == null)
            new Span<ulong>(coverageOfBlock, TileBlocks.Count).Clear();
        program = primitiveProgram;
        color = primitiveColor;

        // A block that is listed already, or is hidden, is overwritten in the list by the next one.
        ushort* numbers = blocks.Numbers;
        ulong* gathered = coverageOfBlock;
        nint count = blocks.Count;
        for (nint i = 0; i < covered.Count; i++)
        {
            ushort block = covered.Numbers[i];
            ulong before = gathered[block], after = before | covered.Coverages[i];
            gathered[block] = after;
            numbers[count] = block;
            count += (before == 0) & (after != 0) ? 1 : 0;
        }
        blocks.Count = count;
    }

    public void Flush()
    {
        if (blocks.Count == 0)
            return;
        for (nint i = 0; i < blocks.Count; i++)
        {
            blocks.Coverages[i] = coverageOfBlock[blocks.Numbers[i]];
            coverageOfBlock[blocks.Numbers[i]] = 0;
        }
        ByteSampleWriting.Fill<Blending.Replace>(program->SolidFiller->Output, program->Samples->Pattern, tile, blocks, color);
        blocks.Count = 0;
    }
}
