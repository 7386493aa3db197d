using static GlSoft.Driver.Tests.Win32;

namespace GlSoft.Driver.Tests.Wgl;

public sealed unsafe class ContextTests : WglTest
{
    [Fact]
    public void A_failed_MakeCurrent_says_why_and_leaves_no_context()
    {
        nint dc = Use(NewWindowDC()), context = wglGetCurrentContext(), single = NewWindowDC(Windowed);
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => wglMakeCurrent(single, context));
        Assert.Equal((0, 0), (wglGetCurrentContext(), wglGetCurrentDC()));
        Fails(ERROR_INVALID_HANDLE, () => wglMakeCurrent(dc, 0x7770));
        Fails(ERROR_INVALID_HANDLE, () => wglMakeCurrent(0, context));
    }

    [Fact]
    public void Deleting_the_current_context_releases_it()
    {
        Use(NewWindowDC());
        nint context = wglGetCurrentContext();
        Succeeds(wglDeleteContext(context));
        Assert.Equal(0, wglGetCurrentContext());
        Fails(ERROR_INVALID_HANDLE, () => wglDeleteContext(context));
    }

    [Fact]
    public void Threads_draw_at_once_and_cannot_take_each_others_contexts()
    {
        nint mine = Use(NewWindowDC()), taken = wglGetCurrentContext(), theirs = NewWindowDC(), context = NewContext(theirs);
        Exception? failure = null;
        var other = new Thread(() => failure = Record.Exception(() =>
        {
            Assert.Equal(0, wglGetCurrentContext());
            Fails(ERROR_BUSY, () => wglMakeCurrent(theirs, taken));
            Fails(ERROR_BUSY, () => wglDeleteContext(taken));
            Succeeds(wglMakeCurrent(theirs, context));
            DrawFrames(theirs);
            Succeeds(wglMakeCurrent(0, 0));
        }));
        other.Start();
        DrawFrames(mine);
        other.Join();
        Assert.Null(failure);
        AssertFlag(mine);
        AssertFlag(theirs);
        Succeeds(wglMakeCurrent(theirs, context));

        static void DrawFrames(nint dc)
        {
            for (int frame = 0; frame < 20; frame++)
            {
                DrawFlag();
                Succeeds(SwapBuffers(dc));
            }
            gl.Finish();
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ShareLists_joins_a_context_that_has_been_used_and_keeps_its_state(bool isReversed)
    {
        nint dc = Use(NewWindowDC()), first = wglGetCurrentContext();
        Rgba green = Rgba.Green;
        gl.BindTexture(GL_TEXTURE_2D, 5);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &green);
        Lists.ListTests.Compile(1, () => gl.Rectf(-1, -1, 0, 1));
        Use(dc);
        nint second = wglGetCurrentContext();
        gl.Translatef(1, 0, 0);
        gl.Enable(GL_TEXTURE_2D);
        Clear(Rgba.Black);

        Succeeds(isReversed ? wglShareLists(second, first) : wglShareLists(first, second));
        gl.BindTexture(GL_TEXTURE_2D, 5);
        gl.CallList(1);
        Assert.Equal((Rgba.Black, Rgba.Green), (Read()[0, 0], Read()[Size - 1, 0]));
    }

    [Fact]
    public void Two_contexts_that_both_have_objects_cannot_share()
    {
        nint dc = NewWindowDC();
        nint[] contexts = [NewContext(dc), NewContext(dc)];
        foreach (nint context in contexts)
        {
            Succeeds(wglMakeCurrent(dc, context));
            gl.BindTexture(GL_TEXTURE_2D, 1);
        }
        Fails(ERROR_INVALID_OPERATION, () => wglShareLists(contexts[0], contexts[1]));
    }

    [Fact]
    public void CopyContext_copies_the_groups_in_the_mask()
    {
        nint dc = Use(NewWindowDC()), source = wglGetCurrentContext(), copy = NewContext(dc);
        gl.LineWidth(3);
        gl.PointSize(3);
        Fails(ERROR_BUSY, () => wglCopyContext(copy, source, GL_LINE_BIT));
        Succeeds(wglCopyContext(source, copy, GL_LINE_BIT));
        Succeeds(wglMakeCurrent(dc, copy));
        Assert.Equal((3, 1), (gl.GetFloat(GL_LINE_WIDTH), gl.GetFloat(GL_POINT_SIZE)));
    }

    [Theory]
    [InlineData(WGL_CONTEXT_MAJOR_VERSION_ARB, 4, ERROR_INVALID_VERSION_ARB)]
    [InlineData(WGL_CONTEXT_MINOR_VERSION_ARB, 6, ERROR_INVALID_VERSION_ARB)]
    [InlineData(WGL_CONTEXT_FLAGS_ARB, 0x100, ERROR_INVALID_PARAMETER)]
    [InlineData(0x7777, 0, ERROR_INVALID_PARAMETER)]
    public void A_context_that_the_driver_lacks_is_refused(int attribute, int value, int error)
    {
        nint dc = NewWindowDC();
        int* attributes = stackalloc int[] { attribute, value, 0 };
        Fails(error, () => wglCreateContextAttribsARB(dc, 0, attributes));
    }

    [Fact]
    public void The_log_names_the_version_and_the_attribute_that_are_refused()
    {
        string log = OwnProcess.Run(AskForWhatIsNotOffered, ("GLSOFT_DEBUG", "1")).Errors;
        Assert.Contains("wglCreateContextAttribsARB failed: OpenGL 4.5 (core profile) is not offered", log);
        Assert.Contains("wglCreateContextAttribsARB failed: a context cannot have WGL_CONTEXT_FLAGS_ARB = 0x0100", log);
    }

    [Fact]
    public void A_context_made_from_attributes_shares()
    {
        nint dc = Use(NewWindowDC());
        uint list = gl.GenLists(1);
        int* attributes = stackalloc int[] { WGL_CONTEXT_MAJOR_VERSION_ARB, 1, WGL_CONTEXT_MINOR_VERSION_ARB, 5, 0 };
        nint context = wglCreateContextAttribsARB(dc, wglGetCurrentContext(), attributes);
        Succeeds(wglMakeCurrent(dc, context));
        Assert.True(gl.IsList(list));
        Succeeds(wglDeleteContext(context));
    }

    [Fact]
    public void A_pbuffer_is_drawn_to_and_then_read_into_a_window()
    {
        nint dc = Use(NewWindowDC()), context = wglGetCurrentContext();
        nint pbuffer = wglCreatePbufferARB(dc, GetPixelFormat(dc), Size, 100, null);
        nint pbufferDC = wglGetPbufferDCARB(pbuffer);
        int height;
        Succeeds(wglQueryPbufferARB(pbuffer, WGL_PBUFFER_HEIGHT_ARB, &height));
        Assert.Equal(100, height);
        Succeeds(wglMakeCurrent(pbufferDC, context));
        DrawFlag();
        Assert.Equal((Rgba.Red, Rgba.Blue), (Read(Size, 100)[0, Size - 1], Read(Size, 100)[0, 99]));

        Succeeds(wglMakeContextCurrentARB(dc, pbufferDC, context));
        Assert.Equal((dc, pbufferDC), (wglGetCurrentDC(), wglGetCurrentReadDCARB()));
        Succeeds(wglReleasePbufferDCARB(pbuffer, pbufferDC));
        Succeeds(wglDestroyPbufferARB(pbuffer));
        gl.CopyPixels(0, 0, Size, Size, GL_COLOR);
        Show(dc);
        AssertFlag(dc);
        Fails(ERROR_INVALID_HANDLE, () => wglGetPbufferDCARB(pbuffer));
    }

    [Fact]
    public void A_bad_pbuffer_is_refused()
    {
        nint dc = NewWindowDC();
        int* unknown = stackalloc int[] { 0x7777, 0, 0 };
        Fails(ERROR_INVALID_DATA, () => wglCreatePbufferARB(dc, 1, 0, 1, null));
        Fails(ERROR_INVALID_DATA, () => wglCreatePbufferARB(dc, 1, 1, 1, unknown));
        Fails(ERROR_INVALID_PIXEL_FORMAT, () => wglCreatePbufferARB(dc, 0, 1, 1, null));
    }

    private static void AskForWhatIsNotOffered()
    {
        using var tests = new ContextTests();
        nint dc = tests.NewWindowDC();
        int* version = stackalloc int[] { WGL_CONTEXT_MAJOR_VERSION_ARB, 4, WGL_CONTEXT_MINOR_VERSION_ARB, 5, 0 };
        int* flags = stackalloc int[] { WGL_CONTEXT_FLAGS_ARB, 0x100, 0 };
        Fails(ERROR_INVALID_VERSION_ARB, () => wglCreateContextAttribsARB(dc, 0, version));
        Fails(ERROR_INVALID_PARAMETER, () => wglCreateContextAttribsARB(dc, 0, flags));
    }
}
