using Heider.Cli;

namespace Heider.Tests;

public class TerminalTests : Workspace
{
    private const string Unwritable = "heider: standard output cannot be written.";

    [Theory]
    [InlineData(">/dev/full", 1, $"{Unwritable} No space left on device.\n")]
    [InlineData("--json >/dev/full", 1, $"{Unwritable} No space left on device.\n")]
    [InlineData(">&-", 1, $"{Unwritable} It is closed.\n")]
    [InlineData(">&- 2>&-", 1, "")]
    [InlineData(">/dev/full 2>&1", 1, "")]
    public void Files_are_saved_when_standard_output_fails(string ending, int code, string message)
    {
        string file = Save("plain.csv", "source,target,sign\na,b,1\nb,c,-1\n");
        var outcome = InShell($"frustration {Shell.Quote(file)} --partition blocks.csv {ending}");
        Assert.Equal((code, message), (outcome.Code, outcome.Error));
        Assert.Equal(4, File.ReadAllLines(PathOf("blocks.csv")).Length);
    }

    [Theory]
    [InlineData("2>/dev/full", 1)]
    [InlineData("2>&-", 0)]
    public void The_result_is_printed_when_standard_error_fails(string ending, int code)
    {
        var outcome = InShell($"generate ring --cliques 2 {ending}");
        Assert.Equal((code, Run("generate", "ring", "--cliques", "2").Out), (outcome.Code, outcome.Out));
    }

    [Theory]
    [InlineData("--help >/dev/full", 1)]
    [InlineData("info missing.csv 2>/dev/full", 2)]
    public void Help_and_errors_that_cannot_be_written_do_not_crash(string line, int code) =>
        Assert.Equal(code, InShell(line).Code);

    [Fact]
    public void Closed_standard_input_is_refused() => InShell("info - <&-").AssertRefused("Standard input is closed");

    [Fact]
    public void A_reader_that_leaves_early_is_no_failure()
    {
        // The links fill a pipe several times over.
        var outcome = InShell("generate ring --cliques 40 --size 50 --partition blocks.csv | head -1");
        Assert.Equal((0, "source,target,sign\n"), (outcome.Code, outcome.Out));
        Assert.Matches("^note: .*\n$", outcome.Error);
        Assert.Equal(2001, File.ReadAllLines(PathOf("blocks.csv")).Length);
    }

    [Fact]
    public void The_bar_is_plain_text_that_fits_and_is_wiped()
    {
        using var screen = new StringWriter();
        var bar = new ProgressBar(screen, columns: 46);
        bar.Draw(new("Searching for very long", 0.5), TimeSpan.FromSeconds(3725));
        bar.Draw(new("\e[1m", 1), TimeSpan.FromHours(25));
        bar.Wipe();
        Assert.Equal(
            [
                "",
                "[##########          ] 50% 1:02:05 Searching ",
                "[################### ] 99% 25:00:00 \uFFFD[1m     ",
                new(' ', 45),
                "",
            ],
            screen.ToString().Split('\r')
        );
    }

    [Fact]
    public void A_note_takes_the_place_of_the_bar()
    {
        using var screen = new WatchedWriter();
        var terminal = new Terminal(TextWriter.Null, screen, Token) { ShowsProgress = true };
        terminal.Search((_, cancellation) =>
        {
            screen.Written.Task.Wait(cancellation);
            terminal.Note("Halfway.");
            return 0;
        });
        Assert.Matches(@"^(\r\[[^\r\e]+)+\r +\rnote: Halfway\.", screen.ToString());
    }

    [Theory]
    [InlineData(null, "it is not installed")]
    [InlineData("14.38", "this machine has 14.38")]
    public void A_missing_or_old_visual_cpp_runtime_is_named(string? version, string state)
    {
        VisualCppRuntime.Require(new(14, 40));
        var found = version is null ? null : Version.Parse(version);
        var refusal = Assert.Throws<InputException>(() => VisualCppRuntime.Require(found));
        string message = refusal.MessageIn(OptionSpelling.CommandLine);
        Assert.StartsWith($"--exact needs the Microsoft Visual C++ runtime 14.40 or later, and {state}.", message);
        Assert.Contains("(vc_redist.x64.exe), or leave out --exact", message);
    }

    private Outcome InShell(string line)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This test needs /dev/full.");
        return Execute(Program("bash"), "-o", "pipefail", "-c", $"dotnet {Shell.Quote(ToolPath)} {line}");
    }

    private sealed class WatchedWriter : StringWriter
    {
        public TaskCompletionSource Written { get; } = new();

        public override void Write(string? value)
        {
            base.Write(value);
            Written.TrySetResult();
        }
    }
}
