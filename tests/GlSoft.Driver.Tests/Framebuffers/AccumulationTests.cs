using GlSoft.Driver.Tests.PixelRectangles;

namespace GlSoft.Driver.Tests.Framebuffers;

/// <summary>The accumulation buffer (section 4.2.4).</summary>
public sealed unsafe class AccumulationTests : PixelTest
{
    [Fact]
    public void Random_operations_equal_the_same_arithmetic_in_doubles()
    {
        var random = new Random(1);
        double[] sums = new double[4];
        gl.Clear(GL_ACCUM_BUFFER_BIT);
        for (int round = 0; round < 200; round++)
        {
            byte[] color = new byte[4];
            random.NextBytes(color);
            ClearTo(new(color[0], color[1], color[2], color[3]));
            GLEnum op = new[] { GL_LOAD, GL_ACCUM, GL_MULT, GL_ADD }[random.Next(4)];
            float value = (random.NextSingle() * 1.5f) - 0.5f;
            gl.Accum(op, value);
            double kept = op == GL_LOAD ? 0 : op == GL_MULT ? value : 1;
            double Added(int i) => op == GL_MULT ? 0 : op == GL_ADD ? value : color[i] / 255.0 * value;
            sums = [.. sums.Select((sum, i) => Math.Clamp((sum * kept) + Added(i), -1, 1))];

            int sign = round % 2 == 0 ? 1 : -1;
            gl.Accum(GL_RETURN, sign);
            AssertClose(
                [.. sums.Select(sum => (float)Math.Max(sign * sum, 0))], Read<float>(7, 7, 1, 1, GL_RGBA, GL_FLOAT, 4), 0.55f / 255);
        }
    }

    [Fact]
    public void Sixty_four_equal_frames_average_to_the_same_frame()
    {
        ClearTo(new(1, 77, 254, 255));
        gl.Clear(GL_ACCUM_BUFFER_BIT);
        for (int i = 0; i < 64; i++)
            gl.Accum(GL_ACCUM, 1 / 64f);
        ClearTo(Rgba.Red);
        gl.Accum(GL_RETURN, 1);
        AssertAll(new(1, 77, 254, 255));
    }

    [Fact]
    public void Only_the_scissor_test_and_the_colour_mask_apply()
    {
        ClearTo(Rgba.Transparent);
        gl.ClearAccum(0.2f, 0.2f, 0.2f, 0.2f);
        gl.Clear(GL_ACCUM_BUFFER_BIT);
        Scissor(1, 0, 2, 8);
        gl.Accum(GL_ADD, 0.2f);
        Scissor(2, 0, 9, 8);
        gl.ColorMask(true, false, true, false);
        gl.ClearAccum(1, 1, 1, 1);
        gl.Clear(GL_ACCUM_BUFFER_BIT);
        Scissor(-5, 0, 8, 8);
        gl.Enable(GL_BLEND);
        gl.BlendFunc(GL_ZERO, GL_ZERO);
        gl.Accum(GL_RETURN, 1);
        Assert.Equal([new(51, 0, 51, 0), new(102, 0, 102, 0), new(255, 0, 255, 0), default], Colors(0, 0, 4, 1));
    }

    [Fact]
    public void The_clear_value_is_clamped_and_has_its_own_attribute_group()
    {
        gl.PushAttrib(GL_ACCUM_BUFFER_BIT);
        gl.ClearAccum(-2, -0.5f, 0.5f, 2);
        Assert.Equal([-1, -0.5f, 0.5f, 1], Floats(GL_ACCUM_CLEAR_VALUE, 4));
        gl.PopAttrib();
        Assert.Equal(new float[4], Floats(GL_ACCUM_CLEAR_VALUE, 4));
        Assert.Equal(16, Integer(GL_ACCUM_ALPHA_BITS));
    }

    [Fact]
    public void It_needs_the_window_for_both_reading_and_drawing()
    {
        AssertFails(GL_INVALID_ENUM, () => gl.Accum(GL_CLEAR, 1));
        gl.BindFramebufferEXT(GL_READ_FRAMEBUFFER, 1);
        AssertFails(GL_INVALID_OPERATION, () => gl.Accum(GL_ADD, 1));
        gl.BindFramebufferEXT(GL_FRAMEBUFFER, 1);
        AssertFails(GL_INVALID_OPERATION, () => gl.Accum(GL_ADD, 1));
        Assert.Equal(0, Integer(GL_ACCUM_RED_BITS));
    }
}
