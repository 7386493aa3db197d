namespace GlSoft.Shaders.Jit;

/// <summary>One vector of one value, and where it is while its basic block is compiled.</summary>
internal sealed class VirtualRegister(Address? home)
{
    /// <summary>The memory that holds it, or will as soon as it is computed. A temporary has none until it is spilled.</summary>
    public Address? Home { get; set; } = home;

    /// <summary>The processor's register that holds it now.</summary>
    public int? Register { get; set; }

    /// <summary>The positions in the block of its remaining uses, earliest first.</summary>
    public Queue<int> Uses { get; } = [];

    /// <summary>Whether it is one word that all lanes share, which an instruction cannot read as a vector.</summary>
    public bool IsConstant => Home?.Base == AddressBase.Constants;
}
