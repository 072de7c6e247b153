namespace Heider.Core;

internal static class Ranking
{
    /// <summary>
    /// From the least key up; ties keep their order. LINQ's sorts by a number are not compiled ahead of time, and on a
    /// small network compiling them takes a noticeable share of the run.
    /// </summary>
    public static List<T> SortedBy<T>(this IEnumerable<T> items, Func<T, double> key)
        where T : class => [.. items.Order(Comparer<T>.Create((first, second) => key(first).CompareTo(key(second))))];
}
