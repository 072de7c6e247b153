namespace Heider.Reading;

/// <summary>
/// The values among the first nodes of a file. Every principal submatrix of correlations is a matrix of correlations
/// too, so this much tells them from other weights, at a cost that does not grow with the file.
/// </summary>
internal sealed class MatrixCorner(int size)
{
    public const int MostNodes = 128;

    private const int MostDigits = 5;

    // Below the diagonal. A pair that is not listed is 0.
    private readonly double[,] cells = new double[size, size];

    public bool IsSymmetric { get; private set; } = true;

    /// <summary>The share of the pairs that have a value.</summary>
    public double Density => Values.Count() / (size * (size - 1) / 2.0);

    public IEnumerable<double> Values => cells.Cast<double>().Where(value => value != 0);

    /// <summary>Takes a row of the file, the lower node first, and passes over those outside the corner.</summary>
    public void Add(int low, int high, double value)
    {
        if (high >= size)
            return;
        IsSymmetric &= cells[high, low] == 0 || CorrelationMatrix.Agree(cells[high, low], value);
        cells[high, low] = value;
    }

    /// <summary>With a unit diagonal, and up to rounding: Cholesky's factor exists once that is allowed for.</summary>
    public bool IsPositiveSemiDefinite()
    {
        // Errors spread evenly over a step move an eigenvalue by up to 0.58 √n steps (Wigner).
        double diagonal = 1 + 0.75 * Math.Sqrt(size) * RoundingStep();
        var factor = new double[size, size];
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double rest = column == row ? diagonal : cells[row, column];
                for (int earlier = 0; earlier < column; earlier++)
                    rest -= factor[row, earlier] * factor[column, earlier];
                if (column == row && rest <= 0)
                    return false;
                factor[row, column] = column == row ? Math.Sqrt(rest) : rest / factor[column, column];
            }
        }
        return true;
    }

    private double RoundingStep()
    {
        // The margin is for decimals that were stored in single precision.
        int digits = 1;
        while (digits < MostDigits && Values.Any(value => Math.Abs(value - Math.Round(value, digits)) > 1e-7))
            digits++;
        return Math.Pow(10, -digits);
    }
}
