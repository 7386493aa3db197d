namespace GlSoft.Driver.Tests.PixelRectangles;

/// <summary>Storage modes, transfer modes and maps (sections 3.6.1, 3.6.3 and 3.6.5).</summary>
public sealed unsafe class PixelModeTests : PixelTest
{
    private static readonly GLEnum[] StorageModes =
    [
        GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_ALIGNMENT,
        GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES, GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS,
        GL_PACK_SKIP_PIXELS, GL_PACK_ALIGNMENT, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES, GL_PACK_INVERT_MESA,
    ];

    private static readonly GLEnum[] Scales =
    [
        GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE,
        GL_POST_CONVOLUTION_RED_SCALE, GL_POST_CONVOLUTION_GREEN_SCALE, GL_POST_CONVOLUTION_BLUE_SCALE, GL_POST_CONVOLUTION_ALPHA_SCALE,
        GL_POST_COLOR_MATRIX_RED_SCALE, GL_POST_COLOR_MATRIX_GREEN_SCALE, GL_POST_COLOR_MATRIX_BLUE_SCALE, GL_POST_COLOR_MATRIX_ALPHA_SCALE,
    ];

    private static readonly GLEnum[] Biases =
    [
        GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS, GL_INDEX_SHIFT, GL_INDEX_OFFSET,
        GL_POST_CONVOLUTION_RED_BIAS, GL_POST_CONVOLUTION_GREEN_BIAS, GL_POST_CONVOLUTION_BLUE_BIAS, GL_POST_CONVOLUTION_ALPHA_BIAS,
        GL_POST_COLOR_MATRIX_RED_BIAS, GL_POST_COLOR_MATRIX_GREEN_BIAS, GL_POST_COLOR_MATRIX_BLUE_BIAS, GL_POST_COLOR_MATRIX_ALPHA_BIAS,
    ];

    [Fact]
    public void Each_storage_mode_is_its_own_and_is_on_the_client_attribute_stack()
    {
        int[] initial = [.. StorageModes.Select(mode => mode is GL_PACK_ALIGNMENT or GL_UNPACK_ALIGNMENT ? 4 : 0)];
        foreach (GLEnum changed in StorageModes)
        {
            Assert.Equal(initial, StorageModes.Select(Integer));
            gl.PushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
            gl.PixelStoref(changed, 1.2f);
            Assert.Equal(StorageModes.Select((mode, i) => mode == changed ? 1 : initial[i]), StorageModes.Select(Integer));
            gl.PopClientAttrib();
        }
    }

    [Fact]
    public void Each_transfer_mode_is_its_own_and_is_on_the_attribute_stack()
    {
        GLEnum[] modes = [.. Scales, .. Biases];
        gl.PushAttrib(GL_PIXEL_MODE_BIT);
        foreach ((int i, GLEnum mode) in modes.Index())
            gl.PixelTransferi(mode, i + 2);
        gl.PixelZoom(2, -3);
        gl.PixelTransferf(GL_MAP_COLOR, 0.1f);
        Assert.Equal(Enumerable.Range(2, modes.Length), modes.Select(Integer));
        Assert.Equal((2, -3, 1, 0), (Integer(GL_ZOOM_X), Integer(GL_ZOOM_Y), Integer(GL_MAP_COLOR), Integer(GL_MAP_STENCIL)));
        gl.PopAttrib();
        Assert.All([.. Scales, GL_ZOOM_X, GL_ZOOM_Y], mode => Assert.Equal(1, Float(mode)));
        Assert.All([.. Biases, GL_MAP_COLOR], mode => Assert.Equal(0, Float(mode)));
    }

    [Fact]
    public void Bad_modes_and_maps_are_refused_and_change_nothing()
    {
        AssertFails(
            GL_INVALID_ENUM, () => gl.PixelStorei(GL_RED_SCALE, 1), () => gl.PixelTransferi(GL_PACK_ALIGNMENT, 1), () => Map(GL_RED, 1));
        AssertFails(GL_INVALID_VALUE,
            () => gl.PixelStorei(GL_UNPACK_SKIP_ROWS, -1),
            () => gl.PixelStorei(GL_PACK_ALIGNMENT, 0),
            () => gl.PixelStorei(GL_PACK_ALIGNMENT, 3),
            () => gl.PixelStorei(GL_PACK_ALIGNMENT, 16),
            () => Map(GL_PIXEL_MAP_R_TO_R),
            () => Map(GL_PIXEL_MAP_I_TO_R, 1, 1, 1),
            () => gl.PixelMapfv(GL_PIXEL_MAP_R_TO_R, Integer(GL_MAX_PIXEL_MAP_TABLE) + 1, Given(0f)));
        Assert.Equal((4, 1, 1), (Integer(GL_PACK_ALIGNMENT), Integer(GL_PIXEL_MAP_R_TO_R_SIZE), Integer(GL_PIXEL_MAP_I_TO_R_SIZE)));
    }

