"""The package offers what the tool offers, and gives the tool's numbers."""

import inspect
import os
import pydoc
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import pytest

import heider
from heider import _tool

ANALYSES = ["assess", "camps", "compare", "frustration", "measures", "modularity", "predict", "score", "test"]
COMMANDS = [*ANALYSES, "batch", "info", "ties"]
SHELL_ONLY = {"generate", "reproduce"}
# These tell of the call, or spell its options.
OF_THE_CALL = {"file", "options", "about", "text"}


def findings(answer: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in answer.items() if key not in OF_THE_CALL}


@pytest.fixture(scope="module")
def listed(tool: Any) -> Any:
    return tool("options")


def test_every_command_is_a_function_or_left_to_the_shell(listed: Any) -> None:
    assert {name.split()[0] for name in listed} - SHELL_ONLY == set(COMMANDS)
    assert {name for name in heider.__all__ if inspect.isfunction(getattr(heider, name))} == set(COMMANDS)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_is_a_keyword_of_its_kind(command: str, listed: Any) -> None:
    parameters = inspect.signature(getattr(heider, command)).parameters.values()
    keywords = {each.name.removesuffix("_"): each.annotation for each in parameters if each.kind is each.KEYWORD_ONLY}
    options = {option["flag"][2:].replace("-", "_"): option for option in listed[command]}
    assert keywords.keys() - {"progress"} == options.keys() - {"json"}

    for name in keywords.keys() & options.keys():
        kind, members = options[name]["kind"], get_args(keywords[name])
        origins = [get_origin(member) for member in members]
        choices = [choice for member in members if get_origin(member) is Literal for choice in get_args(member)]
        assert sorted(choices) == sorted(options[name]["choices"]), name
        assert (keywords[name] is bool) == (kind == "switch"), name
        assert kind != "list" or Iterable in origins, name
        assert kind != "integer" or int in members, name
        assert kind != "number" or float in members, name
        assert not kind.endswith("path") or os.PathLike in origins, name


@pytest.mark.parametrize("command", ANALYSES)
def test_a_frame_gives_the_json_of_its_file(
    command: str, tool: Any, guilds: Any, guilds_path: Path, tmp_path: Path
) -> None:
    halves = {node: "early" if node < "M" else "late" for node in {*guilds.source, *guilds.target}}
    table = tmp_path / "halves.csv"
    table.write_text("node,block\n" + "".join(f"{node},{half}\n" for node, half in halves.items()))
    if command == "score":
        expected, found = tool(command, guilds_path, table, "--json"), heider.score(guilds, halves)
    else:
        expected, found = tool(command, guilds_path, "--seed", 5, "--json"), getattr(heider, command)(guilds, seed=5)

    # A shell's user saves the misplaced links with a flag.
    answer = dict(found.to_dict())
    assert len(answer.pop("misplaced", {"sign": []})["sign"]) == (found.frustration if command == "frustration" else 0)
    assert findings(answer) == findings(expected)
    assert repr(found).startswith(f"<heider.{command}: 30 nodes, ") and len(repr(found)) < 120
    rows = {"test": 7, "predict": len(expected.get("surprising", []))}
    assert len(found.to_frame()) == rows.get(command, 30)


def test_info_gives_the_json_and_the_words_of_the_tool(tool: Any, guilds: Any, guilds_path: Path) -> None:
    ratings = guilds_path.with_name("guild-ratings.csv")
    expected, found = tool("info", ratings, "--json", "--caller=python"), heider.info(ratings)
    assert found.to_dict() == expected and found.notes
    assert str(found) == expected["text"].rstrip()

    in_memory = heider.info(guilds)
    assert in_memory.to_dict()["degrees"] == tool("info", guilds_path, "--json")["degrees"]
    assert in_memory.to_frame().loc[0, ["nodes", "positive", "largest_component"]].tolist() == [30, 118, 30]
    assert repr(in_memory).startswith("<heider.info: 30 nodes, ")


def test_there_is_one_version(repository: Path) -> None:
    declared = re.findall("<Version>(.*)</Version>", (repository / "Directory.Build.props").read_text())
    printed = subprocess.run([_tool.find(), "--version"], check=True, capture_output=True, text=True).stdout
    assert declared == [heider.__version__] == [printed.strip()]
    assert declared == re.findall("^version: (.*)", (repository / "CITATION.cff").read_text(), re.MULTILINE)


def test_help_explains_the_keywords() -> None:
    text = pydoc.plain(pydoc.render_doc(heider.frustration))
    assert "time_limit: float | None = None" in text
    assert "Prove the minimum." in text


@pytest.mark.parametrize("command", COMMANDS)
def test_help_speaks_of_no_flag(command: str) -> None:
    assert not re.findall("--[a-z]+|Repeatable", getattr(heider, command).__doc__)


def test_a_type_checker_sees_the_keywords(tmp_path: Path) -> None:
    pytest.importorskip("mypy")
    lines = [
        "import heider",
        "proved: bool = heider.frustration('a.csv', exact=True, sign='s', effort='quick').proved",
        "heider.score('a.csv', {1: 2}, weighted=True)",
        "heider.camps('a.csv', weighted=True)",
        "heider.test('a.csv', null='chung-lu')",
        "heider.assess('a.csv', seed='one')",
        "heider.score('a.csv')",
        "count: int = heider.camps('a.csv').verdict",
    ]
    (tmp_path / "user.py").write_text("\n".join(lines))
    # Following numpy's own types would take most of the time.
    (tmp_path / "mypy.ini").write_text("[mypy]\n[mypy-numpy.*]\nfollow_imports = skip\nfollow_imports_for_stubs = 1\n")
    checked = subprocess.run([sys.executable, "-m", "mypy", "user.py"], cwd=tmp_path, capture_output=True, text=True)
    assert re.findall(r"^user.py:(\d+): error", checked.stdout, re.MULTILINE) == list("45678"), checked.stdout
