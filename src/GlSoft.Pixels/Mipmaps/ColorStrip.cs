using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GlSoft.Pixels.Images;
using GlSoft.Pixels.Lanes;
using GlSoft.Pixels.Rows;

namespace GlSoft.Pixels.Mipmaps;

/// <summary>
/// Makes some columns of a mipmap level of any colour format. The filter is separable: the source's rows are summed into one,
/// which is then reduced along its length.
/// </summary>
[SkipLocalsInit]
internal readonly unsafe ref struct ColorStrip
{
    public const int MostColumns = RowSpan.Short;

    private readonly Image source;
    private readonly TexelCodec* codec;

    /// <summary>The source columns that the strip covers.</summary>
    private readonly int firstTexel, texelCount;
    private readonly Span<Column> columns;

    /// <param name="source">The level above.</param>
    /// <param name="codec">Converts the texels of both levels.</param>
    /// <param name="border">The width of their border.</param>
    /// <param name="left">The first column.</param>
    /// <param name="columns">Memory for each column.</param>
    public ColorStrip(Image source, TexelCodec* codec, int border, int left, Span<Column> columns)
    {
        this.source = source;
        this.codec = codec;
        this.columns = columns;
        firstTexel = new Taps(left, source.Width, border).First;
        for (int i = 0; i < columns.Length; i++)
        {
            var taps = new Taps(left + i, source.Width, border);
            columns[i] = new Column(taps.First - firstTexel, taps.Count, (float)taps[0], (float)taps[1], (float)taps[2]);
            texelCount = taps.First + taps.Count - firstTexel;
        }
    }

    /// <summary>Makes the strip's part of one row.</summary>
    public void Reduce(in Taps rows, in Taps slices, Span<byte> result)
    {
        int vectors = TexelRuns.VectorsFor(texelCount);
        Wide4* lanes = stackalloc Wide4[vectors];
        SumRows(rows, slices, new Span<Wide4>(lanes, vectors));
        for (int i = 0; i < vectors; i++)
            lanes[i].Store((Vector4*)(lanes + i), stride: 1);
        var sums = new Span<Vector4>(lanes, texelCount);

        Span<Vector4> means = stackalloc Vector4[columns.Length];
        for (int i = 0; i < means.Length; i++)
        {
            Column column = columns[i];
            Vector4 mean = sums[column.At] * column.FirstWeight;
            if (column.Count > 1)
                mean += sums[column.At + 1] * column.SecondWeight;
            if (column.Count > 2)
                mean += sums[column.At + 2] * column.ThirdWeight;
            means[i] = mean;
        }
        ColorRows.Encode(codec, means, result[..(means.Length * codec->BytesPerTexel)]);
    }

    private void SumRows(in Taps rows, in Taps slices, Span<Wide4> sums)
    {
        Span<Wide4> colors = stackalloc Wide4[sums.Length];
        Span<Vector<float>> values = MemoryMarshal.Cast<Wide4, Vector<float>>(colors);
        Span<Vector<float>> totals = MemoryMarshal.Cast<Wide4, Vector<float>>(sums);
        totals.Clear();
        int size = codec->BytesPerTexel;
        for (int slice = 0; slice < slices.Count; slice++)
        {
            for (int row = 0; row < rows.Count; row++)
            {
                Span<byte> texels = source.Row<byte>(rows.First + row, slices.First + slice);
                TexelRuns.Decode(codec, texels.Slice(firstTexel * size, texelCount * size), colors);
                float weight = (float)(rows[row] * slices[slice]);
                for (int i = 0; i < totals.Length; i++)
                    totals[i] += values[i] * weight;
            }
        }
    }

    /// <summary>The taps of one column, counted from the strip's first source column.</summary>
    internal readonly record struct Column(int At, int Count, float FirstWeight, float SecondWeight, float ThirdWeight);
}