    [Fact]
    public void Maps_convert_components_between_types_and_leave_indices_alone()
    {
        gl.PixelMapusv(GL_PIXEL_MAP_G_TO_G, 3, Given<ushort>(0, 0x3333, 0xFFFF));
        AssertClose([0, 0.2f, 1], Returned<float>(3, values => gl.GetPixelMapfv(GL_PIXEL_MAP_G_TO_G, values)));
        Assert.Equal([0, 0x33333333, uint.MaxValue], Returned<uint>(3, values => gl.GetPixelMapuiv(GL_PIXEL_MAP_G_TO_G, values)));
        Map(GL_PIXEL_MAP_I_TO_A, -1, 7);
        Assert.Equal([0, 0xFFFF], Returned<ushort>(2, values => gl.GetPixelMapusv(GL_PIXEL_MAP_I_TO_A, values)));
        gl.PixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, Given(7u, uint.MaxValue));
        Assert.Equal([7, uint.MaxValue], Returned<uint>(2, values => gl.GetPixelMapuiv(GL_PIXEL_MAP_I_TO_I, values)));
        Map(GL_PIXEL_MAP_S_TO_S, 2.4f, 2.6f);
        Assert.Equal([2, 3], Returned<float>(2, values => gl.GetPixelMapfv(GL_PIXEL_MAP_S_TO_S, values)));
    }

    [Fact]
    public void Colours_are_scaled_and_biased_and_then_looked_up()
    {
        gl.PixelTransferf(GL_RED_SCALE, 2);
        gl.PixelTransferf(GL_GREEN_BIAS, 0.5f);
        gl.PixelTransferi(GL_MAP_COLOR, 1);
        Map(GL_PIXEL_MAP_R_TO_R, 0, 0.2f, 0.4f);
        Map(GL_PIXEL_MAP_G_TO_G, 0, 0.6f, 1);
        Map(GL_PIXEL_MAP_B_TO_B, 0.8f);
        Draw(2, new Rgba(64, 0, 0), new Rgba(200, 128, 9));
        gl.PixelTransferi(GL_MAP_COLOR, 0);
        gl.PixelTransferf(GL_RED_SCALE, 1);
        gl.PixelTransferf(GL_GREEN_BIAS, 0);
        Assert.Equal([new(51, 153, 204, 0), new(102, 255, 204, 0)], Colors(0, 0, 2, 1));
    }

    [Fact]
    public void Indices_are_shifted_and_offset_and_become_colours_without_scale_or_bias()
    {
        gl.PushAttrib(GL_PIXEL_MODE_BIT);
        gl.PixelTransferi(GL_INDEX_SHIFT, -1);
        gl.PixelTransferi(GL_INDEX_OFFSET, 1);
        gl.PixelTransferf(GL_RED_SCALE, 0);
        Map(GL_PIXEL_MAP_I_TO_R, 0, 0.2f, 0.4f, 0.6f);
        Map(GL_PIXEL_MAP_I_TO_A, 0, 1);
        gl.DrawPixels(3, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, Given<byte>(1, 2, 6));
        gl.PopAttrib();
        Assert.Equal([new(51, 0, 0, 255), new(102, 0, 0, 0), new(0, 0, 0, 0)], Colors(0, 0, 3, 1));
    }

    [Fact]
    public void A_list_unpacks_when_it_is_compiled_and_transfers_when_it_runs()
    {
        gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
        gl.NewList(1, GL_COMPILE);
        gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Given(Rgba.Red, Rgba.White));
        Map(GL_PIXEL_MAP_B_TO_B, 0, 0, 1);
        gl.EndList();
        Assert.Equal(1, Integer(GL_PIXEL_MAP_B_TO_B_SIZE));
        gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
        gl.PixelTransferf(GL_RED_SCALE, 0);
        gl.CallList(1);
        gl.PixelTransferf(GL_RED_SCALE, 1);
        AssertPixel(0, 0, new(0, 255, 255));
        Assert.Equal((5, 3), (Integer(GL_UNPACK_SKIP_PIXELS), Integer(GL_PIXEL_MAP_B_TO_B_SIZE)));
    }
}
