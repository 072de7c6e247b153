namespace Heider.Output;

/// <summary>Predicted signs as CSV.</summary>
internal static class PredictionWriter
{
    public static void Write(TextWriter writer, PredictResult result)
    {
        if (result.Options.Pairs is null)
        {
            Csv.WriteRow(writer, "source", "target", "sign", "negative");
            foreach (var (source, target, sign, negative) in result.Surprising)
                Csv.WriteRow(writer, source, target, sign, PredictJson.Rounded(negative));
            return;
        }
        Csv.WriteRow(writer, "source", "target", "negative");
        foreach (var (source, target, negative) in result.Predictions)
            Csv.WriteRow(writer, source, target, PredictJson.Rounded(negative));
    }
}
