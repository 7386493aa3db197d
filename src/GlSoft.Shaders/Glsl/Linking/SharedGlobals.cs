using GlSoft.Shaders.Glsl.BuiltIns;
using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Tree;
using GlSoft.Shaders.Glsl.Types;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>Makes one variable of all the global variables that have the same name (GLSL 1.20, sections 4.2 and 4.3.5).</summary>
internal sealed class SharedGlobals(TypeMatcher types)
{
    private readonly Dictionary<string, Variable> byName = [];

    /// <summary>In the order of their first declarations.</summary>
    public List<Variable> All { get; } = [];

    public Variable? Find(string name) => byName.GetValueOrDefault(name);

    public void Add(Variable declared)
    {
        if (!byName.TryGetValue(declared.Name, out Variable? shared))
        {
            shared = new Variable(declared.Position, declared.Name, declared.Type, declared.Storage)
            {
                Slot = declared.Slot,
                IsReadOnly = declared.IsReadOnly,
                IsCentroid = declared.IsCentroid,
                IsInvariant = declared.IsInvariant,
            };
            byName[shared.Name] = shared;
            All.Add(shared);
        }
        if (shared.Storage != declared.Storage || !HaveSameQualifiers(shared, declared))
            throw new GlslException($"the shaders declare '{shared.Name}' with different qualifiers");
        MergeType(shared, declared);
        MergeInitializer(shared, declared);
        MergeConventions(shared, declared);
        shared.IsUsed |= declared.IsUsed;
        shared.IsAssigned |= declared.IsAssigned;
    }

    /// <summary>A shader has no way to qualify a built-in variable that it only uses, so those always agree.</summary>
    private static bool HaveSameQualifiers(Variable first, Variable second) =>
        first.IsBuiltIn || (first.IsCentroid == second.IsCentroid && first.IsInvariant == second.IsInvariant);

    private static void MergeInitializer(Variable shared, Variable declared)
    {
        shared.Initializer ??= declared.Initializer;
        if (declared.Initializer == null || ReferenceEquals(shared.Initializer, declared.Initializer))
            return;
        if (shared.Initializer is not Constant first || declared.Initializer is not Constant second || !AreEqual(first.Value, second.Value))
            throw new GlslException($"the shaders give '{shared.Name}' different initializers");
    }

    /// <summary>Once one shader declares gl_FragCoord, all that use it must, and alike.</summary>
    private static void MergeConventions(Variable shared, Variable declared)
    {
        bool bothCount = (shared.IsUsed || shared.Conventions != null) && (declared.IsUsed || declared.Conventions != null);
        if (bothCount && shared.Conventions != declared.Conventions)
            throw new GlslException($"the shaders do not all declare '{shared.Name}' with the same layout");
        shared.Conventions ??= declared.Conventions;
    }

    private static bool AreEqual(Scalar[] first, Scalar[] second) => Relations.AreEqual(first, second).IsTrue;

    private void MergeType(Variable shared, Variable declared)
    {
        (GlslType first, GlslType second) = (shared.Type, declared.Type);
        bool isOneOpen = first.IsArray && second.IsArray && (first.IsUnsized || second.IsUnsized);
        if (!(isOneOpen ? types.Match(first.Element!, second.Element!) : types.Match(first, second)))
            throw new GlslException($"the shaders declare '{shared.Name}' with the different types {first} and {second}");
        shared.Type = first.IsUnsized ? second : first;
        shared.LengthUsed = Math.Max(shared.LengthUsed, declared.LengthUsed);
        if (!shared.Type.IsUnsized && shared.LengthUsed > shared.Type.Length)
            throw new GlslException(
                $"one shader declares '{shared.Name}' as {shared.Type}, and another uses its element {shared.LengthUsed - 1}");
    }
}
