using System.Text.Json.Nodes;
using Heider.Batches;

namespace Heider.Tests;

/// <summary>Batches in which one file holds the series. Member k of a series has k negative links.</summary>
public class SeriesFileTests : Workspace
{
    private const string RSetup = """
        nodes <- letters[1:5]
        signs <- function(k) {
          m <- matrix(1, 5, 5, dimnames = list(nodes, nodes)) - diag(5)
          m[1, 1 + 1:k] <- m[1 + 1:k, 1] <- -1
          m
        }
        links <- function(k) {
          ends <- which(upper.tri(diag(5)), arr.ind = TRUE)
          data.frame(from = nodes[ends[, 1]], to = nodes[ends[, 2]], sign = signs(k)[ends])
        }

        """;

    private const string PythonSetup = """
        import numpy as np, openpyxl, scipy.io
        nodes = list("abcde")
        def signs(k):
            m = 1 - np.eye(5)
            m[0, 1:k + 1] = m[1:k + 1, 0] = -1
            return m
        def links(k):
            return [[nodes[i], nodes[j], signs(k)[i, j]] for i in range(5) for j in range(i + 1, 5)]
        def series(k):
            rng = np.random.default_rng(k)
            table = rng.normal(size=(60, 5)) / 10
            table[:, :k + 1] += rng.normal(size=(60, 1)) * ([-1] + [1] * k)
            return table
        def book(name, sheets):
            workbook = openpyxl.Workbook()
            workbook.remove(workbook.active)
            for title, rows in sheets.items():
                sheet = workbook.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            workbook.save(name)
        notes = [["Collected in 1990"], ["Coder", "A. Smith"], ["Version", 2]]
        people = [["name", "party", "score"]] + [[n, "LR"[i % 2], i - 2.5] for i, n in enumerate(nodes)]

        """;

    private int batches;

    [Fact]
    public void The_list_of_wars_has_a_row_for_each_period()
    {
        var inputs = BatchInput.In(Data("series/cowList.rda"), "cowList", false, new());
        Assert.Equal((51, "46-49", "96-99"), (inputs.Count, inputs[0].Name, inputs[^1].Name));
        var chosen = SignedNetwork.Read(Data("series/cowList.rda"), new() { Network = "96-99" });
        Assert.Equal(chosen.Labels, inputs[^1].Network(new()).Labels);
    }

    [Fact]
    public void Lists_and_arrays_of_R_are_series()
    {
        Write(Program("Rscript"), RSetup + """
            years <- list(`1990.5` = signs(1), `1980` = links(2), as.data.frame(signs(3)))
            people <- data.frame(name = nodes, party = c("L", "R", "L", "R", "L"), score = -2:2)
            save(years, people, nodes, file = "years.rda", compress = "bzip2")
            saveRDS(array(c(signs(1), signs(2)), c(5, 5, 2), list(nodes, nodes, c("x", "y"))), "array.rds")
            statnet <- structure(list(), class = "network")
            saveRDS(list(a = signs(1), a = signs(2), `a (2)` = signs(3), b = signs(1)[-1, ], c = statnet), "odd.rds")
            saveRDS(list(links = links(2), people = people), "one.rds")
            """);
        var rows = Rows("years.rda");
        Assert.Equal("1990.5=1 1980=2 3=3", Summary(rows));
        AssertNoted(rows, "2 parts of the file left out as no network: 'people' (a table", "'nodes' (5 strings)");
        Assert.Equal("a (1)=1 a (2) (2)=2 a (2)=3 b=error c=error", Summary(Rows("odd.rds")));
        Assert.Equal("array x=1 array y=2 one=2", Summary(Rows("array.rds", PathOf("one.rds"))));
        Assert.Equal("years=2", Summary(Rows("years.rda", "--network", "1980")));
        AssertTasksRunAlone("years.rda");
        AssertTasksRunAlone("odd.rds");
    }

