using Heider.Core;

namespace Heider.Reading;

/// <summary>Makes small magnitudes no link, and remembers whether the file had any magnitudes to compare.</summary>
internal sealed class Threshold(double least)
{
    private bool sawBareSign;
    private bool sawUnit;
    private bool sawMagnitude;

    /// <summary>The last number if it was made 0, and otherwise 0.</summary>
    public double Dropped { get; private set; }

    /// <summary>The number, or 0 if its magnitude is too small.</summary>
    public double Apply(double number)
    {
        if (least == 0)
            return number;
        double magnitude = Math.Abs(number);
        sawUnit |= magnitude == 1;
        sawMagnitude |= magnitude is not (0 or 1);
        Dropped = magnitude < least ? number : 0;
        return magnitude < least ? 0 : number;
    }

    /// <summary>Gives <see cref="Dropped"/> and forgets it, so that no later row takes it for its own.</summary>
    public double TakeDropped()
    {
        double number = Dropped;
        Dropped = 0;
        return number;
    }

    /// <summary>The value of a sign that has no magnitude of its own, such as a word.</summary>
    public double Apply(double sign, double? strength)
    {
        if (strength is { } magnitude)
            return Apply(sign * magnitude);
        sawBareSign |= sign != 0;
        Dropped = 0;
        return sign;
    }

    public void Judge(LinkRows rows)
    {
        if (least == 0 || sawMagnitude)
            return;
        if ((sawBareSign || sawUnit) && rows.UnusedStrength is { } name)
        {
            throw rows.Error(
                $"{ReadOption.Threshold} has nothing to act on: the signs have no magnitudes, and those in",
                $"{Wording.Quote(name)} stand apart from them. Leave it out, or put sign and magnitude in one value."
            );
        }
        if (sawBareSign && !sawUnit)
        {
            throw rows.Error(
                $"{ReadOption.Threshold} has nothing to act on: the signs have no magnitudes. Leave it out."
            );
        }
        if (sawUnit && least <= 1)
            rows.Report.Notes.Add($"{ReadOption.Threshold} removed nothing, as every magnitude is 1.");
    }
}
