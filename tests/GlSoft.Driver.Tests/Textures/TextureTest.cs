namespace GlSoft.Driver.Tests.Textures;

/// <summary>Short ways to fill, query and sample textures. A colour is a word whose bytes in memory are R, G, B and A.</summary>
public abstract unsafe class TextureTest() : DriverTest(Side, Side)
{
    protected const int Side = 16;
    protected const uint Red = 0xFF0000FF, Green = 0xFF00FF00, Blue = 0xFFFF0000,
        Yellow = 0xFF00FFFF, Cyan = 0xFFFFFF00, Magenta = 0xFFFF00FF;
    protected const uint Black = 0xFF000000;

    /// <summary>What a draw gives where no texture applies: the initial current colour.</summary>
    protected const uint Untextured = 0xFFFFFFFF;

    public static TheoryData<GLEnum> Bindings => [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

    public static TheoryData<GLEnum> FaceTargets => [.. Faces];

    protected static GLEnum[] Faces => [.. Enumerable.Range(0, 6).Select(face => GL_TEXTURE_CUBE_MAP_POSITIVE_X + face)];

    protected static int DimensionsOf(GLEnum target) =>
        target is GL_TEXTURE_1D or GL_PROXY_TEXTURE_1D ? 1 : target is GL_TEXTURE_3D or GL_PROXY_TEXTURE_3D ? 3 : 2;

    protected static GLEnum[] ImageTargetsOf(GLEnum binding) => binding == GL_TEXTURE_CUBE_MAP ? Faces : [binding];

    protected static GLEnum BindingQueryOf(GLEnum binding) => binding switch
    {
        GL_TEXTURE_1D => GL_TEXTURE_1D_BINDING_EXT,
        GL_TEXTURE_2D => GL_TEXTURE_2D_BINDING_EXT,
        GL_TEXTURE_3D => GL_TEXTURE_3D_BINDING_EXT,
        GL_TEXTURE_RECTANGLE => GL_TEXTURE_BINDING_RECTANGLE_ARB,
        _ => GL_TEXTURE_BINDING_CUBE_MAP_EXT,
    };

    protected static uint[] Repeat(uint color, int count) => [.. Enumerable.Repeat(color, count)];

    /// <summary>Opaque colours that all differ, and differ from those of another start.</summary>
    protected static uint[] Distinct(int count, int start = 1) => [.. Enumerable.Range(start, count).Select(i => Black | (uint)i)];

    protected static void AssertNear(uint expected, uint actual, int tolerance = 1) => Assert.True(
        BitConverter.GetBytes(expected).Zip(BitConverter.GetBytes(actual)).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance),
        $"expected {expected:X8}, got {actual:X8}");

    protected static void AssertNear(float[] expected, float[] actual, float tolerance = 0.6f / 255) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

    /// <summary>Asserts that the action, and nothing before it, gives the error.</summary>
    protected static void Fails(GLEnum error, Action action)
    {
        AssertError(GL_NO_ERROR);
        action();
        AssertError(error);
    }

    protected static void Succeeds(Action action) => Fails(GL_NO_ERROR, action);

    protected static void FailsInsideBeginEnd(Action action) => Fails(GL_INVALID_OPERATION, () =>
    {
        gl.Begin(GL_POINTS);
        action();
        gl.End();
    });

    protected static void AssertOffers(params string[] names) =>
        Assert.Subset(gl.GetStringS(GL_EXTENSIONS).Split(' ').ToHashSet(), names.ToHashSet());

    protected static uint Compile(Action commands)
    {
        uint list = gl.GenLists(1);
        gl.NewList(list, GL_COMPILE);
        commands();
        gl.EndList();
        return list;
    }

    protected static uint BindNew(GLEnum target)
    {
        uint name = gl.GenTexture();
        gl.BindTexture(target, name);
        return name;
    }

    /// <summary>The TexImage command that suits the target. Sizes that it lacks are ignored; without data the image is null.</summary>
    protected static void TexImage<T>(
        GLEnum target, GLEnum internalFormat, (int X, int Y, int Z) size, GLEnum format,
            GLEnum type, T[]? data, int level = 0, int border = 0)
        where T : unmanaged
    {
        fixed (T* pixels = data)
        {
            if (DimensionsOf(target) == 1)
                gl.TexImage1D(target, level, (int)internalFormat, (uint)size.X, border, format, type, pixels);
            else if (DimensionsOf(target) == 2)
                gl.TexImage2D(target, level, (int)internalFormat, (uint)size.X, (uint)size.Y, border, format, type, pixels);
            else
                gl.TexImage3D(target, level, (int)internalFormat, (uint)size.X, (uint)size.Y, (uint)size.Z, border, format, type, pixels);
        }
    }

    protected static void Specify(
        GLEnum target, int width, int height, uint[]? texels = null, int level = 0,
            int border = 0, GLEnum format = GL_RGBA8, int depth = 1) =>
        TexImage(target, format, (width, height, depth), GL_RGBA, GL_UNSIGNED_BYTE, texels, level, border);

