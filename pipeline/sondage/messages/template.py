"""The wording of a message in one language, with a named field for each parameter.

`{depth_m:.1f}` formats a number as Python does, in the notation of the language. `{count:row|rows}` is the singular or
the plural, and `{what!c}` starts with a capital. A French field with no format takes that of the English one.
"""

import math
import re
from collections.abc import Mapping
from functools import cache
from string import Formatter
from typing import Any, NamedTuple

THIN_SPACE = "\u202f"  # Groups digits: a comma would read as a decimal mark in half of the languages.
_FRENCH_NOTATION = str.maketrans({",": THIN_SPACE, ".": ","})
_DECIMAL_POINT = re.compile(r"(?<![\w./,])(\d+)\.(\d+)(?![^\W\d]|/|\.\d)")


class Slot(NamedTuple):
    before: str  # The fixed words that lead up to it.
    name: str | None  # None after the last field.
    spec: str
    capital: bool


@cache
def fields(template: str) -> tuple[Slot, ...]:
    parsed = Formatter().parse(template)
    return tuple(Slot(before, name, spec or "", conversion == "c") for before, name, spec, conversion in parsed)


def names(template: str) -> set[str]:
    return {field.name for field in fields(template) if field.name is not None}


def number_formats(*templates: str) -> dict[str, str]:
    """The format of each field that is always shown in the same one, and "" for the others."""
    specs: dict[str, set[str]] = {}
    for field in (field for template in templates for field in fields(template)):
        if field.name is not None:
            specs.setdefault(field.name, set()).update(() if "|" in field.spec else [field.spec])
    return {name: shown.pop() if len(shown) == 1 else "" for name, shown in specs.items()}


def as_shown(value: float, spec: str) -> float:
    """A number rounded as its format rounds it, so that sentences that read the same are the same."""
    if not spec or not math.isfinite(value):
        return value
    shown = format(value, spec).replace(",", "")
    return float(shown[:-1]) / 100 if shown.endswith("%") else float(shown)


def filled(template: str, values: Mapping[str, Any], formats: Mapping[str, str], language: str) -> str:
    pieces = []
    for before, name, spec, capital in fields(template):
        pieces.append(before)
        if name is not None:
            shown = _shown(values[name], spec or formats[name], language)
            pieces.append(shown[:1].upper() + shown[1:] if capital else shown)
    return "".join(pieces)


def in_notation(formula: str, language: str) -> str:
    """Symbols and figures, with the decimal mark of a language."""
    return formula if language == "en" else _DECIMAL_POINT.sub(r"\1,\2", formula)


def _shown(value: Any, spec: str, language: str) -> str:
    if isinstance(value, str):
        return value
    if not isinstance(value, int | float):
        return value.wording(language)
    if "|" in spec:
        singular, plural = spec.split("|")
        return singular if (value == 1 if language == "en" else abs(value) < 2) else plural
    shown = format(value, spec)
    return shown if language == "en" else shown.translate(_FRENCH_NOTATION)
