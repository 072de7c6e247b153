namespace Heider;

/// <summary>The forms that the answer about camps takes.</summary>
public enum CampAnswer
{
    /// <summary>Nothing explains the signs clearly better than chance.</summary>
    Nothing,

    /// <summary>Groups with ties mostly positive inside and negative between, which passed the check.</summary>
    Camps,

    /// <summary>Some nodes draw or give the negative ties, and that is all.</summary>
    Negativity,

    /// <summary>The data neither show camps nor rule them out.</summary>
    Undecided,

    /// <summary>Groups that are friendlier inside than between, but whose ties are not those of camps.</summary>
    Leanings,

    /// <summary>Groups of any other kind.</summary>
    OtherGroups,
}
