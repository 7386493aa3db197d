using GlSoft.OpenGL.Contexts;

namespace GlSoft.OpenGL.Feedback;

/// <summary>Selection (section 5.2) and feedback (section 5.3).</summary>
public static unsafe class FeedbackCommands
{
    public static int RenderMode(Context gl, GLenum mode)
    {
        FeedbackState state = gl.Feedback;
        if (mode is not (GL_RENDER or GL_SELECT or GL_FEEDBACK))
            gl.Fail(GL_INVALID_ENUM, $"mode {mode} is not RENDER, SELECT or FEEDBACK");
        else if ((mode == GL_SELECT && !state.Selection.Buffer.IsSpecified) || (mode == GL_FEEDBACK && !state.Writer.Buffer.IsSpecified))
            gl.Fail(GL_INVALID_OPERATION, $"the mode {mode} has no buffer yet");
        else
            return state.Switch(mode);
        return 0;
    }

    public static void SelectBuffer(Context gl, int size, uint* buffer)
    {
        if (CheckBuffer(gl, GL_SELECT, size, buffer))
            gl.Feedback.Selection.Buffer = new ResultArray<uint>(buffer, size);
    }

    public static void FeedbackBuffer(Context gl, int size, GLenum type, float* buffer)
    {
        if (type is < GL_2D or > GL_4D_COLOR_TEXTURE)
            gl.Fail(GL_INVALID_ENUM, $"type {type} is not a type of feedback");
        else if (CheckBuffer(gl, GL_FEEDBACK, size, buffer))
            (gl.Feedback.Writer.Buffer, gl.Feedback.Writer.Type) = (new ResultArray<float>(buffer, size), type);
    }

    public static void PassThrough(Context gl, float token)
    {
        if (gl.Feedback.Mode != GL_FEEDBACK)
            return;
        gl.FlushVertices();
        gl.Feedback.Writer.Write(GL_PASS_THROUGH_TOKEN, token);
    }

    public static void InitNames(Context gl)
    {
        if (IsSelecting(gl))
            ChangeNames(gl).Clear();
    }

    public static void PushName(Context gl, uint name)
    {
        if (!IsSelecting(gl))
            return;
        if (gl.Feedback.Selection.Names.Count == Selection.MaxNameDepth)
            gl.Fail(GL_STACK_OVERFLOW, $"the name stack is full at {Selection.MaxNameDepth}");
        else
            ChangeNames(gl).Add(name);
    }

    public static void PopName(Context gl)
    {
        if (CheckTop(gl, GL_STACK_UNDERFLOW))
            ChangeNames(gl).RemoveAt(gl.Feedback.Selection.Names.Count - 1);
    }

    public static void LoadName(Context gl, uint name)
    {
        if (CheckTop(gl, GL_INVALID_OPERATION))
            ChangeNames(gl)[^1] = name;
    }

    private static bool IsSelecting(Context gl) => gl.Feedback.Mode == GL_SELECT;

    private static bool CheckTop(Context gl, GLenum error) =>
        IsSelecting(gl) && (gl.Feedback.Selection.Names.Count > 0 || gl.Refuse(error, "the name stack is empty"));

    /// <summary>Programs name their objects when they draw them too, so only selection itself ends a batch of vertices here.</summary>
    private static List<uint> ChangeNames(Context gl)
    {
        gl.FlushVertices();
        gl.Feedback.Selection.WriteRecord();
        return gl.Feedback.Selection.Names;
    }

    private static bool CheckBuffer(Context gl, GLenum mode, int size, void* buffer)
    {
        if (size < 0 || (size > 0 && buffer == null))
            return gl.Refuse(GL_INVALID_VALUE, $"size {size} is negative, or is positive with a null buffer");
        return gl.Feedback.Mode != mode || gl.Refuse(GL_INVALID_OPERATION, $"the buffer is in use, as the render mode is {mode}");
    }
}
