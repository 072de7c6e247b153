"""The tool's options, as `heider options` lists them."""
import json
import re
import subprocess
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Option:
    flag: str
    kind: str
    choices: tuple[str, ...]
    help: str
    value: str | None
    scope: str

    @property
    def name(self) -> str:
        return name_of(self.flag)

    @property
    def is_path(self) -> bool:
        return self.kind.endswith("path") or self.value == "OUT"

    def meaning(self, keyword: Callable[[str], str], several: str) -> str:
        """The help for a user who has no flags, with code in `backticks` and values in 'quotes'."""
        if self.value and re.search(rf"(?<=[ (]){re.escape(self.value)}\b", self.help):
            raise SystemExit(f"The help of {self.flag} speaks of {self.value}, which only a shell user sees.")
        text = re.sub(r"--[a-z][a-z-]*", lambda flag: f"`{keyword(name_of(flag[0]))}`", self.help)
        text = text.replace("Repeatable.", f"One, or a {several} of them.")
        text = re.sub(r"\(.*?\)", lambda aside: self._with_choices_quoted(aside[0]), text)
        if any(f"'{choice}'" not in text for choice in self.choices):
            *others, last = (f"'{choice}'" for choice in self.choices)
            text += f" One of {', '.join(others)} or {last}."
        ending = (self.value or "").removeprefix("OUT")
        if self.is_path and ending.startswith(".") and ending not in text:
            text += f" Give the path of a file that ends in {ending}."
        return text

    def _with_choices_quoted(self, text: str) -> str:
        return re.sub(r"[\w'-]+:?", lambda word: f"'{word[0]}'" if word[0] in self.choices else word[0], text)


class Listing:
    """The options of some commands: those of `reading` that all of them share, and each one's `own`."""

    def __init__(self, tool: list[str], commands: list[str]) -> None:
        listed = json.loads(subprocess.run([*tool, "options"], check=True, stdout=subprocess.PIPE).stdout)
        taken = {command: [_option(each) for each in listed[command]] for command in commands}
        self.reading = [
            option
            for option in taken[commands[0]]
            if option.scope != "command" and all(option in options for options in taken.values())
        ]
        takers = Counter(option for options in taken.values() for option in options)
        self.own: dict[str, list[Option]] = {}
        for command, options in taken.items():
            # The packages ask for JSON themselves.
            own = [option for option in options if option not in self.reading and option.flag != "--json"]
            # What is peculiar to a command comes first in its help.
            self.own[command] = sorted(own, key=lambda option: takers[option])


def name_of(flag: str) -> str:
    return flag.removeprefix("--").replace("-", "_")


def _option(listed: dict[str, str]) -> Option:
    choices = tuple(listed["choices"])
    return Option(listed["flag"], listed["kind"], choices, listed["help"], listed["value"], listed["scope"])
