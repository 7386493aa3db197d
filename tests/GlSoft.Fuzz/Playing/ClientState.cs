namespace GlSoft.Fuzz.Playing;

/// <summary>The storage modes of one direction, and whether its pointers are offsets into a buffer object.</summary>
internal sealed record PixelStore(
    int RowLength, int ImageHeight, int SkipPixels, int SkipRows, int SkipImages, int Alignment, bool HasBuffer);

/// <summary>The state that decides which of the client's memory a call may touch.</summary>
internal sealed class ClientState
{
    private static readonly string[] Arrays = ["VERTEX", "NORMAL", "COLOR", "SECONDARY_COLOR", "INDEX", "FOG_COORD", "EDGE_FLAG"];

    private readonly Driver driver;
    private readonly GlContext context;

    public ClientState(Driver driver, GlContext context)
    {
        (this.driver, this.context) = (driver, context);
        (Pack, Unpack) = (ReadStore("PACK"), ReadStore("UNPACK"));
        HasArrayBuffer = driver.Integer("GL_ARRAY_BUFFER_BINDING") != 0;
        HasElementBuffer = driver.Integer("GL_ELEMENT_ARRAY_BUFFER_BINDING") != 0;
        Array.ForEach(Arrays, NoteArray);

        int activeUnit = driver.Integer("GL_CLIENT_ACTIVE_TEXTURE");
        for (int unit = driver.Integer("GL_MAX_TEXTURE_COORDS") - 1; unit >= 0; unit--)
        {
            driver.Call("glClientActiveTexture", driver.Registry["GL_TEXTURE0"] + unit);
            NoteArray("TEXTURE_COORD");
        }
        driver.Call("glClientActiveTexture", activeUnit);
        for (int index = driver.Integer("GL_MAX_VERTEX_ATTRIBS") - 1; index >= 0; index--)
        {
            if (Attribute("glGetVertexAttribiv", "ENABLED") != 0 && Attribute("glGetVertexAttribiv", "BUFFER_BINDING") == 0)
                NoteClientPointer(Attribute("glGetVertexAttribPointerv", "POINTER"));

            long Attribute(string query, string name) => driver.Ask(query, index, driver.Registry["GL_VERTEX_ATTRIB_ARRAY_" + name]);
        }
    }

    public PixelStore Pack { get; }

    public PixelStore Unpack { get; }

    public bool HasArrayBuffer { get; }

    public bool HasElementBuffer { get; }

    /// <summary>Whether an enabled array lies in client memory, whose end a draw must then respect.</summary>
    public bool HasClientArrays { get; private set; }

    /// <summary>Whether an enabled array's offset has become an address, as when its buffer is deleted. No draw is fair then.</summary>
    public bool HasWildArrays { get; private set; }

    private PixelStore ReadStore(string direction)
    {
        return new(
            Mode("ROW_LENGTH"), Mode("IMAGE_HEIGHT"), Mode("SKIP_PIXELS"), Mode("SKIP_ROWS"), Mode("SKIP_IMAGES"), Mode("ALIGNMENT"),
            driver.Integer($"GL_PIXEL_{direction}_BUFFER_BINDING") != 0);

        int Mode(string name) => driver.Integer($"GL_{direction}_{name}");
    }

    private void NoteArray(string array)
    {
        if (driver.Integer($"GL_{array}_ARRAY") != 0 && driver.Integer($"GL_{array}_ARRAY_BUFFER_BINDING") == 0)
            NoteClientPointer(driver.Ask("glGetPointerv", driver.Registry[$"GL_{array}_ARRAY_POINTER"]));
    }

    /// <summary>InterleavedArrays points a little way into its memory.</summary>
    private void NoteClientPointer(long address)
    {
        HasClientArrays |= address != 0;
        HasWildArrays |= address != 0 && !Enumerable.Range(0, 16).Any(floats => context.Keeps(address - (4 * floats)));
    }
}
