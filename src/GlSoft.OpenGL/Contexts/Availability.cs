namespace GlSoft.OpenGL.Contexts;

/// <summary>The functions and the constants that Khronos's registry gives to one version of an API with its extensions.</summary>
internal sealed class Availability
{
    private readonly NumberSet functions = new(), constants = new();

    public Availability(ContextCapabilities context)
    {
        // It stands for the driver's own calls of commands.
        functions.Add((uint)GlFunction.None);
        RegistryContents.AddTo(this, context);
    }

    public bool Has(GlFunction function) => functions.Contains((uint)function);

    public bool Has(GLenum constant) => constants.Contains((uint)constant);

    /// <summary>Only the generated table calls this, while the set is being made.</summary>
    public void Add(ReadOnlySpan<GlFunction> moreFunctions, ReadOnlySpan<GLenum> moreConstants)
    {
        foreach (GlFunction function in moreFunctions)
            functions.Add((uint)function);
        foreach (GLenum constant in moreConstants)
            constants.Add((uint)constant);
    }

    /// <summary>A bit for each 16-bit number. The few constants above that are in a list.</summary>
    private sealed class NumberSet
    {
        private const int WordBits = 64;

        private readonly ulong[] words = new ulong[(ushort.MaxValue + 1) / WordBits];
        private uint[] large = [];

        public void Add(uint number)
        {
            if (number <= ushort.MaxValue)
                words[number / WordBits] |= BitOf(number);
            else
                large = [.. large, number];
        }

        public bool Contains(uint number) =>
            number <= ushort.MaxValue ? (words[number / WordBits] & BitOf(number)) != 0 : large.AsSpan().Contains(number);

        private static ulong BitOf(uint number) => 1ul << (int)(number % WordBits);
    }
}
