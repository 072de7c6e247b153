"""Turns a class of options into a function's keywords, and keywords into the tool's flags."""

import difflib
import functools
import inspect
import os
import textwrap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import Field, fields
from typing import Any, ParamSpec, TypeVar, get_args, get_origin

from ._errors import InputError
from ._fields import FilePath
from ._result import Result

Keywords = ParamSpec("Keywords")
Options = TypeVar("Options")

# Likely guesses that no near spelling corrects.
MEANT = {"k": "blocks", "from": "from_"}
ELSEWHERE = {
    "weighted": "To use weights, call heider.frustration().",
    "directed": "To use direction, call heider.camps(), heider.predict() or heider.frustration().",
}


def takes(options: Callable[Keywords, Options]) -> Callable[[Callable[[Options], Result]], Callable[Keywords, Result]]:
    """Gives a function the keywords of an options class, as `help`, an editor and a type checker see them."""
    declared = _own_first(options)
    names = [option.name for option in declared]
    parameters = inspect.signature(options).parameters
    signature = inspect.Signature([parameters[name] for name in names], return_annotation=Result)

    def decorate(command: Callable[[Options], Result]) -> Callable[Keywords, Result]:
        @functools.wraps(command, assigned=("__name__", "__qualname__"))
        def function(*args: Keywords.args, **keywords: Keywords.kwargs) -> Result:
            try:
                signature.bind(*args, **keywords)
            except TypeError as problem:
                raise TypeError(f"heider.{command.__name__}() {_mistake(problem, keywords, names)}") from None
            return command(options(*args, **keywords))

        function.__module__ = "heider"
        function.__doc__ = f"{inspect.getdoc(command)}\n\nParameters\n----------\n{_described(declared)}"
        function.__annotations__ = {option.name: option.type for option in declared} | {"return": Result}
        # pytest would take heider.test for a test wherever it is imported by name.
        vars(function).update(__signature__=signature, __test__=False)
        return function

    return decorate


def flags(options: object, replaced: Mapping[str, object]) -> list[str]:
    """The tool's arguments for the keywords that are set, with some values replaced."""
    arguments = []
    for option in _fields(options):
        value = replaced.get(option.name, getattr(options, option.name))
        if value is None or not option.kw_only:
            continue
        # A keyword that Python reserves ends in an underscore.
        flag = "--" + option.name.removesuffix("_").replace("_", "-")
        if option.type is bool:
            arguments += [flag] if is_on(option.name, value) else []
        else:
            # With the equals sign, a value that starts with a dash cannot pass for a flag.
            arguments += [f"{flag}={_text(option, item)}" for item in _items(option, value)]
    return arguments


def is_on(keyword: str, value: object) -> bool:
    if not isinstance(value, Iterable) and value in (True, False):
        return bool(value)
    raise InputError(f"{keyword}= must be True or False, not {value!r}.")


def as_path(path: FilePath) -> str:
    """A path that the tool cannot take for a flag or for standard input."""
    text = os.path.expanduser(os.fsdecode(path))
    return os.path.join(os.curdir, text) if text.startswith("-") else text


def _fields(options: Any) -> tuple["Field[Any]", ...]:
    return fields(options)


def _own_first(options: Any) -> list["Field[Any]"]:
    """The operands, then a command's own keywords, and last those of reading."""
    names = dict.fromkeys(name for part in options.__mro__ for name in inspect.get_annotations(part))
    place = {name: place for place, name in enumerate(names)}
    return sorted(_fields(options), key=lambda option: place[option.name] if option.kw_only else -1)


def _described(declared: Iterable["Field[Any]"]) -> str:
    def indented(text: str) -> str:
        return textwrap.fill(text, width=100, initial_indent="    ", subsequent_indent="    ")

    return "\n".join(f"{option.name}\n{indented(option.metadata['help'])}" for option in declared)


def _mistake(problem: TypeError, keywords: Iterable[str], names: list[str]) -> str:
    for keyword in keywords:
        if keyword not in names:
            if keyword in ELSEWHERE:
                return f"has no keyword {keyword}=. {ELSEWHERE[keyword]}"
            close = difflib.get_close_matches(MEANT.get(keyword, keyword), names, n=1, cutoff=0.7)
            return f"has no keyword {keyword}=." + (f" Did you mean {close[0]}=?" if close else "")
    return f"was called wrongly: {problem}."


def _allows(option: "Field[Any]", kind: type) -> bool:
    return any(get_origin(member) is kind for member in get_args(option.type))


def _items(option: "Field[Any]", value: object) -> Iterable[object]:
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [value]
    if not _allows(option, Iterable):
        raise InputError(f"{option.name}= takes one value, not a {type(value).__name__}.")
    return value


def _text(option: "Field[Any]", value: object) -> str:
    if _allows(option, os.PathLike):
        if not isinstance(value, (str, os.PathLike)):
            raise InputError(f"{option.name}= must be a path, not {value!r}.")
        text = as_path(value)
    else:
        text = str(value)
    if not text or "\0" in text:
        raise InputError(f"{option.name}= cannot be {value!r}.")
    return text
