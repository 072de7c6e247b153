using Heider.Models;

namespace Heider;

/// <summary>How a cell stands to traditional balance: positive inside a block, negative between blocks.</summary>
public enum CellStatus
{
    /// <summary>The expected sign leads.</summary>
    Agrees,

    /// <summary>The other sign leads.</summary>
    Against,

    /// <summary>There are as many positive links as negative ones.</summary>
    Tied,

    /// <summary>There are no links.</summary>
    Empty,

    /// <summary>The inside of a one-node block, which has no pairs.</summary>
    NotJudged,
}

/// <summary>The links inside one block or between two.</summary>
public sealed class Cell
{
    internal Cell(int row, int column, long pairs, int positive, int negative) =>
        (Row, Column, Pairs, Positive, Negative) = (row, column, pairs, positive, negative);

    /// <summary>The lower block number, from 1.</summary>
    public int Row { get; }

    /// <summary>The higher block number; equal to <see cref="Row"/> inside a block.</summary>
    public int Column { get; }

    /// <summary>The number of node pairs, linked or not.</summary>
    public long Pairs { get; }

    /// <summary>The number of positive links.</summary>
    public int Positive { get; }

    /// <summary>The number of negative links.</summary>
    public int Negative { get; }

    /// <summary>p⁺, the share of pairs with a positive link; 0 without pairs.</summary>
    public double PPositive => Pairs == 0 ? 0 : (double)Positive / Pairs;

    /// <summary>p⁻, the share of pairs with a negative link; 0 without pairs.</summary>
    public double PNegative => Pairs == 0 ? 0 : (double)Negative / Pairs;

    /// <summary>
    /// The probability that the leading sign is the true one, from a flat prior and taking the partition as given; 0.5
    /// when neither leads. It is the chance that a Beta(more + 1, fewer + 1) variable exceeds ½.
    /// </summary>
    public double Confidence =>
        Positive == Negative
            ? 0.5
            : Math.Exp(SignEvidence.LogLeads(Math.Max(Positive, Negative), Math.Min(Positive, Negative)));

    /// <summary>How the cell stands to traditional balance.</summary>
    public CellStatus Status =>
        Pairs == 0 ? CellStatus.NotJudged
        : Positive + Negative == 0 ? CellStatus.Empty
        : Positive == Negative ? CellStatus.Tied
        : (Positive > Negative) == (Row == Column) ? CellStatus.Agrees
        : CellStatus.Against;
}
