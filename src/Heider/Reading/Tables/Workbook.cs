using Heider.Core;

namespace Heider.Reading;

/// <summary>An Excel workbook, of which one sheet holds an edge list or a matrix.</summary>
internal static class Workbook
{
    public static LinkRows Read(InputFile file, ReadOptions options)
    {
        CheckFormat(file, options);
        var sheets = new List<string>();
        using (var first = new SheetRows(file, 0))
        {
            do sheets.Add(first.Name);
            while (first.NextSheet());
        }
        LinkRows ReadSheet(int sheet) => Read(file, sheet, sheets[sheet], () => new SheetRows(file, sheet), options);
        if (options.Sheet is not null)
            return ReadSheet(Choices.Find(sheets, options.Sheet, ReadOption.Sheet, "sheet", file.Name));

        // Notes and node tables often share a workbook with the one sheet of links.
        var (networks, failures) = (new List<LinkRows>(), new List<InputException>());
        for (int sheet = 0; sheet < sheets.Count && networks.Count < 2; sheet++)
        {
            try
            {
                using var probe = new SheetRows(file, sheet);
                if (probe.Next())
                    networks.Add(ReadSheet(sheet));
            }
            catch (InputException failure)
            {
                failures.Add(failure);
            }
        }

        // One group may lack the negative link that marked its sheet as the network when the groups were listed.
        bool IsSurelyNetwork(LinkRows rows) =>
            failures.Count == 0 || options.Groups?.Only is not null || rows.Links.Exists(link => link.Layer == 1);
        if (networks is [var only] && IsSurelyNetwork(only))
        {
            only.Report.Note(
                failures.Count,
                "other sheet",
                "skipped as unreadable or holding no network; "
                    + $"{Wording.Quote(only.Report.Facts["sheet"])} was read (see {ReadOption.Sheet})."
            );
            return only;
        }
        throw (networks.Count, failures.Count) switch
        {
            (0, 0) => InputException.In(file.Name, $"the workbook is empty: it holds no links."),
            (0, 1) => failures[0],
            _ => InputException.In(
                file.Name,
                $"the workbook has several sheets: {Choices.List(sheets)}. Choose one with {ReadOption.Sheet}."
            ),
        };
    }

    public static TableRows FirstSheet(InputFile file) => new SheetRows(file, 0);

    public static FileMembers Members(InputFile file, ReadOptions options)
    {
        CheckFormat(file, options);
        return SheetSeries.Members(file, options, (sheet, name, open) => Read(file, sheet, name, open, options));
    }

    private static void CheckFormat(InputFile file, ReadOptions options)
    {
        if (options.Format is not (null or FileFormat.Xlsx or FileFormat.EdgeList or FileFormat.Matrix))
        {
            throw InputException.In(
                file.Name,
                $"this is an Excel workbook, not {options.Format.Name()}. Leave out {ReadOption.Format}."
            );
        }
    }

    private static LinkRows Read(InputFile file, int sheet, string name, Func<TableRows> open, ReadOptions options)
    {
        string place = $"{file.Name}, sheet {Wording.Quote(name)}";
        var formulas = SheetRows.Guarded(file, () => new UncalculatedCells(file, sheet));
        LinkRows ReadFrom(Func<TableRows> table)
        {
            var rows = new LinkRows(place, options);
            rows.Report.Facts["format"] = "";
            rows.Report.Facts["sheet"] = name;
            Table.Read(table, rows);
            return rows;
        }
        LinkRows ReadWith(string filling) =>
            ReadFrom(() => new SheetRows(file, sheet) { Formulas = formulas, Filling = filling });
        return formulas.Count == 0 ? ReadFrom(open) : ReadAround(formulas, ReadWith, place, options);
    }

    // A row of formulas alone is filled as a self-loop. So is a matrix's diagonal, which does not matter.
    private static bool HaveSameLinks(LinkRows first, LinkRows second) =>
        first.Links.Count == second.Links.Count
        && (first.Report.Rows == second.Report.Rows || first.Report.Facts["format"] == FileFormat.Matrix.Name());

    /// <summary>
    /// Formulas without results are harmless in a column that is not used. To tell, the sheet is read with those cells
    /// empty and again with a link's value in them.
    /// </summary>
    private static LinkRows ReadAround(
        UncalculatedCells formulas,
        Func<string, LinkRows> read,
        string place,
        ReadOptions options
    )
    {
        (LinkRows? Rows, InputException? Failure) Try(string filling)
        {
            try
            {
                return (read(filling), null);
            }
            catch (InputException failure)
            {
                return (null, failure);
            }
        }
        var empty = Try("");
        var filled = Try(options.Positive is [var named, ..] ? named : Invariant($"{Math.Max(1, options.Threshold)}"));
        string count = Wording.Count(formulas.Count, "formula");
        if (empty.Rows is { } rows && filled.Rows is { } other && HaveSameLinks(rows, other))
        {
            rows.Report.Notes.Add($"{count} saved without a result, from cell {formulas.First} on, and not used.");
            return rows;
        }

        // A fault that is the same both ways has another cause, unless formulas fill whole rows.
        bool sameFault = empty.Failure is not null && empty.Failure.Message == filled.Failure?.Message;
        if (sameFault && formulas.Count == formulas.RowCount)
            throw empty.Failure!;
        throw Refusal.In(
            place,
            $"the sheet has {count} saved without a result, from cell {formulas.First} on.",
            $"Open the workbook in Excel or LibreOffice, have it recalculated and save it, or write plain values."
        );
    }
}
