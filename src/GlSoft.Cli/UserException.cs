namespace GlSoft.Cli;

/// <summary>Something that the user can put right, said in one line.</summary>
internal sealed class UserException(string message, int exitCode = 1) : Exception(message)
{
    public int ExitCode => exitCode;
}
