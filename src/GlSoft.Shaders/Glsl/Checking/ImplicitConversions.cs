using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>What it takes to use a value as another type, from the mildest to the most drastic.</summary>
internal enum ConversionRank : byte
{
    Exact,

    /// <summary>This is the only implicit conversion of GLSL 1.20 (section 4.1.10). The next three are Cg's.</summary>
    IntToFloat,

    /// <summary>Any other change between bool, int and float.</summary>
    BaseTypeChange,

    /// <summary>A scalar fills a vector.</summary>
    Broadcast,

    /// <summary>A vector loses its last components, or a matrix its last rows and columns.</summary>
    Truncation,
    Impossible,
}

/// <summary>Converts values to the types that their places call for. Each conversion becomes an operation in the tree.</summary>
internal static class ImplicitConversions
{
    /// <summary>Ranks a conversion. One that the dialect does not allow is impossible.</summary>
    public static ConversionRank RankConversion(this Checker checker, GlslType from, GlslType to)
    {
        ConversionRank rank = Rank(from, to);
        bool needsFeature = rank is not (ConversionRank.Exact or ConversionRank.Impossible);
        return needsFeature && !checker.Dialect.Allows(FeatureOf(rank)) ? ConversionRank.Impossible : rank;
    }

    public static bool CanConvert(this Checker checker, GlslType from, GlslType to) =>
        checker.RankConversion(from, to) != ConversionRank.Impossible;

    /// <param name="role">What the value is for, which is the subject of the message if it cannot be converted.</param>
    public static Expression Convert(this Checker checker, Expression value, GlslType type, string role)
    {
        if (value.Type.Is(type))
            return value;
        if (!checker.CanConvert(value.Type, type))
            throw value.Position.Error($"{role} must be of type {type}, not {value.Type}");
        checker.RecordConversion(value.Type, type, value.Position);
        return checker.FoldOrOperate(value.Position, type, Constructors.FromOneValue(value.Type, type), value);
    }

    /// <summary>Gives the warning that is due if the dialect only tolerates a conversion.</summary>
    public static void RecordConversion(this Checker checker, GlslType from, GlslType to, Position position)
    {
        ConversionRank rank = Rank(from, to);
        if (rank != ConversionRank.Exact)
            checker.Dialect.Use(FeatureOf(rank), position, rank == ConversionRank.IntToFloat ? null : $"{from} to {to}");
    }

    /// <summary>Returns the type to which both of two operands are converted, or null if there is none.</summary>
    public static GlslType? CommonType(this Checker checker, GlslType first, GlslType second)
    {
        if (first.Is(second))
            return first;
        if (!first.IsScalarVectorOrMatrix || !second.IsScalarVectorOrMatrix)
            return null;
        GlslType shape = Rank(first, second) < Rank(second, first) ? second : first;
        if (!shape.IsMatrix)
            shape = shape.WithBase(WiderBase(first.Base, second.Base));
        return checker.CanConvert(first, shape) && checker.CanConvert(second, shape) ? shape : null;
    }

    /// <summary>Float is wider than int, and int is wider than bool.</summary>
    public static BaseType WiderBase(BaseType first, BaseType second) => (first, second) switch
    {
        (BaseType.Float, _) or (_, BaseType.Float) => BaseType.Float,
        (BaseType.Int, _) or (_, BaseType.Int) => BaseType.Int,
        _ => BaseType.Bool,
    };

    private static Feature FeatureOf(ConversionRank rank) =>
        rank == ConversionRank.IntToFloat ? Features.ImplicitConversions : Features.CgConversions;

    private static ConversionRank Rank(GlslType from, GlslType to)
    {
        if (from.Is(to))
            return ConversionRank.Exact;
        if (!from.IsScalarVectorOrMatrix || !to.IsScalarVectorOrMatrix || from.IsMatrix != to.IsMatrix)
            return ConversionRank.Impossible;
        if (from.Rows == to.Rows && from.Columns == to.Columns)
            return (from.Base, to.Base) is (BaseType.Int, BaseType.Float) ? ConversionRank.IntToFloat : ConversionRank.BaseTypeChange;
        if (from.IsScalar)
            return ConversionRank.Broadcast;

        // A vector as a condition is refused, because testing only its first component is surely not what was meant.
        bool isSmaller = to.Rows <= from.Rows && to.Columns <= from.Columns;
        return isSmaller && to != BasicTypes.Bool ? ConversionRank.Truncation : ConversionRank.Impossible;
    }
}
