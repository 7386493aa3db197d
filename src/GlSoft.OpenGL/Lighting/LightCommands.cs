using System.Numerics;
using GlSoft.OpenGL.Contexts;
using GlSoft.OpenGL.Dispatch;
using GlSoft.Renderer.State;

namespace GlSoft.OpenGL.Lighting;

/// <summary>Lights and the lighting model (section 2.14.2), and flat shading (section 2.14.7, and ARB_provoking_vertex).</summary>
public static class LightCommands
{
    public static int LightValueCount(GLenum pname) => pname switch
    {
        GL_AMBIENT or GL_DIFFUSE or GL_SPECULAR or GL_POSITION => 4,
        GL_SPOT_DIRECTION => 3,
        >= GL_SPOT_EXPONENT and <= GL_QUADRATIC_ATTENUATION => 1,
        _ => 0,
    };

    public static int LightModelValueCount(GLenum pname) => pname switch
    {
        GL_LIGHT_MODEL_AMBIENT => 4,
        GL_LIGHT_MODEL_LOCAL_VIEWER or GL_LIGHT_MODEL_TWO_SIDE or GL_LIGHT_MODEL_COLOR_CONTROL => 1,
        _ => 0,
    };

    public static void Light(Context gl, GLenum light, GLenum pname, Parameters values)
    {
        if (!CheckNames(gl, light, pname, values.IsScalar))
            return;
        float value = values.Float();
        bool isInRange = pname switch
        {
            GL_SPOT_EXPONENT => value is >= 0 and <= LightState.HighestExponent,
            GL_SPOT_CUTOFF => value is (>= 0 and <= 90) or 180,
            GL_CONSTANT_ATTENUATION or GL_LINEAR_ATTENUATION or GL_QUADRATIC_ATTENUATION => value >= 0,
            _ => true,
        };
        if (!isInRange)
        {
            gl.Fail(GL_INVALID_VALUE, $"the value {value} is outside the range of {pname}");
            return;
        }

        ref Light stored = ref gl.Lighting.Attributes.Lights[(int)(light - GL_LIGHT0)];
        ref readonly Matrix4x4 toEye = ref gl.Matrices.ModelView.Top;
        switch (pname)
        {
            case GL_AMBIENT: gl.Change(ref stored.Ambient, values.Color(), Dirty.Lighting); break;
            case GL_DIFFUSE: gl.Change(ref stored.Diffuse, values.Color(), Dirty.Lighting); break;
            case GL_SPECULAR: gl.Change(ref stored.Specular, values.Color(), Dirty.Lighting); break;
            case GL_POSITION: gl.Change(ref stored.Position, Vector4.Transform(values.Vector(), toEye), Dirty.Lighting); break;
            case GL_SPOT_EXPONENT: gl.Change(ref stored.SpotExponent, value, Dirty.Lighting); break;
            case GL_SPOT_CUTOFF: gl.Change(ref stored.SpotCutoff, value, Dirty.Lighting); break;
            case GL_CONSTANT_ATTENUATION: gl.Change(ref stored.ConstantAttenuation, value, Dirty.Lighting); break;
            case GL_LINEAR_ATTENUATION: gl.Change(ref stored.LinearAttenuation, value, Dirty.Lighting); break;
            case GL_QUADRATIC_ATTENUATION: gl.Change(ref stored.QuadraticAttenuation, value, Dirty.Lighting); break;
            default: gl.Change(ref stored.SpotDirection, Vector3.TransformNormal(values.Vector3(), toEye), Dirty.Lighting); break;
        }
    }

    public static void GetLight(Context gl, GLenum light, GLenum pname, Results results)
    {
        if (!CheckNames(gl, light, pname, isScalar: false))
            return;
        ref Light stored = ref gl.Lighting.Attributes.Lights[(int)(light - GL_LIGHT0)];
        switch (pname)
        {
            case GL_AMBIENT: results.PutColor(stored.Ambient); break;
            case GL_DIFFUSE: results.PutColor(stored.Diffuse); break;
            case GL_SPECULAR: results.PutColor(stored.Specular); break;
            case GL_POSITION: results.Put(stored.Position); break;
            case GL_SPOT_DIRECTION: results.Put(stored.SpotDirection); break;
            case GL_SPOT_EXPONENT: results.Put(stored.SpotExponent); break;
            case GL_SPOT_CUTOFF: results.Put(stored.SpotCutoff); break;
            case GL_CONSTANT_ATTENUATION: results.Put(stored.ConstantAttenuation); break;
            case GL_LINEAR_ATTENUATION: results.Put(stored.LinearAttenuation); break;
            default: results.Put(stored.QuadraticAttenuation); break;
        }
    }

    public static void LightModel(Context gl, GLenum pname, Parameters values)
    {
        ref LightingAttributes lighting = ref gl.Lighting.Attributes;
        switch (pname)
        {
            case GL_LIGHT_MODEL_AMBIENT when !values.IsScalar: gl.Change(ref lighting.SceneAmbient, values.Color(), Dirty.Lighting); break;
            case GL_LIGHT_MODEL_LOCAL_VIEWER: gl.Change(ref lighting.LocalViewer, values.Bool(), Dirty.Lighting); break;
            case GL_LIGHT_MODEL_TWO_SIDE: gl.Change(ref lighting.TwoSided, values.Bool(), Dirty.Lighting); break;
            case GL_LIGHT_MODEL_COLOR_CONTROL when values.Enum() is GL_SINGLE_COLOR or GL_SEPARATE_SPECULAR_COLOR:
                gl.Change(ref lighting.SeparateSpecular, values.Enum() == GL_SEPARATE_SPECULAR_COLOR, Dirty.Lighting | Dirty.Fragments);
                break;
            case GL_LIGHT_MODEL_COLOR_CONTROL: gl.Fail(GL_INVALID_ENUM, $"{values.Enum()} is not a value of {pname}"); break;
            default: gl.Fail(GL_INVALID_ENUM, $"pname {pname} is not a parameter of the lighting model that this command can set"); break;
        }
    }

    public static void ShadeModel(Context gl, GLenum mode)
    {
        if (mode is GL_FLAT or GL_SMOOTH)
            gl.Change(ref gl.Lighting.Attributes.FlatShaded, mode == GL_FLAT, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is neither FLAT nor SMOOTH");
    }

    public static void ProvokingVertex(Context gl, GLenum mode)
    {
        if (mode is GL_FIRST_VERTEX_CONVENTION or GL_LAST_VERTEX_CONVENTION)
            gl.Change(ref gl.Lighting.Attributes.FirstVertexProvokes, mode == GL_FIRST_VERTEX_CONVENTION, Dirty.Raster);
        else
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is neither FIRST_VERTEX_CONVENTION nor LAST_VERTEX_CONVENTION");
    }

    private static bool CheckNames(Context gl, GLenum light, GLenum pname, bool isScalar)
    {
        if (light - GL_LIGHT0 >= gl.Capabilities.Limits.Lights)
            return gl.Refuse(GL_INVALID_ENUM, $"light {light} is not a light");
        int count = LightValueCount(pname);
        return count == 1 || (count > 1 && !isScalar)
            || gl.Refuse(GL_INVALID_ENUM, $"pname {pname} is not a parameter of a light that this command takes");
    }
}
