using Heider.Core;

namespace Heider.Reading;

/// <summary>The options of reading, for sentences that refer to them.</summary>
internal static class ReadOption
{
    public static OptionName Format => OptionName.Of("ReadOptions", "format");

    public static OptionName From => OptionName.Of("ReadOptions", "from");

    public static OptionName Observations => OptionName.Of("ReadOptions", "observations");

    public static OptionName FalseDiscovery => OptionName.Of("ReadOptions", "false-discovery");

    public static OptionName RemoveCommon => OptionName.Of("ReadOptions", "remove-common");

    public static OptionName Differences => OptionName.Of("ReadOptions", "differences");

    public static OptionName NodesIn => OptionName.Of("ReadOptions", "nodes-in");

    public static OptionName SkipColumn => new("skip-column", "ReadOptions.SkipColumns");

    public static OptionName KeepColumn => new("keep-column", "ReadOptions.KeepColumns");

    public static OptionName Names => OptionName.Of("ReadOptions", "names");

    public static OptionName Encoding => OptionName.Of("ReadOptions", "encoding");

    public static OptionName Sheet => OptionName.Of("ReadOptions", "sheet");

    public static OptionName Network => OptionName.Of("ReadOptions", "network");

    public static OptionName Header => OptionName.Of("ReadOptions", "header");

    public static OptionName RowNames => OptionName.Of("ReadOptions", "row-names");

    public static OptionName Diagonal => OptionName.Of("ReadOptions", "diagonal");

    public static OptionName Source => OptionName.Of("ReadOptions", "source");

    public static OptionName Target => OptionName.Of("ReadOptions", "target");

    public static OptionName Sign => OptionName.Of("ReadOptions", "sign");

    public static OptionName Positive => OptionName.Of("ReadOptions", "positive");

    public static OptionName Negative => OptionName.Of("ReadOptions", "negative");

    public static OptionName PositiveColumn => new("positive-column", "ReadOptions.PositiveColumns");

    public static OptionName NegativeColumn => new("negative-column", "ReadOptions.NegativeColumns");

    public static OptionName TwoMode => OptionName.Of("ReadOptions", "two-mode");

    public static OptionName Where => OptionName.Of("ReadOptions", "where");

    public static OptionName Threshold => OptionName.Of("ReadOptions", "threshold");

    public static OptionName Weighted => OptionName.Of("ReadOptions", "weighted");

    public static OptionName Directed => AnalysisOption.Directed;

    public static OptionName Pairs => OptionName.Of("ReadOptions", "pairs");

    public static OptionName Conflict => OptionName.Of("ReadOptions", "conflict");

    public static OptionName Nodes => OptionName.Of("ReadOptions", "nodes");

    public static OptionName MaxNodes => new("max-nodes", "ReadLimits.Nodes");

    public static OptionName MaxLinks => new("max-links", "ReadLimits.Links");

    public static OptionName MaxLineLength => new("max-line-length", "ReadLimits.LineLength");

    public static OptionName MaxNesting => new("max-nesting", "ReadLimits.Nesting");

    public static OptionName MaxUnpackedSize => new("max-unpacked-size", "ReadLimits.UnpackedBytes");

    public static OptionName By => new("by", "By");

    public static OptionName Every => new("every", "Every");
}
