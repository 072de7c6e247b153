namespace Heider.Reading;

/// <summary>One way to understand a whole table, which can be set against another in words.</summary>
internal abstract class TableReading : IWeighed
{
    public double Doubt { get; protected init; }

    /// <summary>It may be what the table was meant to be, but it ends in a refusal. So it is nobody's rival.</summary>
    public bool IsFaulty { get; protected init; }

    public virtual bool IsCustomary => false;

    /// <summary>Such as "an edge list with a header".</summary>
    public abstract string Description { get; }

    /// <summary>The options that ask for this reading.</summary>
    public abstract ReadOptions Settings { get; }

    public static Presence PresenceOf(bool isPresent) => isPresent ? Presence.Present : Presence.Absent;

    public static Ranking<TableReading> Rank(List<TableReading> readings) =>
        new(readings, (leader, other) => !leader.IsFaulty && !other.IsFaulty && !leader.GivesSameAs(other));

    /// <summary>The reading that clearly wins, with a note if another came close.</summary>
    /// <exception cref="InputException">None clearly wins.</exception>
    public static TableReading Choose(List<TableReading> readings, LinkRows rows)
    {
        var ranking = Rank(readings);
        if (ranking.Rival is not { } rival || !ranking.IsClose)
            return ranking.Leader;
        var leader = ranking.Leader;
        if (!ranking.IsClear)
        {
            bool leaderIsFirst = readings.IndexOf(leader) < readings.IndexOf(rival);
            throw leaderIsFirst ? Tie(leader, rival, rows) : Tie(rival, leader, rows);
        }
        if (rival.OptionAgainst(leader) is { } option)
        {
            rows.Report.Notes.Add(
                $"The table was read as {leader.Description}. If it is {rival.Description}, give {option}."
            );
        }
        return leader;
    }

    public static InputException Tie(TableReading first, TableReading second, LinkRows rows)
    {
        if (first.OptionAgainst(second) is not { } option)
        {
            return rows.Error(
                $"this table could be {first.Description} or {second.Description}.",
                $"Give its rows and columns the same names, and remove all else."
            );
        }
        return rows.Error(
            $"this table could be {first.Description} or {second.Description}.",
            $"Say which with {option} or {second.OptionAgainst(first)}."
        );
    }

    public abstract bool GivesSameAs(TableReading other);

    /// <summary>The first option that allows this reading and not the other.</summary>
    private string? OptionAgainst(TableReading other)
    {
        var (own, theirs) = (Settings, other.Settings);
        return own.Format != theirs.Format ? ReadOption.Format.With(own.Format!)
            : own.Header != theirs.Header ? ReadOption.Header.With(own.Header!)
            : own.RowNames != theirs.RowNames ? ReadOption.RowNames.With(own.RowNames!)
            : own.Diagonal != theirs.Diagonal ? ReadOption.Diagonal.With(own.Diagonal!)
            : null;
    }
}
