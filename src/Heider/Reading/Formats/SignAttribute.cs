using Heider.Core;

namespace Heider.Reading;

/// <summary>Which attribute of a graph's links holds the signs.</summary>
internal static class SignAttribute
{
    /// <exception cref="InputException">None does, or several could.</exception>
    public static LinkAttribute Find(List<LinkAttribute> attributes, LinkRows rows)
    {
        if (rows.Options.Sign is { } asked)
            return Named(asked, attributes, rows);

        var column = SignColumn.Choose(attributes.ConvertAll(one => one.Column), "attribute", rows);
        var chosen = attributes.First(one => one.Column == column);
        var others = attributes.FindAll(other => other != chosen && !other.IsEmpty);
        if (!chosen.HasNegative && !chosen.IsCalledSign)
        {
            foreach (var other in others)
                SignChoice.RefuseUnknownWords("attribute", chosen.Name, other.Name, other.Profile, rows);
        }

        // The name 'sign' leaves no choice, unless something else is signed too.
        if (others.Exists(other => other.IsSigned || !chosen.IsCalledSign))
        {
            rows.Report.Notes.Add(
                $"The signs were taken from the attribute {Wording.Quote(chosen.Name)}, not from "
                    + $"{Wording.List(others.Select(other => Wording.Quote(other.Name)), 4)} (see {ReadOption.Sign})."
            );
        }
        return chosen;
    }

    private static LinkAttribute Named(string asked, List<LinkAttribute> attributes, LinkRows rows) =>
        attributes.Find(one => one.Name == asked)
        ?? attributes.Find(one => one.Name.Equals(asked, StringComparison.OrdinalIgnoreCase))
        ?? throw rows.Error(
            $"{ReadOption.Sign} {Wording.Quote(asked)} is not an attribute of the links.",
            $"They have {Choices.List(attributes.ConvertAll(one => one.Name))}."
        );
}