    [Fact]
    public void Arrays_of_NumPy_and_MATLAB_are_series()
    {
        WriteInPython("""
            stack = np.stack([signs(1), signs(2), signs(3)])
            np.save("stack", stack)
            np.savez("named", late=signs(2), labels=nodes, early=signs(1), xy=np.arange(10).reshape(5, 2) / 7)
            scipy.io.savemat("stack.mat", {"W": stack.transpose(1, 2, 0), "labels": np.array(nodes, dtype=object)})
            cells = np.empty(2, dtype=object)
            cells[:] = [signs(3), signs(1)[:4, :4]]
            scipy.io.savemat("cells.mat", {"C": cells})
            accents = np.array([[b"Zo\xeb", b"b", b"-1"], [b"b", b"c", b"1"], [b"b", b"d", b"1"], [b"c", b"d", b"1"]])
            np.savez("accents", plain=signs(2), accents=accents)
            """);
        Assert.Equal("1=1 2=2 3=3", Summary(Rows("stack.npy")));
        Assert.Equal("1=3 2=1", Summary(Rows("cells.mat")));
        Assert.Equal("plain=2 accents=1", Summary(Rows("accents.npz")));
        var (named, stack) = (Rows("named.npz"), Rows("stack.mat"));
        Assert.Equal(("late=2 early=1", "1=1 2=2 3=3"), (Summary(named), Summary(stack)));
        AssertNoted(named, "'xy' (a 5 by 2 matrix)");
        AssertNoted(stack, "The nodes were named from 'labels'", "1 part of the file left out");
        AssertTasksRunAlone("stack.mat");
    }

    [Fact]
    public void The_sheets_of_a_workbook_are_a_series()
    {
        WriteInPython("""
            book("waves.xlsx", {
                "notes": notes,
                "indented": [[None, None] + row for row in [["from", "to", "sign"]] + links(1)],
                "people": people,
                "2": [[None] + nodes] + [[n] + list(row) for n, row in zip(nodes, signs(2))],
                "empty": [],
                "bare": signs(3).tolist(),
                "faulty": links(1) + [["a", "f", "perhaps"]],
                "headless": links(4),
                "ages": [["who", "side", "age"]] + [[n, "L", 30 + i] for i, n in enumerate(nodes)],
                "numbered": [["node", 1, 2, 3, 4, 5]] + [[i + 1] + list(row) for i, row in enumerate(signs(1))],
                "ring": [["actor", "partner", "sign"], ["a", "b", -1], ["b", "c", -1], ["c", "a", 1]],
            })
            book("one.xlsx", {"notes": notes, "links": links(2)})
            """);
        var rows = Rows("waves.xlsx");
        Assert.Equal("indented=1 2=2 bare=3 faulty=error headless=4 numbered=1 ring=2", Summary(rows));
        Assert.Contains("sheet 'faulty', line 11", $"{rows[3]!["error"]}");
        AssertNoted(rows, "left out as no network: sheet 'notes', sheet 'people', sheet 'empty', sheet 'ages'.");
        Assert.Equal("waves=3", Summary(Rows("waves.xlsx", "--sheet", "bare")));
        Assert.Null(Assert.Single(BatchInput.In(PathOf("one.xlsx"), "one", false, new())).Group);
        AssertTasksRunAlone("waves.xlsx");
    }

    [Fact]
    public void Each_subject_s_observations_give_a_network()
    {
        WriteInPython("""
            stack = np.stack([series(1), series(2), series(3)])
            np.save("subjects", stack)
            scipy.io.savemat("subjects.mat", {"X": stack.transpose(1, 2, 0), "tr": 2.0})
            np.save("correlations", np.stack([np.corrcoef(table.T) for table in stack]))
            tables = {f"s{k}": [nodes] + series(k).tolist() for k in (1, 2)}
            book("subjects.xlsx", {"notes": notes, **tables, "people": people})
            book("subject.xlsx", {"notes": notes, "s2": tables["s2"]})
            def votes(k):
                rows = [[n] + (["yea", "nay"] if i < k else ["nay", "yea"]) * 20 for i, n in enumerate(nodes)]
                return [["name"] + [f"v{j}" for j in range(40)]] + rows
            book("votes.xlsx", {"first": votes(1), "people": people, "second": votes(2)})
            """);
        string[] strict = ["--false-discovery", "0.0001"];
        string[] series = ["--from", "series", .. strict];
        var rows = Rows("subjects.npy", series);
        Assert.Equal("1=1 2=2 3=3", Summary(rows));
        AssertNoted(rows, "The first axis of a 3 by 60 by 5 array was taken to count 3 tables.");
        Assert.Equal("1=1 2=2 3=3", Summary(Rows("subjects.mat", series)));
        Assert.Equal("subjects=2", Summary(Rows("subjects.npy", [.. series, "--network", "2"])));
        Assert.Equal("s1=1 s2=2", Summary(Rows("subjects.xlsx", series)));
        Assert.Equal("subject=2", Summary(Rows("subject.xlsx", series)));
        Assert.Equal("first=4 second=6", Summary(Rows("votes.xlsx", "--from", "votes")));
        Assert.Equal("1=1 2=2 3=3", Summary(Rows("correlations.npy", ["--observations", "60", .. strict])));
        AssertTasksRunAlone("subjects.xlsx", new() { From = ObservationKind.Series });
    }

