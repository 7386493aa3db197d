using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// Merges the global variables that several shaders declare under one name, and checks that the declarations agree (GLSL 1.20,
/// sections 4.2 and 4.3.5). The merged variable is a new object, because a compiled shader may be linked into other programs too.
/// </summary>
internal sealed class SharedGlobals(TypeMatcher types)
{
    private readonly Dictionary<string, Variable> byName = [];

    /// <summary>The merged variables, in the order of their first declarations.</summary>
    public List<Variable> All { get; } = [];

    public Variable? Find(string name) => byName.GetValueOrDefault(name);

    public void Add(Variable declared)
    {
        Variable shared = Find(declared.Name) ?? AddCopyOf(declared);
        if (shared.Storage != declared.Storage || !HaveSameQualifiers(shared, declared))
            throw new GlslException($"the shaders declare '{shared.Name}' with different qualifiers");
        MergeType(shared, declared);
        MergeInitializer(shared, declared);
        MergeConventions(shared, declared);
        shared.IsUsed |= declared.IsUsed;
        shared.IsAssigned |= declared.IsAssigned;
    }

    /// <summary>A shader can use a built-in variable without declaring it, so its qualifiers need not agree.</summary>
    private static bool HaveSameQualifiers(Variable first, Variable second) =>
        first.IsBuiltIn || (first.IsCentroid == second.IsCentroid && first.IsInvariant == second.IsInvariant);

    /// <summary>If several shaders initialize a variable, they must all give it the same constant (GLSL 1.20, section 4.3).</summary>
    private static void MergeInitializer(Variable shared, Variable declared)
    {
        shared.Initializer ??= declared.Initializer;
        if (declared.Initializer == null || ReferenceEquals(shared.Initializer, declared.Initializer))
            return;
        bool areEqualConstants = shared.Initializer is Constant first
            && declared.Initializer is Constant second
            && Relations.AreEqual(first.Value, second.Value).IsTrue;
        if (!areEqualConstants)
            throw new GlslException($"the shaders give '{shared.Name}' different initializers");
    }

    /// <summary>Once one shader declares gl_FragCoord, all that use it must declare it with the same layout.</summary>
    private static void MergeConventions(Variable shared, Variable declared)
    {
        if (IsUsedOrHasLayout(shared) && IsUsedOrHasLayout(declared) && shared.Conventions != declared.Conventions)
            throw new GlslException($"the shaders do not all declare '{shared.Name}' with the same layout");
        shared.Conventions ??= declared.Conventions;
    }

    private static bool IsUsedOrHasLayout(Variable variable) => variable.IsUsed || variable.Conventions != null;

    private Variable AddCopyOf(Variable declared)
    {
        var shared = new Variable(declared.Position, declared.Name, declared.Type, declared.Storage)
        {
            Slot = declared.Slot,
            IsReadOnly = declared.IsReadOnly,
            IsCentroid = declared.IsCentroid,
            IsInvariant = declared.IsInvariant,
        };
        byName[shared.Name] = shared;
        All.Add(shared);
        return shared;
    }

    /// <summary>An array without a size takes the size that another shader declares, which its subscripts must fit.</summary>
    private void MergeType(Variable shared, Variable declared)
    {
        if (!types.MatchDeclarations(shared.Type, declared.Type))
            throw new GlslException($"the shaders declare '{shared.Name}' with the different types {shared.Type} and {declared.Type}");
        if (shared.Type.IsUnsized)
            shared.Type = declared.Type;
        shared.LengthUsed = Math.Max(shared.LengthUsed, declared.LengthUsed);

        GlslType type = shared.Type;
        if (!type.IsUnsized && shared.LengthUsed > type.Length)
            throw new GlslException($"one shader declares '{shared.Name}' as {type}, and another uses its element {shared.LengthUsed - 1}");
    }
}
