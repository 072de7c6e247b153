"""What a result shows, and what a call leaves behind."""

import base64
import pickle
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pandas
import pytest

import heider


def test_tables_are_frames(guilds: Any) -> None:
    result = heider.assess(guilds)
    assert result.cells[["positive", "negative"]].to_numpy().sum() == len(guilds)
    assert "p_positive" in result.cells
    assert result.camps.evidence_by_k.set_index("k")["camps"].idxmax() == result.camps.k == 3
    assert result.to_frame()["block"].to_dict() == result.partition

    compared = heider.compare(guilds)
    assert compared.agreement.index.tolist() == compared.methods.index.tolist() == compared.to_frame().columns.tolist()


def test_the_frame_of_camps_is_what_the_tool_saves(guilds: Any, tmp_path: Path) -> None:
    frame = heider.camps(guilds, camps=tmp_path / "camps.csv").to_frame().sort_index()
    saved = pandas.read_csv(tmp_path / "camps.csv", index_col="node").sort_index()
    pandas.testing.assert_frame_equal(frame[["camp", "firmness"]], saved, check_dtype=False, atol=1e-3)


def test_a_result_lists_its_attributes_and_can_be_pickled(guilds: Any) -> None:
    result = pickle.loads(pickle.dumps(heider.frustration(guilds, exact=True, figures=True)))
    assert result.proved is True and result.lower_bound == result.frustration
    assert "lower_bound" in dir(result) and "proved" in str(result)
    with pytest.raises(AttributeError, match="no 'verdict'. It has .*lower_bound"):
        result.verdict


def test_notes_are_warnings_at_the_callers_line(guilds: Any) -> None:
    guilds.loc[0, "target"] = guilds.loc[0, "source"]
    with pytest.warns(heider.HeiderWarning, match="self-loop") as caught:
        result = heider.modularity(guilds)
    assert [str(warning.message) for warning in caught] == result.notes
    assert {warning.filename for warning in caught} == {__file__}


def test_a_notebook_gets_the_figures_and_labels_as_text(guilds: Any, tmp_path: Path) -> None:
    (tmp_path / "other.svg").write_text("from another run")
    result = heider.camps(guilds.replace("Bakers", "<script>"), figures=tmp_path)
    page = result._repr_html_()
    pictures = [base64.b64decode(encoded) for encoded in re.findall('base64,([^"]*)', page)]
    assert list(result.figures) == ["network", "matrix", "evidence", "check"]
    assert [ElementTree.fromstring(svg).tag for svg in pictures] == ["{http://www.w3.org/2000/svg}svg"] * 4
    assert "&lt;script&gt;" in page and "<script>" not in page
    assert (tmp_path / "matrix.svg").read_text(encoding="utf-8") == result.figures["matrix"]


def test_no_scratch_file_is_left(guilds: Any, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    heider.camps(guilds, figures=True)
    with pytest.raises(heider.InputError, match="^partition=: no block is given for 29 nodes"):
        heider.score(guilds, {"Bakers": 1})
    assert not list(tmp_path.iterdir())


def test_a_missing_tool_is_named(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("HEIDER_TOOL", "no-such-tool")
    with pytest.raises(RuntimeError, match="HEIDER_TOOL names no-such-tool"):
        heider.camps("ties.csv")


def test_a_path_needs_no_library(guilds_path: Path) -> None:
    program = "import heider, sys; repr(heider.camps(sys.argv[1])); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", program, guilds_path], check=True, capture_output=True, text=True)
    assert not {"numpy", "pandas", "scipy", "networkx", "igraph", "IPython", "matplotlib"} & set(run.stdout.split())


def test_known_groups_may_be_a_frame_of_two_columns(guilds: Any) -> None:
    frame = pandas.DataFrame(heider.camps(guilds).partition.items(), columns=["guild", "side"])
    known = heider.camps(guilds, known=frame[::-1]).known
    assert (known.agreement, known.compared) == (1, 30)
    with pytest.raises(heider.InputError, match="needs two columns, node and group. This has 3"):
        heider.camps(guilds, known=frame.assign(size=1))


def test_a_missing_figure_says_why(guilds: Any) -> None:
    with pytest.raises(KeyError, match="figures=True"):
        heider.camps(guilds).figures["matrix"]
    with pytest.raises(KeyError, match="has network, matrix"):
        heider.camps(guilds, figures=True).figures["map"]


def test_the_name_of_a_picture_does_not_become_a_folder(guilds: Any, tmp_path: Path) -> None:
    with pytest.raises(heider.InputError, match="figures= takes a folder"):
        heider.camps(guilds, figures=tmp_path / "fig.PNG")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("keyword, advice", [("k", "Did you mean blocks="), ("weighted", "heider.frustration")])
def test_a_likely_guess_at_a_keyword_gets_advice(guilds: Any, keyword: str, advice: str) -> None:
    guess: dict[str, Any] = {keyword: 2}
    with pytest.raises(TypeError, match=advice):
        heider.camps(guilds, **guess)
