using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>All the shaders of one stage, joined: one variable for each global name, and one definition for each function.</summary>
internal sealed class JoinedStage
{
    private readonly Dictionary<string, Function> definitionsBySignature = [];
    private readonly Dictionary<Function, Function> definitionsOfPrototypes = [];
    private readonly TypeMatcher types;

    public JoinedStage(ShaderStage stage, List<TranslationUnit> units, TypeMatcher types)
    {
        this.types = types;
        Stage = stage;
        Globals = new SharedGlobals(types);
        foreach (TranslationUnit unit in units)
            Add(unit);

        Main = definitionsBySignature.GetValueOrDefault("main()") ?? throw Error("has no function main");
        if (CallGraph.FindRecursion(definitionsBySignature) is { } signature)
            throw Error($"is recursive: {signature} is called from a cycle of calls");
        if (stage == ShaderStage.Vertex && !Writes("gl_Position"))
            throw Error("never writes gl_Position");
        if (Writes("gl_FragColor") && Writes("gl_FragData"))
            throw Error("writes both gl_FragColor and gl_FragData");
    }

    public ShaderStage Stage { get; }

    public SharedGlobals Globals { get; }

    public Function Main { get; }

    /// <summary>Whether a pragma in any of the shaders has made all the varyings invariant.</summary>
    public bool IsAllInvariant { get; private set; }

    public List<Variable> GlobalsOf(Storage storage) => Globals.All.FindAll(global => global.Storage == storage);

    /// <summary>Lowering asks for this at each call that it reaches, so only a function that is really called needs a definition.</summary>
    public Function DefinitionOf(Function declared)
    {
        if (declared.Body != null)
            return declared;
        if (definitionsOfPrototypes.TryGetValue(declared, out Function? definition))
            return definition;

        if (!definitionsBySignature.TryGetValue(declared.Signature, out definition))
            throw Error($"has no definition of {declared.Signature}");
        if (!Agree(declared, definition))
            throw Error($"declares {declared.Signature} unlike its definition");
        definitionsOfPrototypes[declared] = definition;
        return definition;
    }

    /// <param name="predicate">What is wrong, in words that follow "the vertex shader".</param>
    public GlslException Error(string predicate)
    {
        string stageName = Stage == ShaderStage.Vertex ? "vertex" : "fragment";
        return new GlslException($"the {stageName} shader {predicate}");
    }

    private bool Writes(string name) => Globals.Find(name) is { IsAssigned: true };

    private void Add(TranslationUnit unit)
    {
        IsAllInvariant |= unit.Dialect.IsAllInvariant;
        foreach (Variable global in unit.Globals)
            Globals.Add(global);
        foreach (Function function in unit.Functions.Values)
        {
            if (function.Body != null && !definitionsBySignature.TryAdd(function.Signature, function))
                throw Error($"has two definitions of {function.Signature}");
        }
    }

    /// <summary>A signature has only the names of the parameters' types, so this compares all the rest.</summary>
    private bool Agree(Function prototype, Function definition)
    {
        for (int i = 0; i < prototype.Parameters.Length; i++)
        {
            Variable declared = prototype.Parameters[i];
            Variable defined = definition.Parameters[i];
            if (declared.Storage != defined.Storage || !types.Match(declared.Type, defined.Type))
                return false;
        }
        return types.Match(prototype.Result, definition.Result);
    }
}
