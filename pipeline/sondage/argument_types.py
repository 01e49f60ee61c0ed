"""Holds the arguments of the public functions to their annotations, so that a wrong type is a `UsageError`."""

import inspect
import os
from collections.abc import Callable, Collection, Mapping, Sequence
from decimal import Decimal
from functools import wraps
from numbers import Real
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, ParamSpec, TypeVar, get_args, get_origin

from sondage.errors import CallUsageError, near_names

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
_WORDS: dict[Any, str] = {str: "text", Path: "a path", float: "a number", bool: "True or False", Mapping: "a dict"}
_LISTS = {float: "a list of numbers", str: "a list of texts"}
_ACCEPTED: dict[Any, Any] = {Path: os.PathLike, float: Real | Decimal}


def checked(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """The annotations are read at the call, since some of them need pandas."""
    signature = inspect.signature(function)

    @wraps(function)
    def call(*positional: Arguments.args, **named: Arguments.kwargs) -> Result:
        import pandas as pd

        takes_any = any(one.kind is one.VAR_KEYWORD for one in signature.parameters.values())
        for name in () if takes_any else sorted(named.keys() - signature.parameters.keys()):
            raise CallUsageError(f"{function.__name__} takes no '{name}'.{near_names(name, signature.parameters)}")
        try:
            arguments = signature.bind(*positional, **named).arguments
        except TypeError as error:
            raise CallUsageError(f"{function.__name__}: {error}. Call it as {_usage(function)}.") from None
        hints = inspect.get_annotations(function, locals={"pd": pd, "Figure": Any}, eval_str=True)
        for name, given in arguments.items():
            is_several = signature.parameters[name].kind is inspect.Parameter.VAR_POSITIONAL
            for value in given if is_several else [given]:
                if not _fits(value, hints[name]):
                    which = f"each of {name}" if is_several else name
                    raise CallUsageError(
                        f"{function.__name__}: {which} takes {_wanted(hints[name])}, not {_got(value)}."
                    )
        return function(*positional, **named)

    return call


def _usage(function: Callable[..., object]) -> str:
    """The call with only the arguments that it needs."""
    parameters = inspect.signature(function).parameters.values()
    needed = [one for one in parameters if one.default is one.empty and one.kind is not one.VAR_KEYWORD]
    shown = (f"{one.name}=..." if one.kind is one.KEYWORD_ONLY else one.name for one in needed)
    return f"{function.__name__}({', '.join(shown)})"


def _fits(value: object, hint: Any) -> bool:
    kind = get_origin(hint) or hint
    if kind is Any:
        return True
    if kind is UnionType:
        return any(_fits(value, choice) for choice in get_args(hint))
    if kind is Sequence:  # An array, a range or a Series will do.
        if not isinstance(value, Collection) or isinstance(value, str | bytes) or getattr(value, "ndim", 1) != 1:
            return False
        return all(_fits(item, get_args(hint)[0]) for item in value)
    if isinstance(value, bool) or getattr(value, "shape", None) == ():  # numpy's own scalars and flags among them.
        value = value.item() if hasattr(value, "item") else value
        if isinstance(value, bool):
            return kind is bool
    if isinstance(value, str | Path) and "\0" in str(value):
        return False
    return isinstance(value, _ACCEPTED.get(kind, kind))


def _wanted(hint: Any) -> str:
    choices = list(get_args(hint)) if get_origin(hint) is UnionType else [hint]
    if Path in choices:
        choices.remove(str)
    return " or ".join(
        _LISTS[get_args(choice)[0]]
        if get_origin(choice) is Sequence
        else _WORDS.get(get_origin(choice) or choice, f"a {choice.__name__}")
        for choice in choices
        if choice is not NoneType
    )


def _got(value: object) -> str:
    shown = repr(value)
    if value is None:
        return shown
    return (
        f"the {type(value).__name__} {shown}" if len(shown) <= 40 and "\n" not in shown else f"a {type(value).__name__}"
    )
