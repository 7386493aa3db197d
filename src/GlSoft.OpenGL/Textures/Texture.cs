using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Textures.Objects;
using GlSoft.OpenGL.Textures.Palettes;
using GlSoft.Pixels.Mipmaps;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Textures;

/// <summary>A texture object: its parameters, its image arrays and its palette. Hold its share group's lock to use its images.</summary>
public sealed class Texture(ShareGroup group, uint name, TextureShape shape) : NamedObject(name)
{
    private static readonly TextureLevel Unspecified;

    private TextureParameters parameters = new(shape);
    private TextureLevel[] levels = [];
    private Palette? palette;

    public ShareGroup Group { get; internal set; } = group;

    public TextureShape Shape => shape;

    public int Dimensions => TextureTarget.DimensionsOf(shape);

    public int FaceCount => shape == TextureShape.Cube ? TextureTarget.CubeFaces : 1;

    public ref readonly TextureParameters Parameters => ref parameters;

    public Palette Palette => palette ??= new Palette();

    public bool IsImmutable => ImmutableLevels > 0;

    /// <summary>The parameter, which for an immutable texture is clamped to the levels that it has.</summary>
    public int BaseLevel => IsImmutable ? Math.Min(parameters.BaseLevel, ImmutableLevels - 1) : parameters.BaseLevel;

    public int MaxLevel => IsImmutable ? Math.Clamp(parameters.MaxLevel, BaseLevel, ImmutableLevels - 1) : parameters.MaxLevel;

    /// <summary>How many levels TexStorage gave it, or 0.</summary>
    internal int ImmutableLevels { get; set; }

    /// <summary>Moves whenever an image is specified or written.</summary>
    internal uint ImageVersion { get; private set; }

    /// <summary>Whether draws may have changed its texels, which they do unannounced.</summary>
    internal bool HasBeenDrawnTo { get; private set; }

    /// <summary>The last levels to be generated. While no image has changed since, a small write needs only a small update.</summary>
    internal (int Face, int BaseLevel, int LastLevel, TexelMeaning Meaning, uint ImageVersion) Generated { get; set; }

    internal SampledTexture Sampled { get; } = new();

    /// <summary>Any level may be asked for; one that is out of range is unspecified.</summary>
    public ref readonly TextureLevel Level(int face, int level) =>
        ref (uint)level < TextureLimits.Levels && levels.Length > 0 ? ref levels[(face * TextureLimits.Levels) + level] : ref Unspecified;

    /// <summary><see cref="Level"/> for a framebuffer's attachment.</summary>
    public ref readonly TextureLevel LevelToDrawTo(int face, int level)
    {
        HasBeenDrawnTo = true;
        return ref Level(face, level).LacksTexels ? ref LevelWithTexels(face, level) : ref Level(face, level);
    }

    /// <summary>A level to read the texels of.</summary>
    internal ref TextureLevel LevelWithTexels(int face, int level)
    {
        ref TextureLevel found = ref LevelToCacheIn(face, level);
        found.MakeTexels();
        return ref found;
    }

    internal void SetParameters(in TextureParameters changed)
    {
        if (Bits.AreSame(parameters, changed))
            return;
        lock (Group.Lock)
        {
            parameters = changed;
            Sampled.NoteParameters();
            Group.NoteChange();
        }
    }

    /// <summary>A level to specify or write. The texture's chain is given up, so that only draws still share its images.</summary>
    internal ref TextureLevel ChangeLevel(int face, int level)
    {
        ref TextureLevel changed = ref LevelToCacheIn(face, level);
        ImageVersion++;
        Sampled.Release();
        Group.NoteChange();
        return ref changed;
    }

    /// <summary>A level whose derived data may be replaced, which is no change that a program can see.</summary>
    internal ref TextureLevel LevelToCacheIn(int face, int level)
    {
        if (levels.Length == 0)
            levels = new TextureLevel[FaceCount * TextureLimits.Levels];
        return ref levels[(face * TextureLimits.Levels) + level];
    }

    /// <summary>May run twice: a thread that binds a name just as another deletes it gets this object, emptied.</summary>
    protected override void Free()
    {
        lock (Group.Lock)
        {
            Sampled.Release();
            palette?.Dispose();
            foreach (ref TextureLevel level in levels.AsSpan())
            {
                level.Release();
                level = default;
            }
            ImageVersion++;
        }
    }
}
