using GlSoft.Shaders.Glsl.Diagnostics;

namespace GlSoft.Shaders.Glsl.Lowering;

/// <summary>Counts work, which a short source can multiply without end through calls, loops and large arrays.</summary>
internal sealed class Budget
{
    public long Spent { get; private set; }

    /// <summary>Where the work was last known to be.</summary>
    public Position Position { get; private set; }

    public void Spend(long steps, Position position)
    {
        Position = position;
        Spend(steps);
    }

    public void Spend(long steps)
    {
        Spent += steps;
        if (Spent > GlslLimits.Steps)
            throw Position.Error($"the shader is too large: compiling it takes more than {GlslLimits.Steps} steps");
    }
}
