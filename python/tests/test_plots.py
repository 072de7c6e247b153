"""What plot() puts on the user's axes."""

import io
import sys
from itertools import combinations
from typing import Any
from xml.etree import ElementTree

import numpy
import pandas
import pytest
from matplotlib import pyplot
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import heider

# As a formula, matplotlib would refuse this.
AWKWARD = "$a^$"


@pytest.fixture
def ax() -> Any:
    return Figure().subplots(1, 2)[1]


@pytest.fixture(scope="module")
def assessed(guilds_path: Any) -> heider.Result:
    return heider.assess(pandas.read_csv(guilds_path).replace("Bakers", AWKWARD), figures=True)


def sides(movers: int) -> Any:
    side = [node % 2 != (node < movers) for node in range(16)]
    rows = [(one, other, 1 if side[one] == side[other] else -1) for one, other in combinations(range(16), 2)]
    return pandas.DataFrame(rows, columns=["source", "target", "sign"])


def pixels(ax: Any) -> Any:
    canvas = FigureCanvasAgg(ax.figure)
    canvas.draw()
    return numpy.asarray(canvas.buffer_rgba())[..., :3]


def series(ax: Any, label: str) -> list[list[float]]:
    found: list[list[float]] = next(one for one in ax.containers if one.get_label() == label)[0].get_xydata().tolist()
    return found


@pytest.mark.parametrize("which", ["network", "matrix", "matrix-blocks", "check"])
def test_a_picture_has_the_words_of_the_tools_figure(assessed: heider.Result, ax: Any, which: str) -> None:
    assert assessed.plot(which, ax=ax) is ax
    words = {text.text for text in ElementTree.fromstring(assessed.figures[which]).iterfind(".//{*}text")}
    assert {text.get_text().replace("\\$", "$") for text in ax.texts} == words
    assert ax.patches and not ax.images and not ax.figure.axes[0].patches
    ax.figure.savefig(io.BytesIO(), format="pdf")


def test_the_matrix_shows_each_link_at_any_size(ax: Any) -> None:
    heider.frustration(sides(0), figures=True).plot("matrix", ax=ax)
    marks = max(ax.patches, key=lambda patch: len(patch.get_path())).get_path().vertices[::2]
    assert len(marks) == 2 * 8 * 8
    shares = []
    for inches in (5, 10):
        ax.figure.set_size_inches(2 * inches, inches)
        is_red = (pixels(ax) == (0xE2, 0x55, 0x2D)).all(axis=2)
        assert all(is_red[-int(y) - 1, int(x)] for x, y in ax.transData.transform(marks))
        shares.append(is_red.mean())
    assert shares[0] == pytest.approx(shares[1], rel=0.15)


def test_a_large_matrix_is_an_image_of_densities(ax: Any) -> None:
    ring = pandas.DataFrame({"source": range(800), "target": range(1, 801), "sign": 1})
    heider.frustration(ring, figures=True, effort="quick").plot("matrix", ax=ax)
    left, right, bottom, top = ax.images[0].get_extent()
    assert right - left == bottom - top > 300


def test_the_charts_are_in_the_units_of_the_data(assessed: heider.Result) -> None:
    evidence, cells, sizes, criterion = Figure().subplots(1, 4)
    assessed.plot("evidence", ax=evidence)
    assert series(evidence, "Camps") == assessed.camps.evidence_by_k[["k", "camps"]].to_numpy().tolist()

    shown = assessed.plot("cells", ax=cells).images[0].get_array()
    for cell in assessed.camps.cells.itertuples():
        lead = (cell.positive - cell.negative) / (cell.positive + cell.negative)
        assert shown[cell.row - 1, cell.column - 1] == shown[cell.column - 1, cell.row - 1] == lead
    assert sorted(bar.get_height() for bar in assessed.plot("sizes", ax=sizes).patches) == [8, 10, 12]
    assert [assessed.k, 0] in assessed.plot("criterion", ax=criterion).lines[0].get_xydata().tolist()


def test_chance_is_a_histogram_of_the_samples(guilds: Any, ax: Any) -> None:
    result = heider.test(guilds, samples=19)
    bars = {round(bar.get_x() + 0.5): bar.get_height() for bar in result.plot(ax=ax).patches if bar.get_height()}
    assert bars == result.null_samples.frustration.value_counts().to_dict()
    assert ax.lines[0].get_xdata()[0] == result.frustration.observed


@pytest.mark.parametrize("names, places", [([1990, 1992, 1998, 1999], None), ([AWKWARD, "b", "c", "d"], [0, 1, 2, 3])])
def test_the_timeline_marks_the_change_and_the_gap(names: list[Any], places: list[int] | None, ax: Any) -> None:
    result = heider.batch(dict(zip(names, [sides(0), sides(0), sides(6), "no.csv"])), effort="quick")
    result.plot(ax=ax)
    at = places or names
    assert series(ax, "camps") == [[place, 100 * share] for place, share in zip(at, result.rows.explained[:3])]
    (span,) = ax.patches
    assert set(span.get_patch_transform().transform(span.get_path().vertices)[:, 0]) == {at[1], at[2]}
    assert [list(line.get_xdata()) for line in ax.lines if line.get_label() == "no value"] == [[at[3]]]
    assert result.plot("flow", ax=ax.figure.axes[0]).patches
    ax.figure.savefig(io.BytesIO(), format="svg")


def test_without_axes_a_figure_is_made(assessed: heider.Result) -> None:
    pyplot.switch_backend("agg")
    made = assessed.plot()
    assert made is pyplot.gca() and "Millers" in {text.get_text() for text in made.texts}
    pyplot.close(made.figure)


def test_what_cannot_be_drawn_is_refused(guilds: Any, ax: Any, monkeypatch: pytest.MonkeyPatch) -> None:
    result = heider.frustration(guilds)
    with pytest.raises(heider.InputError, match="has 'sizes'.*figures=True"):
        result.plot("network", ax=ax)
    with pytest.raises(TypeError, match="one matplotlib Axes, not Figure"):
        result.plot(ax=ax.figure)
    with pytest.raises(heider.InputError, match="has no figure"):
        heider.info(guilds).plot(ax=ax)
    modules: dict[str, Any] = sys.modules
    monkeypatch.setitem(modules, "matplotlib", None)
    with pytest.raises(ImportError, match=r"plot\(\) needs matplotlib"):
        result.plot()
