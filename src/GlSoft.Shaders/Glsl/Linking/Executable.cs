using GlSoft.Shaders.Glsl.Diagnostics;
using GlSoft.Shaders.Glsl.Tree;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>The shaders of one stage, joined: one variable for each global name, and one definition for each function.</summary>
internal sealed class Executable
{
    private readonly Dictionary<string, Function> definitions = [];
    private readonly Dictionary<Function, Function> resolved = [];
    private readonly TypeMatcher types;

    public Executable(ShaderStage stage, List<Unit> units, TypeMatcher types)
    {
        this.types = types;
        Stage = stage;
        Globals = new SharedGlobals(types);
        foreach (Unit unit in units)
            Add(unit);
        Main = definitions.GetValueOrDefault("main()") ?? throw Error("has no function main");
        RequireNoRecursion();

        if (stage == ShaderStage.Vertex && !Writes("gl_Position"))
            throw Error("never writes gl_Position");
        if (Writes("gl_FragColor") && Writes("gl_FragData"))
            throw Error("writes both gl_FragColor and gl_FragData");
    }

    public ShaderStage Stage { get; }

    public SharedGlobals Globals { get; }

    public Function Main { get; }

    /// <summary>Whether a pragma has made all its varyings invariant.</summary>
    public bool IsAllInvariant { get; private set; }

    /// <summary>Only a function that is really called needs a definition.</summary>
    public Function DefinitionOf(Function declared)
    {
        if (declared.Body != null)
            return declared;
        if (resolved.TryGetValue(declared, out Function? defined))
            return defined;
        defined = definitions.GetValueOrDefault(declared.Signature) ?? throw Error($"has no definition of {declared.Signature}");
        return resolved[declared] = Agree(declared, defined)
            ? defined
            : throw Error($"declares {declared.Signature} unlike its definition");
    }

    public GlslException Error(string fault) => new($"the {(Stage == ShaderStage.Vertex ? "vertex" : "fragment")} shader {fault}");

    private bool Writes(string name) => Globals.Find(name) is { IsAssigned: true };

    private void Add(Unit unit)
    {
        IsAllInvariant |= unit.Dialect.IsAllInvariant;
        foreach (Variable global in unit.Globals)
            Globals.Add(global);
        foreach (Function function in unit.Functions.Values)
        {
            if (function.Body != null && !definitions.TryAdd(function.Signature, function))
                throw Error($"has two definitions of {function.Signature}");
        }
    }

    private bool Agree(Function declared, Function defined)
    {
        for (int i = 0; i < declared.Parameters.Length; i++)
        {
            (Variable first, Variable second) = (declared.Parameters[i], defined.Parameters[i]);
            if (first.Storage != second.Storage || !types.Match(first.Type, second.Type))
                return false;
        }
        return types.Match(declared.Result, defined.Result);
    }

    /// <summary>
    /// Section 6.1.1. Takes away, again and again, a function that nothing left calls; only cycles and their callees remain.
    /// </summary>
    private void RequireNoRecursion()
    {
        Dictionary<string, int> callers = [];
        foreach (Function function in definitions.Values)
        {
            foreach (Function callee in function.Callees)
                callers[callee.Signature] = callers.GetValueOrDefault(callee.Signature) + 1;
        }
        List<Function> uncalled = new List<Function>(definitions.Values).FindAll(function => !callers.ContainsKey(function.Signature));
        for (int i = 0; i < uncalled.Count; i++)
        {
            foreach (Function callee in uncalled[i].Callees)
            {
                if (--callers[callee.Signature] == 0 && definitions.TryGetValue(callee.Signature, out Function? defined))
                    uncalled.Add(defined);
            }
        }
        foreach (string signature in definitions.Keys)
        {
            if (callers.GetValueOrDefault(signature) > 0)
                throw Error($"is recursive: {signature} is called from a cycle of calls");
        }
    }
}