    /// <summary>Gives every image of a level of a target one colour.</summary>
    protected static void Fill(GLEnum target, uint color, int side = 1, int level = 0)
    {
        foreach (GLEnum images in ImageTargetsOf(target))
            Specify(images, side, side, Repeat(color, side * side * side), level, depth: side);
    }

    protected static void Update(GLEnum target, int x, int y, int width, int height, uint[] texels, int level = 0)
    {
        fixed (uint* pixels = texels)
            gl.TexSubImage2D(target, level, x, y, (uint)width, (uint)height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    }

    protected static T[] GetImage<T>(GLEnum target, GLEnum format, GLEnum type, int elements, int level = 0)
        where T : unmanaged
    {
        (int width, int height, int depth) = SizeOf(target, level);
        var data = new T[width * height * depth * elements];
        gl.PixelStore(GL_PACK_ALIGNMENT, 1);
        fixed (T* pixels = data)
            gl.GetTexImage(target, level, format, type, pixels);
        return data;
    }

    protected static uint[] Texels(GLEnum target, int level = 0) => GetImage<uint>(target, GL_RGBA, GL_UNSIGNED_BYTE, 1, level);

    protected static float[] Components(GLEnum target, int level = 0) => GetImage<float>(target, GL_RGBA, GL_FLOAT, 4, level);

    protected static int LevelValue(GLEnum target, GLEnum name, int level = 0)
    {
        gl.GetTexLevelParameter(target, level, name, out int value);
        return value;
    }

    protected static (int Width, int Height, int Depth) SizeOf(GLEnum target, int level = 0) =>
        (LevelValue(target, GL_TEXTURE_WIDTH, level), LevelValue(target, GL_TEXTURE_HEIGHT, level),
            LevelValue(target, GL_TEXTURE_DEPTH, level));

    protected static void Set(GLEnum target, GLEnum name, GLEnum value) => gl.TexParameter(target, name, (int)value);

    protected static void Set(GLEnum target, GLEnum name, params float[] values)
    {
        fixed (float* first = values)
            gl.TexParameter(target, name, first);
    }

    protected static void SetWrap(GLEnum target, GLEnum mode)
    {
        foreach (GLEnum name in new[] { GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R })
            Set(target, name, mode);
    }

    protected static GLEnum Parameter(GLEnum target, GLEnum name)
    {
        gl.GetTexParameter(target, name, out int value);
        return (GLEnum)value;
    }

    protected static float[] Parameters(GLEnum target, GLEnum name, int count = 1)
    {
        float[] values = new float[count];
        fixed (float* first = values)
            gl.GetTexParameter(target, name, first);
        return values;
    }

    /// <summary>Asserts that all four Get commands give a value.</summary>
    protected static void AssertGets(GLEnum name, int expected)
    {
        gl.GetBoolean(name, out bool truth);
        gl.GetFloat(name, out float single);
        gl.GetDouble(name, out double wide);
        Assert.Equal((expected != 0, expected, (float)expected, (double)expected), (truth, gl.GetInteger(name), single, wide));
    }

    /// <summary>Enables a target, with filters that need no mipmaps.</summary>
    protected static void Use(GLEnum target, GLEnum filter = GL_NEAREST)
    {
        Set(target, GL_TEXTURE_MIN_FILTER, filter);
        Set(target, GL_TEXTURE_MAG_FILTER, filter);
        gl.Enable(target);
    }

    protected static void Clear(uint color)
    {
        gl.ClearColor((byte)color / 255f, (byte)(color >> 8) / 255f, (byte)(color >> 16) / 255f, (color >> 24) / 255f);
        gl.Clear(GL_COLOR_BUFFER_BIT);
    }

    /// <summary>Covers the viewport. The action gets each corner, as 0 or 1 along x and y, to set its attributes.</summary>
    protected static void Cover(Action<int, int> atCorner)
    {
        gl.Begin(GL_QUADS);
        foreach ((int x, int y) in new[] { (0, 0), (1, 0), (1, 1), (0, 1) })
        {
            atCorner(x, y);
            gl.Vertex2f((2 * x) - 1, (2 * y) - 1);
        }
        gl.End();
    }

    /// <summary>The colour of a fragment with these coordinates, magnified.</summary>
    protected static uint Sample(float s = 0.5f, float t = 0.25f, float r = 0.125f, float q = 1)
    {
        Cover((_, _) => gl.TexCoord4f(s, t, r, q));
        return Screen()[0];
    }

    /// <summary>The colours of fragments whose s and t run from 0 to these values across the viewport.</summary>
    protected static uint[] Stretch(float s, float t)
    {
        Cover((x, y) => gl.TexCoord2f(x * s, y * t));
        return Screen();
    }

    protected static uint[] Screen()
    {
        uint[] colors = new uint[Side * Side];
        fixed (uint* pixels = colors)
            gl.ReadPixels(0, 0, Side, Side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return colors;
    }

    /// <summary>Draws a picture in which every pixel differs, and returns it.</summary>
    protected static uint[] DrawDistinctPixels()
    {
        uint[] colors = Distinct(Side * Side);
        gl.RasterPos2f(-1, -1);
        fixed (uint* pixels = colors)
            gl.DrawPixels(Side, Side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return colors;
    }
}
