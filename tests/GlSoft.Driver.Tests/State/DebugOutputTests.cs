using System.Runtime.InteropServices;
using System.Text;

namespace GlSoft.Driver.Tests.State;

public sealed unsafe class DebugOutputTests : GeometryTest
{
    private const GLEnum Application = GL_DEBUG_SOURCE_APPLICATION, Marker = GL_DEBUG_TYPE_MARKER, High = GL_DEBUG_SEVERITY_HIGH;

    public DebugOutputTests() => gl.Enable(GL_DEBUG_OUTPUT);

    [Fact]
    public void An_error_reaches_the_callback_with_its_command_and_reason()
    {
        List<Message> received = [];
        using var handle = new GCHandle<List<Message>>(received);
        delegate* unmanaged<GLEnum, GLEnum, uint, GLEnum, int, byte*, nint, void> callback = &Receive;
        gl.DebugMessageCallback((nint)callback, (void*)GCHandle<List<Message>>.ToIntPtr(handle));
        gl.PopMatrix();
        AssertError(GL_STACK_UNDERFLOW);
        const string Text = "GL_STACK_UNDERFLOW in glPopMatrix: no matrix has been pushed on the stack of GL_MODELVIEW";
        Assert.Equal([new Message(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, (uint)GL_STACK_UNDERFLOW, High, Text)], received);
        Assert.Equal(0, Integer(GL_DEBUG_LOGGED_MESSAGES));
    }

    [Fact]
    public void Nothing_is_logged_while_output_is_off()
    {
        gl.Disable(GL_DEBUG_OUTPUT);
        Insert(1);
        gl.PopMatrix();
        AssertError(GL_STACK_UNDERFLOW);
        Assert.Empty(TakeLog());
    }

    [Fact]
    public void The_log_keeps_its_oldest_messages()
    {
        int limit = Integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
        for (uint id = 0; id < limit + 5; id++)
            Insert(id);
        Assert.Equal(Enumerable.Range(0, limit).Select(id => (uint)id), TakeLog().Select(message => message.Id));
    }

    [Fact]
    public void A_message_that_does_not_fit_stays_in_the_log()
    {
        Insert(1, text: "one");
        Insert(2, text: "two");
        byte* room = Native<byte>(new byte[7]);
        Assert.Equal(1u, gl.GetDebugMessageLog(2, 7, (GLEnum*)null, (GLEnum*)null, (uint*)null, (GLEnum*)null, (int*)null, room));
        Assert.Equal("one", Marshal.PtrToStringUTF8((nint)room));
        Assert.Equal(4, Integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH));
    }

    [Fact]
    public void Later_controls_override_earlier_ones_by_id_or_by_kind()
    {
        Insert(1, GL_DEBUG_SEVERITY_LOW);
        gl.DebugMessageControl(Application, Marker, GL_DONT_CARE, 1, Native(2u), true);
        Insert(2, GL_DEBUG_SEVERITY_LOW);
        gl.DebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, High, 0, (uint*)null, false);
        Insert(2, High);
        Insert(3, High);
        Insert(4, GL_DEBUG_SEVERITY_MEDIUM);
        Assert.Equal([2u, 4u], TakeLog().Select(message => message.Id));
    }

    [Fact]
    public void A_group_inherits_the_controls_and_takes_its_own_away_with_it()
    {
        gl.DebugMessageControl(Application, Marker, GL_DONT_CARE, 1, Native(1u), false);
        gl.PushDebugGroup(Application, 9, -1, Native("pass\0"u8));
        gl.DebugMessageControl(Application, Marker, GL_DONT_CARE, 1, Native(2u), false);
        Insert(1);
        Insert(2);
        gl.PopDebugGroup();
        Insert(2);
        Message[] expected =
        [
            new(Application, GL_DEBUG_TYPE_PUSH_GROUP, 9, GL_DEBUG_SEVERITY_NOTIFICATION, "pass"),
            new(Application, GL_DEBUG_TYPE_POP_GROUP, 9, GL_DEBUG_SEVERITY_NOTIFICATION, "pass"),
            new(Application, Marker, 2, High, "note"),
        ];
        Assert.Equal(expected, TakeLog());
    }

    [Fact]
    public void Groups_and_texts_have_limits()
    {
        gl.PopDebugGroup();
        AssertError(GL_STACK_UNDERFLOW);
        Insert(1, text: new string('x', Integer(GL_MAX_DEBUG_MESSAGE_LENGTH)));
        AssertError(GL_INVALID_VALUE);
        for (int depth = 1; depth <= Integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH); depth++)
            gl.PushDebugGroup(Application, 0, 1, Native("x"u8));
        AssertError(GL_STACK_OVERFLOW);
        Assert.Equal(Integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH), Integer(GL_DEBUG_GROUP_STACK_DEPTH));
    }

    [Fact]
    public void Objects_keep_their_labels()
    {
        gl.BindBuffer(GL_ARRAY_BUFFER, 1);
        gl.BindTexture(GL_TEXTURE_2D, 1);
        gl.NewList(1, GL_COMPILE);
        gl.EndList();
        byte* room = Native<byte>(new byte[4]);
        int length;
        foreach (GLEnum kind in (GLEnum[])[GL_BUFFER, GL_TEXTURE, GL_DISPLAY_LIST])
        {
            gl.ObjectLabel(kind, 1, 5, Native("hello"u8));
            gl.GetObjectLabel(kind, 1, 0, &length, (byte*)null);
            Assert.Equal(5, length);
            gl.GetObjectLabel(kind, 1, 4, &length, room);
            Assert.Equal((3, "hel"), (length, Marshal.PtrToStringUTF8((nint)room)));
            gl.ObjectLabel(kind, 2, 5, Native("hello"u8));
            AssertError(GL_INVALID_VALUE);
        }
    }

    [UnmanagedCallersOnly]
    private static void Receive(GLEnum source, GLEnum type, uint id, GLEnum severity, int length, byte* text, nint list) =>
        GCHandle<List<Message>>.FromIntPtr(list).Target.Add(new Message(source, type, id, severity, Encoding.UTF8.GetString(text, length)));

    private static List<Message> TakeLog()
    {
        List<Message> log = [];
        byte* text = stackalloc byte[256];
        GLEnum source, type, severity;
        uint id;
        int length;
        while (gl.GetDebugMessageLog(1, 256, &source, &type, &id, &severity, &length, text) == 1)
            log.Add(new Message(source, type, id, severity, Encoding.UTF8.GetString(text, length - 1)));
        return log;
    }

    private void Insert(uint id, GLEnum severity = High, string text = "note") =>
        gl.DebugMessageInsert(Application, Marker, id, severity, text.Length, Native<byte>(Encoding.UTF8.GetBytes(text)));

    private sealed record Message(GLEnum Source, GLEnum Type, uint Id, GLEnum Severity, string Text);
}
