namespace GlSoft.Fuzz.Playing;

/// <summary>A context that draws into guarded memory, and the client memory that it may still point to. A new one is current.</summary>
internal sealed unsafe class GlContext : IDisposable
{
    private const int Width = 37, Height = 29, Rgba = 0x1908, UnsignedByte = 0x1401;

    private readonly Driver driver;
    private readonly long handle;
    private readonly GuardedMemory picture = new(4 * Width * Height);
    private readonly Dictionary<long, GuardedMemory> kept = [];

    public GlContext(Driver driver, GlContext? shareWith)
    {
        this.driver = driver;
        handle = driver.Call("OSMesaCreateContextExt", Rgba, 24, 8, 16, shareWith?.handle ?? 0);
        MakeCurrent();
    }

    public ReadOnlySpan<byte> Picture => picture.Span;

    /// <summary>As of the last time that it could be asked for, which is also the last time that it could change.</summary>
    public ClientState? Client { get; set; }

    public bool IsInsideBeginEnd { get; set; }

    public bool IsCompiling { get; set; }

    public bool ListCallsAnother { get; set; }

    public void MakeCurrent()
    {
        if ((byte)driver.Call("OSMesaMakeCurrent", handle, (long)picture.Data, UnsignedByte, Width, Height) == 0)
            throw new InvalidOperationException("The context could not be made current.");
    }

    public void Keep(GuardedMemory memory) => kept.Add((long)memory.Data, memory);

    public bool Keeps(long address) => kept.ContainsKey(address);

    public void Dispose()
    {
        driver.Call("OSMesaDestroyContext", handle);
        picture.Dispose();
        foreach (GuardedMemory memory in kept.Values)
            memory.Dispose();
    }
}
