namespace Heider.Reading;

/// <summary>The type codes of R's objects, and from 238 up those that only its serialisation has.</summary>
internal enum RType
{
    Symbol = 1,
    PairList = 2,
    Closure = 3,
    Environment = 4,
    Promise = 5,
    Call = 6,
    Special = 7,
    Builtin = 8,
    String = 9,
    Logical = 10,
    Integer = 13,
    Real = 14,
    Complex = 15,
    Character = 16,
    Dots = 17,
    List = 19,
    Expression = 20,
    Bytecode = 21,
    ExternalPointer = 22,
    WeakReference = 23,
    Raw = 24,
    S4 = 25,
    Altrep = 238,
    PairListWithAttributes = 239,
    CallWithAttributes = 240,
    BaseEnvironment = 241,
    EmptyEnvironment = 242,
    SharedCodeReference = 243,
    SharedCode = 244,
    Persistent = 247,
    Package = 248,
    Namespace = 249,
    BaseNamespace = 250,
    MissingArgument = 251,
    Unbound = 252,
    GlobalEnvironment = 253,
    Null = 254,
    Reference = 255,
}

/// <summary>An object of R. Of code and environments only the type is kept.</summary>
internal sealed record RObject(RType Type)
{
    public static RObject Null { get; } = new(RType.Null);

    /// <summary>The name of a symbol, or a string; a missing string is empty.</summary>
    public string Text { get; init; } = "";

    /// <summary>The elements of a vector of numbers or strings.</summary>
    public Cells? Cells { get; init; }

    /// <summary>The file gives a rule for the elements, such as 1:n, and spends no bytes on them.</summary>
    public bool IsCompact { get; init; }

    /// <summary>The elements of a list or a pair list. Only a pair list keeps its names here.</summary>
    public IReadOnlyList<(string Tag, RObject Value)> Items { get; init; } = [];

    /// <summary>Also the slots of an S4 object.</summary>
    public IReadOnlyList<(string Tag, RObject Value)> Attributes { get; init; } = [];

    public string Class => this["class"].Cells is { Count: > 0, IsNumeric: false } names ? names.Text(0) : "";

    /// <summary>An attribute, or NULL.</summary>
    public RObject this[string name] => Attributes.FirstOrDefault(attribute => attribute.Tag == name).Value ?? Null;

    /// <summary>An element of a list, or NULL.</summary>
    public RObject this[int index] => index < Items.Count ? Items[index].Value : Null;

    /// <summary>The element of a list that has this name, or NULL.</summary>
    public RObject Named(string name) => NamedItems().FirstOrDefault(item => item.Name == name).Value ?? Null;

    public bool Inherits(string name) =>
        this["class"] is { IsCompact: false, Cells: { IsNumeric: false } names } && names.Texts().Contains(name);

    public IEnumerable<(string Name, RObject Value)> NamedItems() =>
        this["names"].Cells is { } names && names.Count == Items.Count
            ? Items.Select((item, index) => (names.Text(index), item.Value))
            : Items;
}
