using Heider.Output;

namespace Heider.Reports;

/// <summary>The check on hidden signs: the loss of each way to predict them, and what camps gain.</summary>
internal static class CheckFigure
{
    private const double Left = 135;
    private const double Span = 255;
    private const double RowHeight = 28;
    private const double GainRow = 178;
    private const double NoteSize = 13;

    public static Figure Draw(CampCheck check, CampAnswer answer)
    {
        string caption =
            "Above, the loss on hidden signs, and the share of them that is predicted rightly. "
            + "Below, how much lower the loss is with camps, with its standard error.";
        if (check.NegativityIsRival)
            caption += " To lead, camps must at least reach the dashed line.";
        if (answer == CampAnswer.Leanings)
            caption += " Camps also have mostly positive ties inside and negative between, unlike these leanings.";
        if (answer == CampAnswer.OtherGroups)
            caption += " The headline's groups are of another kind, and are not among these three.";
        return new("check", Svg.Canvas(GainRow + 44).With(Losses(check), Gain(check)), caption);
    }

    private static IEnumerable<XElement> Losses(CampCheck check)
    {
        double[] losses = [check.Loss.Base, check.Loss.Negativity, check.Loss.Camps];
        double[] accuracies = [check.Accuracy.Base, check.Accuracy.Negativity, check.Accuracy.Camps];
        double scale = Span / Math.Max(losses.Max(), 1e-9);
        yield return Title(14, "Loss on hidden signs (shorter is better)");
        foreach (var (way, name) in CheckWords.Ways.Index())
        {
            double y = 44 + way * RowHeight;
            double length = scale * losses[way];
            string figures = Invariant($"{losses[way]:F1}; {CheckWords.Accuracy(accuracies[way])} right");
            yield return Svg.Text(Left - 10, y, name, "end");
            yield return Svg.Rectangle(Left, y - 9, length, 18, Palette.Rule);
            yield return Svg.Text(Left + length + 8, y, figures, size: NoteSize);
        }
    }

    private static IEnumerable<XElement> Gain(CampCheck check)
    {
        double needed = CheckWords.NeededGain(check);
        var (low, high) = (check.Gain - check.Error, check.Gain + check.Error);
        var (least, most) = (Math.Min(0, low), Math.Max(needed, high));
        double X(double gain) => Left + Span * (gain - least) / (most - least);
        XElement Upright(double gain) =>
            Svg.Stroke(Invariant($"M{X(gain):0.##} {GainRow - 16}v32"), Palette.Ink, 1);

        yield return Title(GainRow - 34, "Gain of camps over negativity alone");
        yield return Svg.Stroke(Invariant($"M{Left} {GainRow}h{Span}"), Palette.Rule, 0.6);
        yield return Upright(0);
        yield return Svg.Text(X(0) + 2, GainRow + 28, "0", "end", NoteSize);
        if (check.NegativityIsRival)
        {
            yield return Upright(needed).Set("stroke-dasharray", "4 3");
            yield return Svg.Text(X(needed) + 5, GainRow + 28, Invariant($"{needed:F1} needed"), size: NoteSize);
        }
        yield return Svg.Stroke(Invariant($"M{X(low):0.##} {GainRow}H{X(high):0.##}"), Palette.Ink, 2.5);
        yield return Svg.Element("circle", ("cx", X(check.Gain)), ("cy", GainRow), ("r", 5));
        yield return Svg.Text(Left + Span + 14, GainRow, CheckWords.Gain(check), size: NoteSize);
    }

    private static XElement Title(double y, string text) => Svg.Text(Left, y, text).Set("font-weight", "bold");
}
