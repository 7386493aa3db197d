using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Fog (OpenGL 2.1, section 3.10, and NV_fog_distance).</summary>
public static class FogCommands
{
    public static int FogValueCount(GLenum pname) => pname switch
    {
        GL_FOG_COLOR => 4,
        (>= GL_FOG_INDEX and <= GL_FOG_MODE) or GL_FOG_COORD_SRC or GL_FOG_DISTANCE_MODE_NV => 1,
        _ => 0,
    };

    public static void Fog(Context gl, GLenum pname, Parameters values)
    {
        ref FogAttributes fog = ref gl.Fog;
        switch (pname)
        {
            case GL_FOG_COLOR when !values.IsScalar: gl.Change(ref fog.Color, Clamp.ToNumber(values.Color()), Dirty.Fragments); break;
            case GL_FOG_INDEX: gl.Change(ref fog.Index, values.Float(), Dirty.Fragments); break;
            case GL_FOG_START: gl.Change(ref fog.Start, values.Float(), Dirty.Fragments); break;
            case GL_FOG_END: gl.Change(ref fog.End, values.Float(), Dirty.Fragments); break;
            case GL_FOG_DENSITY when values.Float() >= 0: gl.Change(ref fog.Density, values.Float(), Dirty.Fragments); break;
            case GL_FOG_DENSITY: gl.Fail(GL_INVALID_VALUE, $"the density {values.Float()} is negative"); break;
            case GL_FOG_MODE when FragmentNames.FogModes.Find(values.Enum()) is >= 0 and var mode:
                gl.Change(ref fog.Mode, FogMode.Linear + (byte)mode, Dirty.Fragments);
                break;
            case GL_FOG_DISTANCE_MODE_NV when FragmentNames.FogDistances.Find(values.Enum()) is >= 0 and var distance:
                gl.Change(ref fog.EyeDistance, (FogDistance)distance, Dirty.Fragments);
                break;
            case GL_FOG_COORD_SRC when values.Enum() is GL_FOG_COORD or GL_FRAGMENT_DEPTH:
                gl.Change(ref fog.UsesCoordinate, values.Enum() == GL_FOG_COORD, Dirty.Fragments);
                break;
            case GL_FOG_MODE or GL_FOG_DISTANCE_MODE_NV or GL_FOG_COORD_SRC:
                gl.Fail(GL_INVALID_ENUM, $"{values.Enum()} is not a value of {pname}");
                break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of fog that this command can set"); break;
        }
    }
}
