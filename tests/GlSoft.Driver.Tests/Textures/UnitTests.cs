namespace GlSoft.Driver.Tests.Textures;

/// <summary>Texture units, of which the higher eight have images and no coordinates (OpenGL 2.1, sections 2.11.2 and 3.8.16).</summary>
public sealed unsafe class UnitTests : TextureTest
{
    private const GLEnum Plane = GL_TEXTURE_2D;

    [Fact]
    public void A_higher_unit_holds_a_texture_that_fixed_function_does_not_apply()
    {
        gl.ActiveTexture(GL_TEXTURE15);
        uint name = BindNew(Plane);
        Fill(Plane, Red);
        gl.Enable(Plane);
        Assert.Equal((Untextured, (int)name, true), (Sample(), Integer(GL_TEXTURE_BINDING_2D), gl.IsEnabled(Plane)));
        gl.DeleteTexture(name);
        Assert.Equal(0, Integer(GL_TEXTURE_BINDING_2D));
    }

    [Fact]
    public void A_higher_unit_refuses_all_that_belongs_to_coordinates()
    {
        gl.ActiveTexture(GL_TEXTURE8);
        gl.MatrixMode(GL_TEXTURE);
        Action[] calls =
        [
            gl.LoadIdentity, gl.PushMatrix, gl.PopMatrix, () => gl.Translatef(1, 1, 1), () =>
                gl.Scalef(2, 2, 2), () => gl.Rotatef(9, 0, 0, 1),
            () => gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), () => gl.GetTexGeniv(GL_S, GL_TEXTURE_GEN_MODE, null),
            () => gl.Enable(GL_TEXTURE_GEN_Q), () => gl.IsEnabled(GL_TEXTURE_GEN_S),
            () => gl.TexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1), () => gl.GetTexEnviv(GL_POINT_SPRITE, GL_COORD_REPLACE, null),
            () => Floats(GL_TEXTURE_MATRIX, 0), () => Floats(GL_TEXTURE_STACK_DEPTH, 0),
            () => Floats(GL_CURRENT_TEXTURE_COORDS, 0), () => Floats(GL_CURRENT_RASTER_TEXTURE_COORDS, 0),
        ];
        Assert.All(calls, call => Fails(GL_INVALID_OPERATION, call));
        gl.MatrixMode(GL_MODELVIEW);
        Succeeds(gl.LoadIdentity);
    }

    [Fact]
    public void PopAttrib_resets_units_that_were_first_used_after_the_push()
    {
        gl.PushAttrib(GL_TEXTURE_BIT);
        foreach (GLEnum unit in new[] { GL_TEXTURE5, GL_TEXTURE12 })
        {
            gl.ActiveTexture(unit);
            BindNew(Plane);
            Fill(Plane, Red);
            gl.Enable(Plane);
        }
        Assert.Equal(Red, Sample());
        gl.PopAttrib();
        Assert.Equal((GL_TEXTURE0, Untextured), (Enum(GL_ACTIVE_TEXTURE), Sample()));
        gl.ActiveTexture(GL_TEXTURE12);
        Assert.Equal((0, false), (Integer(GL_TEXTURE_BINDING_2D), gl.IsEnabled(Plane)));
    }

    [Fact]
    public void PopAttrib_restores_a_default_texture_that_only_unused_units_had_bound()
    {
        BindNew(Plane);
        gl.PushAttrib(GL_TEXTURE_BIT);
        gl.BindTexture(Plane, 0);
        SetWrap(Plane, GL_CLAMP);
        gl.PopAttrib();
        gl.BindTexture(Plane, 0);
        Assert.Equal(GL_REPEAT, Parameter(Plane, GL_TEXTURE_WRAP_S));
    }
}
