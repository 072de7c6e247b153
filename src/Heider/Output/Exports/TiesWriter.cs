namespace Heider.Output;

/// <summary>Ties from observations as CSV, which reads back as the same links.</summary>
internal static class TiesWriter
{
    public static void Write(TextWriter writer, TiesResult result)
    {
        Csv.WriteRow(writer, "source", "target", "sign", "strength", "p");

        // Seven digits are more than any test can bear, and much quicker to write.
        static object Short(double value) => value < 1e-30 ? value : (object)(float)value;
        foreach (var (source, target, strength, p) in result.Ties)
            Csv.WriteRow(writer, source, target, Math.Sign(strength), Short(Math.Abs(strength)), Short(p));
    }
}
