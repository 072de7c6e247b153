namespace Heider.Reading;

/// <summary>How many cells of a column could be observations, and what the others are.</summary>
internal sealed class ColumnContent
{
    /// <summary>More distinct values than any set of codes has.</summary>
    private const int Many = 11;

    public int Values { get; set; }

    /// <summary>Those of the <see cref="Values"/> that say yes or no in words.</summary>
    public int Spelled { get; set; }

    public int Yeses { get; set; }

    public int Noes { get; set; }

    public int Zeros { get; set; }

    public int Others { get; private set; }

    /// <summary>Those of the <see cref="Others"/> that are words.</summary>
    public int Texts { get; private set; }

    /// <summary>The first few distinct <see cref="Others"/>, by <see cref="CellGrid.Key"/>.</summary>
    public OrderedDictionary<long, double> Examples => field ??= [];

    public bool IsEmpty => Values + Others == 0;

    public bool IsText => Texts > Values;

    public bool IsVaried => Others > 0 && Examples.Count >= Many;

    public void AddOther(double cell)
    {
        Others++;
        Texts += double.IsNaN(cell) ? 1 : 0;
        if (Examples.Count < Many)
            Examples.TryAdd(CellGrid.Key(cell), cell);
    }
}
