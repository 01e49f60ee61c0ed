"""Reads `sondage.toml`, and words every mistake in it for the person who typed it."""

import difflib
import re
import tomllib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from sondage import toml_text
from sondage.errors import UsageError
from sondage.settings.root import Settings

_MOST_MISTAKES = 50
_LONGEST_QUOTE = 80  # Characters.


def load_settings(path: Path) -> Settings:
    """The settings in the file; the defaults if there is none."""
    if not path.exists():
        return Settings()
    try:
        values = toml_text.parse(path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError as error:
        raise UsageError(f"{path}: the file is not UTF-8 text. Save it again with the encoding UTF-8.") from error
    except tomllib.TOMLDecodeError as error:
        raise UsageError(
            f"{path}: not valid TOML: {error}. Text goes in quotes, decimals take a point, paths take forward "
            "slashes, and a key comes once in its section."
        ) from error
    except toml_text.NestedTooDeepError as error:
        raise UsageError(f"{path}: {error}. No setting needs that: check its brackets and dots.") from error
    except ValueError as error:  # Python reads no whole number of thousands of digits.
        raise UsageError(f"{path}: a number has too many digits to be read. Correct it.") from error
    return parse_settings(values, str(path))


def parse_settings(values: dict[str, Any], origin: str = "settings") -> Settings:
    return _validated(values, lambda place, mistake: f"{', '.join([origin, *place])}: {mistake}")


def parse_arguments(values: dict[str, Any], names: Mapping[str, str]) -> Settings:
    """Settings made of a call's arguments. An error names the key, or its entry in `names`, and no file."""

    def line(place: list[str], mistake: str) -> str:
        text = f"{', '.join(place[1:])}: {mistake}" if place[1:] else mistake
        return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)

    return _validated(values, line)


def _validated(values: dict[str, Any], line: Callable[[list[str], str], str]) -> Settings:
    """`line` words each mistake, from its place and its explanation."""
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        mistakes = error.errors()
        lines = list(
            dict.fromkeys(line(_place(values, one["loc"]), _explain(one)) for one in mistakes[:_MOST_MISTAKES])
        )
        if len(mistakes) > _MOST_MISTAKES:
            lines.append(f"And {len(mistakes) - _MOST_MISTAKES:,} more.")
        raise UsageError("\n".join(lines)) from error


def section_of(annotation: Any) -> type[BaseModel] | None:
    """The section that a field holds, alone or in a list, a mapping or an option."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(section_of, get_args(annotation))), None)


def _place(values: Any, location: tuple[int | str, ...]) -> list[str]:
    parts: list[str] = []
    for step in location:
        if isinstance(step, int) and isinstance(values, list):
            values = values[step] if step < len(values) else None  # A pair may lack its second value.
            if isinstance(values, dict):
                parts[-1] = f"[[{parts[-1]}]] " + (f"'{values['name']}'" if "name" in values else f"no. {step + 1}")
            else:
                parts.append(f"value {step + 1}")
        elif isinstance(values, dict):  # Past a plain value, pydantic's steps only name the members of a union.
            values = values.get(step)
            parts.append(str(step))
    return parts


def _explain(error: ErrorDetails) -> str:
    if error["type"] == "extra_forbidden":
        return _unknown_key(error["loc"])
    if error["type"] == "missing":
        return f"this {'value' if isinstance(error['loc'][-1], int) else 'key'} is needed. Add it."
    if error["type"] == "value_error":
        return error["msg"].removeprefix("Value error, ").rstrip(".") + "."
    if error["type"] == "list_type" and isinstance(error["input"], dict):
        return f"this section can be repeated, so it takes double brackets. Write [[{error['loc'][-1]}]]."
    if error["type"] == "list_type":
        return f"a list is needed. Write it in brackets: [{_quoted(error['input'])}]."
    if error["type"] == "too_long":
        return f"there are too many entries. Give at most {error['ctx']['max_length']:,}."
    return f"{_quoted(error['input'])} is not allowed. {error['msg'].replace('Input should', 'It should')}."


def _quoted(value: Any) -> str:
    text = repr(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def _unknown_key(location: tuple[int | str, ...]) -> str:
    section: type[BaseModel] = Settings
    for step in location[:-1]:
        if isinstance(step, str) and step in section.model_fields:
            section = section_of(section.model_fields[step].annotation) or section
    key = str(location[-1])
    known = [field.alias or name for name, field in section.model_fields.items()]
    if section is not Settings and key in Settings.model_fields:
        return "this key belongs to no section. Move it to the top of the file, above the first [section]."
    nearest = difflib.get_close_matches(key.lower(), known, n=1, cutoff=0.5)
    return f"unknown key. Did you mean '{nearest[0]}'?" if nearest else f"unknown key. Use one of: {', '.join(known)}."
