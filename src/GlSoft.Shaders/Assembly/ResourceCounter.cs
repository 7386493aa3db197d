using GlSoft.Shaders.Assembly.Syntax;

namespace GlSoft.Shaders.Assembly;

/// <summary>
/// Counts the resources that a program uses, and checks the limits that only the whole program can show (ARB_vertex_program, section
/// 2.14.3.7; ARB_fragment_program, section 3.11.3.6). The position of such an error is the length of the text.
/// </summary>
internal sealed class ResourceCounter(ParsedProgram program, int textLength)
{
    /// <exception cref="AssemblyException">The program exceeds a limit.</exception>
    public ProgramResources Count()
    {
        int instructions = program.Instructions.Count;
        int parameters = CountParameters();
        (int reservedInstructions, int reservedTemporaries, int reservedParameters) = ReservedByOptions();
        RequireWithin(instructions, AssemblyLimits.Instructions - reservedInstructions, "instructions");
        RequireWithin(program.TemporaryCount, AssemblyLimits.Temporaries - reservedTemporaries, "temporaries");
        RequireWithin(parameters, AssemblyLimits.Parameters - reservedParameters, "parameters");

        var used = new ProgramResources(instructions, program.TemporaryCount, parameters, program.Attributes.Count);
        if (program.IsVertex)
            return used with { AddressRegisters = program.AddressRegisterCount };
        int textureInstructions = program.Instructions.FindAll(instruction => instruction.Opcode.IsTextureInstruction()).Count;
        return used with
        {
            AluInstructions = instructions - textureInstructions,
            TextureInstructions = textureInstructions,
            TextureIndirections = CountTextureIndirections(),
        };
    }

    /// <summary>
    /// An option keeps some resources for its own work (ARB_vertex_program, section 2.14.4.5.1; ARB_fragment_program, section
    /// 3.11.4.5.1).
    /// </summary>
    private (int Instructions, int Temporaries, int Parameters) ReservedByOptions() =>
        (program.Options & (ProgramOptions.PositionInvariant | ProgramOptions.AnyFog)) switch
        {
            ProgramOptions.PositionInvariant => (4, 0, 0),
            ProgramOptions.FogLinear => (2, 1, 2),
            ProgramOptions.FogExp => (3, 1, 2),
            ProgramOptions.FogExp2 => (4, 1, 2),
            _ => (0, 0, 0),
        };

    private void RequireWithin(int count, int limit, string resource)
    {
        if (count > limit)
            throw new AssemblyException(textLength, $"there are {count} {resource}, and the limit is {limit}");
    }

    /// <summary>Equal bindings count once, except that each constant in a relatively addressed array takes a place of its own.</summary>
    private int CountParameters()
    {
        HashSet<Parameter> distinct = [];
        int repeatedConstants = 0;
        foreach (ParameterArray array in program.Arrays.FindAll(array => array.IsAddressedRelatively))
        {
            for (int i = 0; i < array.Count; i++)
            {
                Parameter parameter = program.Parameters[array.First + i];
                if (distinct.Add(parameter))
                    continue;
                if (parameter.Source != ParameterSource.Constant)
                    throw new AssemblyException(textLength, "a vector is bound twice in relatively addressed arrays");
                repeatedConstants++;
            }
        }
        foreach (Parameter parameter in program.Parameters)
            distinct.Add(parameter);
        return distinct.Count + repeatedConstants;
    }

    /// <summary>
    /// Early hardware ran a program as a chain of nodes, each with its texture instructions before its arithmetic ones. A texture
    /// instruction that cannot move to the front of the current node starts a new one (ARB_fragment_program, section 3.11.6).
    /// </summary>
    private int CountTextureIndirections()
    {
        // For each temporary, these hold the last node that wrote it, and the last in which an arithmetic instruction named it.
        int[] lastWritten = new int[program.TemporaryCount];
        int[] lastUsedByAlu = new int[program.TemporaryCount];
        int node = 1;
        foreach (AssemblyInstruction instruction in program.Instructions)
        {
            Register destination = instruction.Destination.Register;
            if (!instruction.Opcode.IsTextureInstruction())
            {
                Record(lastUsedByAlu, destination);
                foreach (SourceOperand source in instruction.Sources)
                    Record(lastUsedByAlu, source.Register);
            }
            else if (IsInCurrentNode(lastWritten, instruction.Sources[0].Register) || IsInCurrentNode(lastUsedByAlu, destination))
            {
                node++;
            }
            Record(lastWritten, destination);
        }
        return node;

        bool IsInCurrentNode(int[] lastNodes, Register register) =>
            register.File == RegisterFile.Temporary && lastNodes[register.Index] == node;

        void Record(int[] lastNodes, Register register)
        {
            if (register.File == RegisterFile.Temporary)
                lastNodes[register.Index] = node;
        }
    }
}
