using System.Numerics;
using GlSoft.Shaders.Assembly.Syntax;

namespace GlSoft.Shaders.Assembly;

/// <summary>Counts what a program uses by the specifications' rules, and checks what only the whole program can show.</summary>
internal static class ResourceCounter
{
    /// <exception cref="AssemblyException">A limit is exceeded. Its position is the text's length, as section 2.14.1 says.</exception>
    public static ProgramResources Count(ParsedProgram program, int textLength)
    {
        int instructions = program.Instructions.Count, textureInstructions = 0, parameters = CountParameters(program, textLength);
        foreach (AssemblyInstruction instruction in program.Instructions)
            textureInstructions += instruction.Opcode.IsTextureInstruction() ? 1 : 0;

        // An option keeps some resources for its own work (sections 2.14.4.5.1 and 3.11.4.5.1).
        bool hasFog = program.Has(ProgramOptions.Fog);
        int keptInstructions = program.Has(ProgramOptions.PositionInvariant | ProgramOptions.FogExp2) ? 4
            : program.Has(ProgramOptions.FogExp) ? 3
            : hasFog ? 2 : 0;
        Check(instructions, AssemblyLimits.Instructions - keptInstructions, "instructions");
        Check(program.Temporaries, AssemblyLimits.Temporaries - (hasFog ? 1 : 0), "temporaries");
        Check(parameters, AssemblyLimits.Parameters - (hasFog ? 2 : 0), "parameters");

        int attributes = BitOperations.PopCount(program.Attributes);
        var used = new ProgramResources(instructions, program.Temporaries, parameters, attributes, program.AddressRegisters, 0, 0, 0);
        return program.IsVertex ? used : used with
        {
            AluInstructions = instructions - textureInstructions,
            TextureInstructions = textureInstructions,
            TextureIndirections = CountIndirections(program),
        };

        void Check(int count, int limit, string what)
        {
            if (count > limit)
                throw new AssemblyException(textLength, $"there are {count} {what}, and the limit is {limit}");
        }
    }

    /// <summary>Equal bindings count once, but for the constants of relatively addressed arrays (section 2.14.3.7).</summary>
    private static int CountParameters(ParsedProgram program, int textLength)
    {
        var distinct = new HashSet<Parameter>();
        int repeats = 0;
        foreach (ParameterArray array in program.Arrays)
        {
            for (int i = 0; array.IsAddressedRelatively && i < array.Count; i++)
            {
                Parameter parameter = program.Parameters[array.First + i];
                if (distinct.Add(parameter))
                    continue;
                if (parameter.Source != ParameterSource.Constant)
                    throw new AssemblyException(textLength, "a vector is bound twice in relatively addressed arrays");
                repeats++;
            }
        }
        foreach (Parameter parameter in program.Parameters)
            distinct.Add(parameter);
        return distinct.Count + repeats;
    }

    /// <summary>The nodes of ARB_fragment_program's section 3.11.6.</summary>
    private static int CountIndirections(ParsedProgram program)
    {
        // For each temporary, the last node that wrote it, and the last in which an ALU instruction named it.
        int[] written = new int[program.Temporaries], computedWith = new int[program.Temporaries];
        int node = 1;
        foreach (AssemblyInstruction instruction in program.Instructions)
        {
            if (!instruction.Opcode.IsTextureInstruction())
            {
                Mark(computedWith, instruction.Destination);
                foreach (SourceOperand source in instruction.Sources)
                    Mark(computedWith, source.Register);
            }
            else if (IsMarked(written, instruction.Sources[0].Register) || IsMarked(computedWith, instruction.Destination))
            {
                node++;
            }
            Mark(written, instruction.Destination);
        }
        return node;

        bool IsMarked(int[] marks, Register register) => register.File == RegisterFile.Temporary && marks[register.Index] == node;

        void Mark(int[] marks, Register register)
        {
            if (register.File == RegisterFile.Temporary)
                marks[register.Index] = node;
        }
    }
}
