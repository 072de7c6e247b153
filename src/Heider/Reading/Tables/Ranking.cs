namespace Heider.Reading;

/// <summary>One way to understand a table, or a part of it.</summary>
internal interface IWeighed
{
    /// <summary>
    /// How odd the table would be if this were right, in rough bits: each point halves the odds. What would be a
    /// coincidence under other readings counts below 0.
    /// </summary>
    double Doubt { get; }

    /// <summary>It is how such tables are usually laid out, so it wins a tie.</summary>
    bool IsCustomary { get; }
}

/// <summary>
/// The reading with the least doubt, or a customary one that ties with it, and the best of those that would give
/// another network.
/// </summary>
internal sealed record Ranking<T>(T Leader, T? Rival)
    where T : class, IWeighed
{
    public const double SafeLead = 5;

    private const double ClearLead = 3;

    /// <summary>The doubts alone do not decide.</summary>
    public bool IsTie => Lead < ClearLead;

    /// <summary>The leader may be taken. Otherwise the user has to choose.</summary>
    public bool IsClear => !IsTie || (Leader.IsCustomary && !Rival!.IsCustomary);

    /// <summary>The rival is near enough to be named in a note.</summary>
    public bool IsClose => Lead < SafeLead;

    private double Lead => Rival is null ? double.PositiveInfinity : Rival.Doubt - Leader.Doubt;

    /// <param name="readings">At least one. Of equals, the first leads.</param>
    /// <param name="competes">Whether the second reading is a rival to the first.</param>
    public Ranking(List<T> readings, Func<T, T, bool> competes)
        : this(Leading(readings, competes), null) =>
        Rival = Least(readings.FindAll(other => !ReferenceEquals(other, Leader) && competes(Leader, other)));

    private static T Leading(List<T> readings, Func<T, T, bool> competes)
    {
        var least = Least(readings)!;
        bool Ties(T other) => other.Doubt - least.Doubt < ClearLead && competes(least, other);
        return least.IsCustomary ? least : Least(readings.FindAll(other => Ties(other) && other.IsCustomary)) ?? least;
    }

    private static T? Least(List<T> readings)
    {
        T? least = null;
        foreach (var reading in readings)
        {
            if (least is null || reading.Doubt < least.Doubt)
                least = reading;
        }
        return least;
    }
}
