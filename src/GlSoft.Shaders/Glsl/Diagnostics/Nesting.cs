namespace GlSoft.Shaders.Glsl.Diagnostics;

/// <summary>Counts the depth of a recursion, so that no source can overflow the stack.</summary>
internal sealed class Nesting
{
    /// <summary>Several times what <see cref="GlslLimits.Nesting"/> levels take.</summary>
    private const int OwnStackBytes = 8 << 20;

    private int depth;

    /// <summary>
    /// Runs a job that has no side effects. If the host's stack proves too small, it runs again on a thread with a larger one, so
    /// what compiles does not depend on who asks.
    /// </summary>
    public static T WithEnoughStack<T>(Func<T> job, Func<GlslException, T> refuse)
        where T : class
    {
        if (StackSpace.IsSufficient() && Attempt<T, InsufficientExecutionStackException>(job) is { } done)
            return done;

        T? result = null;
        var thread = new Thread(() => result = Attempt<T, SystemException>(job), OwnStackBytes);
        thread.Start();
        thread.Join();
        return result ?? refuse(new GlslException("there is not enough memory for the compiler"));
    }

    public Level Enter(Position position)
    {
        if (++depth > GlslLimits.Nesting)
            throw position.Error($"the shader nests more than {GlslLimits.Nesting} levels deep");
        if (!StackSpace.IsSufficient())
            throw new InsufficientExecutionStackException();
        return new Level(this);
    }

    private static T? Attempt<T, TFailure>(Func<T> job)
        where T : class
        where TFailure : Exception
    {
        try
        {
            return job();
        }
        catch (TFailure)
        {
            return null;
        }
    }

    public readonly ref struct Level(Nesting nesting)
    {
        public void Dispose() => nesting.depth--;
    }
}
