using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Linking;

/// <summary>
/// The log of one link. Vendors' linkers overlook some mismatches between the stages. Linking goes on past those even when they are
/// errors, which shows whether leniency would have made it succeed.
/// </summary>
internal sealed class LinkLog(bool isLenient)
{
    private readonly InfoLog log = new();
    private readonly HashSet<string> reported = [];

    public bool HasErrors => log.Errors > 0;

    /// <summary>Reports a mismatch that is a warning in a lenient link, and an error otherwise.</summary>
    public void AddTolerable(string reason)
    {
        if (!reported.Add(reason))
            return;
        if (isLenient)
            log.Warn(default, reason);
        else if (log.Errors < GlslLimits.Errors - 1)
            log.Fail(new GlslException(reason));
    }

    /// <summary>Returns the text for a link that has reached its end.</summary>
    public string Finish()
    {
        if (HasErrors)
            log.SuggestLeniency();
        return log.ToString();
    }

    /// <summary>Returns the text for a link that an error has cut short.</summary>
    public string FinishWith(GlslException error)
    {
        log.Fail(error);
        return log.ToString();
    }
}
