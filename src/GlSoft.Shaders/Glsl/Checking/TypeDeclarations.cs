using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Checking;

/// <summary>The rules for declaring structures and arrays (GLSL 1.20, sections 4.1.8 and 4.1.9).</summary>
internal static class TypeDeclarations
{
    public static int ArrayLength(Expression size)
    {
        if (size is not Constant constant || size.Type != BasicTypes.Int)
            throw size.Position.Error("the size of an array must be a constant integer");
        int length = constant.Value[0].Integer;
        return length > 0 ? length : throw size.Position.Error("the size of an array must be greater than zero");
    }

    /// <param name="length">The number of elements, or <see cref="GlslType.Unsized"/>.</param>
    public static GlslType ArrayOf(Position position, GlslType element, int length)
    {
        if (element.IsArray || element == BasicTypes.Void)
            throw position.Error($"there are no arrays of {element}");
        RequireWithinSizeLimit(position, (long)element.Scalars * length);
        return element.ArrayOf(length);
    }

    public static GlslType Structure(Position position, string name, List<Declarator> members)
    {
        var fields = new Field[members.Count];
        HashSet<string> names = [];
        int offset = 0;
        for (int i = 0; i < fields.Length; i++)
        {
            Declarator member = members[i];
            if (member.Type == BasicTypes.Void || member.Type.IsUnsized)
                throw member.Position.Error($"a field cannot be of type {member.Type}");
            if (!names.Add(member.Name))
                throw member.Position.Error($"the structure has two fields named '{member.Name}'");
            if (member.Type.StructureDepth == GlslLimits.StructNesting)
                throw position.Error($"more than {GlslLimits.StructNesting} structures lie within each other");
            fields[i] = new Field(member.Name, member.Type, offset);
            offset += member.Type.Scalars;
            RequireWithinSizeLimit(position, offset);
        }
        return new GlslType(name, fields);
    }

    private static void RequireWithinSizeLimit(Position position, long scalars)
    {
        if (scalars > GlslLimits.TypeScalars)
            throw position.Error($"the type has more than {GlslLimits.TypeScalars} components");
    }
}
