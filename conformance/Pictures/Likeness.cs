namespace GlSoft.Conformance.Pictures;

/// <summary>How far a frame is from the reference's. The limits let Mesa's other software renderer, softpipe, through.</summary>
/// <param name="WrongPercent">Of the pixels that are not background, those that match no neighbour: an edge may move by a pixel.</param>
/// <param name="MeanError">Of 255, over all channels of the whole picture. Cheaper filtering shows here.</param>
internal readonly record struct Likeness(double WrongPercent, double MeanError)
{
    private const int ChannelTolerance = 8;

    public bool IsClose => WrongPercent <= 2 && MeanError <= 1.5;

    public static Likeness Of(Frame frame, Frame reference)
    {
        if ((frame.Width, frame.Height) != (reference.Width, reference.Height))
            return new Likeness(100, 255);
        long wrong = 0, error = 0;
        for (int y = 0; y < frame.Height; y++)
        {
            for (int x = 0; x < frame.Width; x++)
            {
                bool isWrong = false;
                for (int channel = 0; channel < 3; channel++)
                {
                    int difference = Math.Abs(frame[x, y, channel] - reference[x, y, channel]);
                    error += difference;
                    isWrong |= difference > ChannelTolerance
                        && (IsOutside(frame, reference, x, y, channel) || IsOutside(reference, frame, x, y, channel));
                }
                wrong += isWrong ? 1 : 0;
            }
        }
        double pixels = frame.Width * frame.Height;
        return new Likeness(Math.Min(100, 100 * wrong / Math.Max(reference.DrawnPixels, pixels / 100)), error / (3 * pixels));
    }

    public override string ToString() => $"{WrongPercent:F2}% wrong, mean error {MeanError:F2}";

    /// <summary>Whether a value lies outside the range of the other frame's 3x3 neighbourhood.</summary>
    private static bool IsOutside(Frame frame, Frame other, int x, int y, int channel)
    {
        int least = 255, most = 0;
        for (int near = 0; near < 9; near++)
        {
            int column = Math.Clamp(x + (near % 3) - 1, 0, other.Width - 1), row = Math.Clamp(y + (near / 3) - 1, 0, other.Height - 1);
            int value = other[column, row, channel];
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }
        return frame[x, y, channel] < least - ChannelTolerance || frame[x, y, channel] > most + ChannelTolerance;
    }
}