    [Theory]
    [InlineData("paj", "*Network {0}\n*Vertices 3\n*Edges\n1 2 -1\n2 3 {1}\n*Partition side\n*Vertices 3\n1\n2\n2\n")]
    [InlineData("dot", "graph {0} {{ a -- b [sign=-1]; b -- c [sign={1}] }}\n")]
    [InlineData(
        "graphml",
        "<graph id='{0}'><edge source='a' target='b'><data key='sign'>-1</data></edge>"
            + "<edge source='b' target='c'><data key='sign'>{1}</data></edge></graph>"
    )]
    public void Text_with_several_networks_is_a_series(string extension, string pattern)
    {
        string Write(string name, params (string Name, string Sign)[] members)
        {
            var plain = System.Globalization.CultureInfo.InvariantCulture;
            string text = string.Concat(members.Select(one => string.Format(plain, pattern, one.Name, one.Sign)));
            return Save($"{name}.{extension}", extension == "graphml" ? $"<graphml>{text}</graphml>" : text);
        }
        string file = Write("all", ("2", "1"), ("1", "-1"), ("x", "1"), ("x", "-1"));
        var rows = Rows(file);
        Assert.Equal("2=1 1=2 x (3)=1 x (4)=2", Summary(rows));
        AssertNoted(rows, extension == "paj" ? ["left out as no network: '*Partition side'"] : []);
        Assert.Equal("all=2", Summary(Rows(file, "--network", "4")));
        AssertTasksRunAlone(file);

        var single = Assert.Single(BatchInput.In(Write("one", ("x", "1")), "one", false, new()));
        Assert.Equal(("one", null), (single.Name, single.Group));
    }

    [Fact]
    public void A_member_of_a_file_that_has_changed_is_refused()
    {
        string file = Save("n.dot", "graph x { a -- b [sign=-1] } graph y { a -- b [sign=1] }");
        var planned = BatchInput.In(file, "n", false, new())[1];
        Save("n.dot", "graph x { a -- b [sign=-1] } graph y { a -- b [sign=-1] }");
        var rebuilt = new BatchInput(planned.Name, file, planned.Sha256, planned.Group);
        Assert.Contains("the file changed", Assert.Throws<InputException>(() => planned.Network(new())).Message);
        Assert.Contains("the file changed", Assert.Throws<InputException>(() => rebuilt.Network(new())).Message);
    }

    /// <summary>Each row's name and number of negative links.</summary>
    private static string Summary(JsonArray rows) =>
        string.Join(' ', rows.Select(row => $"{row!["name"]}={row["negative"] ?? "error"}"));

    private static void AssertNoted(JsonArray rows, params string[] phrases)
    {
        foreach (var row in rows.Where(row => row!["negative"] is not null))
        {
            string notes = string.Join(' ', row!["notes"]!.AsArray());
            Assert.All(phrases, phrase => Assert.Contains(phrase, notes));
            Assert.DoesNotContain("--network", notes);
            Assert.DoesNotContain("--sheet", notes);
        }
    }

    private void Write(string program, string script)
    {
        var outcome = Execute(program, Save("script", script));
        Assert.True(outcome.Code == 0, outcome.Error);
    }

    private void WriteInPython(string script)
    {
        NeedPython("numpy, openpyxl, scipy");
        Write(Python, PythonSetup + script);
    }

    private string NewFolder() => PathOf($"out{batches++}");

    private JsonArray Rows(string file, params string[] more)
    {
        var outcome = Run(["batch", PathOf(file), .. more, "--out", NewFolder(), "--effort", "quick", "--json"]);
        Assert.True(outcome.Out.Length > 0, outcome.Error);
        return JsonNode.Parse(outcome.Out)!["rows"]!.AsArray();
    }

    /// <summary>As on a cluster, where each task knows only the stored plan.</summary>
    private void AssertTasksRunAlone(string file, ReadOptions? reading = null)
    {
        var options = new BatchOptions { Effort = Effort.Quick, Reading = reading ?? new() };
        var (local, spread) = (NewFolder(), NewFolder());
        new Batch([PathOf(file)], local, options).Run(null, Token);
        foreach (string key in new Batch([PathOf(file)], spread, options).PendingTasks())
            Batch.RunTask(spread, key, options, Token);

        static IEnumerable<string> Stored(string folder) =>
            Directory.GetFiles(Path.Combine(folder, "tasks")).Order().Select(File.ReadAllText);
        Assert.NotEmpty(Stored(local));
        Assert.Equal(Stored(local), Stored(spread));
    }
}
