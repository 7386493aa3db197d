using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.OpenGL.Queries;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Fragments;

/// <summary>Fog (section 3.10, and NV_fog_distance).</summary>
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
        FogAttributes fog = gl.Fog;
        switch (pname)
        {
            case GL_FOG_COLOR when !values.IsScalar: fog.Color = Clamp.ToUnit(values.Color()); break;
            case GL_FOG_INDEX: fog.Index = values.Float(); break;
            case GL_FOG_START: fog.Start = values.Float(); break;
            case GL_FOG_END: fog.End = values.Float(); break;
            case GL_FOG_DENSITY when values.Float() >= 0: fog.Density = values.Float(); break;
            case GL_FOG_MODE when FragmentNames.FogModes.Find(values.Enum()) is >= 0 and var mode:
                fog.Mode = FogMode.Linear + (byte)mode;
                break;
            case GL_FOG_DISTANCE_MODE_NV when FragmentNames.FogDistances.Find(values.Enum()) is >= 0 and var distance:
                fog.EyeDistance = (FogDistance)distance;
                break;
            case GL_FOG_COORD_SRC when values.Enum() is GL_FOG_COORD or GL_FRAGMENT_DEPTH:
                fog.UsesCoordinate = values.Enum() == GL_FOG_COORD;
                break;
            case GL_FOG_DENSITY:
                gl.Fail(GL_INVALID_VALUE, "the density is negative");
                return;
            default:
                gl.Fail(GL_INVALID_ENUM, "pname is not a parameter of fog that takes this value");
                return;
        }
        gl.Change(ref gl.Fog, fog, Dirty.Fragments);
    }
}
