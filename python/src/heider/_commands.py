"""The questions that one can ask of a network."""

from . import _options
from ._call import call
from ._errors import InputError
from ._keywords import takes
from ._result import Result


@takes(_options.AssessOptions)
def assess(options: _options.AssessOptions) -> Result:
    """Say whether the network has camps and how sure that is, then describe it with the signed block model.

    The result's `camps` has the attributes that `heider.camps` gives, and `membership` its groups. Its own `verdict`,
    `k`, `partition`, `firmness` and `cells` are those of the block model, which usually finds more groups.
    """
    return call("assess", options)


@takes(_options.CampsOptions)
def camps(options: _options.CampsOptions) -> Result:
    """Weigh the evidence in the signs for two camps, more camps, other groups, or none.

    Camps must also predict hidden signs better than each node's negativity alone. That does not rule out a continuum
    of opinion, or ties that depend on one another.

    The printed answer is in `answer`, `explanation` and `membership`, with `unattached`, each node's `negativity`,
    the table `cells` of links inside and between those groups, and the `check` on hidden signs. With `directed`, there
    are also `gives` and `draws`.

    `verdict` ('strong', 'weak', 'relaxed' or 'none') names the reading that `evidence`, `k`, `partition` and `firmness`
    describe, whose groups may be finer. Each reading is there on its own as `strong`, `weak` and `relaxed`.
    """
    return call("camps", options)


@takes(_options.PredictOptions)
def predict(options: _options.PredictOptions) -> Result:
    """Give the chance that a tie is negative for each of some pairs, or find the most surprising links.

    The result has `auc` and `accuracy` on hidden signs, the table `surprising`, and with `new_pairs` the table
    `predictions`. In both, `negative` is the chance of a negative tie.
    """
    if options.pairs is not None and not isinstance(options.pairs, str):
        raise InputError("pairs= is an option of reading. Give the pairs to predict as new_pairs=.")
    return call("predict", options)


@takes(_options.FrustrationOptions)
def frustration(options: _options.FrustrationOptions) -> Result:
    """Find the fewest links that stand between the network and perfect balance, and say whether that is proved.

    The result has `frustration`, `lower_bound`, `proved`, `balanced`, `k`, `partition` and the table `misplaced`.
    """
    return call("frustration", options)


@takes(_options.ModularityOptions)
def modularity(options: _options.ModularityOptions) -> Result:
    """Find the partition with the greatest signed modularity Q.

    The result has `modularity`, `normalised` (Q as papers print it), `k` and `partition`.
    """
    return call("modularity", options)


@takes(_options.MeasuresOptions)
def measures(options: _options.MeasuresOptions) -> Result:
    """Give the standard indices of balance, and each node's centralities.

    The result has `triangles`, `walks`, `frustration_index`, `algebraic_conflict` and the table `per_node`.
    """
    return call("measures", options)


@takes(_options.CompareOptions)
def compare(options: _options.CompareOptions) -> Result:
    """Set the camps and the block model beside frustration and modularity.

    The result has `camps`, and the tables `methods` (each method's scores) and `agreement` (adjusted Rand indices).
    """
    return call("compare", options)


@takes(_options.TestOptions)
def test(options: _options.TestOptions) -> Result:
    """Ask whether the network is more balanced than random ones, by frustration and by triangles.

    The result has `frustration` and `triangles`, each with `observed`, `mean`, `z` and `p`. The table
    `null_samples` has a row for each random network.
    """
    return call("test", options)


@takes(_options.ScoreOptions)
def score(options: _options.ScoreOptions) -> Result:
    """Judge a partition that you bring.

    The result has `verdict`, `frustration`, `modularity`, `bic`, `icl`, `cells`, and `block_names`: your name for
    each block number.
    """
    return call("score", options)


@takes(_options.TiesOptions)
def ties(options: _options.TiesOptions) -> Result:
    """Build signed ties from votes, memberships or series (`from_`), or from correlations (`observations`).

    The result has the table `ties`, of source, target, sign, strength and p, which every function takes as its data.
    """
    return call("ties", options)


@takes(_options.InfoOptions)
def info(options: _options.InfoOptions) -> Result:
    """Show how the data were read, and the network's size, components and degrees.

    The result has `network`, `reading`, `reduction`, `density`, `components` and `degrees`.
    """
    return call("info", options)


@takes(_options.BatchOptions)
def batch(options: _options.BatchOptions) -> Result:
    """Weigh the camps in each network of a series, and follow them from one to the next.

    The result has the tables `rows` (one for each network), `steps` (from each to the next), `gaps` (across stretches
    without camps), `tracks` (each node's camp in each network) and `consensus`, and the figures 'timeline' and 'flow'.
    A network that cannot be read draws a warning, and its row has an `error`.
    """
    return call("batch", options)
