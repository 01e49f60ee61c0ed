"""What is said is a code with parameters. It is put into words only for a reader."""

from __future__ import annotations

import importlib
import json
import pkgutil
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import StrEnum
from functools import cache, lru_cache, total_ordering
from typing import Any, NamedTuple

from sondage.messages import template

_DECLARING_PACKAGES = ("sondage.messages", "sondage.catalogue")
_PHRASES: dict[str, Phrase] = {}
_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


class Weight(StrEnum):
    """How much a message matters to the one who signs the design, gravest first."""

    HAZARD = "hazard"  # The answer may be wrong on the unsafe side, or a check fails.
    ASSUMPTION = "assumption"  # A value was taken that no record of this place gives.
    MISSING = "missing"  # There is no answer, or a record is left out, for want of something.
    REMARK = "remark"  # Worth knowing, and no cause for doubt.


class Words(NamedTuple):
    """A fixed text of a declaration, such as a column's label. It is never stored, so it needs no code."""

    english: str
    fr: str

    def wording(self, language: str) -> str:
        return self.english if language == "en" else self.fr


@total_ordering
class Text:
    """Something said: a phrase with its parameters, or several texts joined.

    It prints as its English, and equals it. It is no `str`, since numpy and pandas would keep the words and drop the
    code.
    """

    __slots__ = ("_english", "_hash", "parameters", "phrase")

    def __init__(self, phrase: Phrase, parameters: dict[str, Any]) -> None:
        self.phrase = phrase
        self.parameters = parameters
        self._english: str | None = None
        self._hash: int | None = None

    @property
    def code(self) -> str:
        return self.phrase.code

    @property
    def parts(self) -> tuple[Text, ...]:
        """The texts that were gathered into this one; itself if it stands alone."""
        return (self,)

    @property
    def messages(self) -> tuple[Text, ...]:
        """Those of its sentences that have a weight. A parameter is never one."""
        return (self,) if isinstance(self.phrase, Message) else ()

    @property
    def weight(self) -> Weight | None:
        """That of its gravest message."""
        weights = {said.phrase.own_weight for said in self.messages}
        return next((weight for weight in Weight if weight in weights), None)

    @property
    def remedy(self) -> Text:
        """That which its first message declares."""
        for said in self.messages[:1]:
            if said.phrase.own_remedy is not None:
                return said.phrase.own_remedy(
                    **{name: said.parameters[name] for name in said.phrase.own_remedy.formats}
                )
        return NOTHING

    def says(self, *phrases: Phrase) -> bool:
        """Whether it is one of these phrases, or has one among its parts or messages."""
        return any(said.phrase is phrase for said in (*self.parts, *self.messages) for phrase in phrases)

    def wording(self, language: str) -> str:
        phrase = self.phrase
        if phrase is _SYMBOLS:
            return template.in_notation(self.parameters["formula"], language)
        words = phrase.english if language == "en" else phrase.fr
        return template.filled(words, self.parameters, phrase.formats, language)

    def changed(self, parameters_of: Callable[[Text], Mapping[str, Any]]) -> Text:
        """The same, with some new parameters in itself and in each text within it."""
        if not self.parameters:
            return self
        kept = {name: v.changed(parameters_of) if isinstance(v, Text) else v for name, v in self.parameters.items()}
        return Text(self.phrase, {**kept, **parameters_of(self)})

    def coded(self) -> str:
        """As the database keeps it: a line of JSON for each part."""
        return _to_json(self.plain())

    def plain(self) -> list[Any]:
        """Its code, then any parameters."""
        parameters = {name: v.plain() if isinstance(v, Text) else v for name, v in self.parameters.items()}
        return [self.code, parameters] if parameters else [self.code]

    def __str__(self) -> str:
        if self._english is None:
            self._english = self.wording("en")
        return self._english

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def __repr__(self) -> str:
        return f"<{self.code} {self.parameters}>"

    def __hash__(self) -> int:
        if self._hash is None:  # Texts that read the same may differ in the parameters of their remedy.
            self._hash = hash(f"{self}{self.remedy}")
        return self._hash

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Text):
            return self is other or (self.phrase is other.phrase and self.parameters == other.parameters)
        return isinstance(other, str) and str(self) == other

    def __lt__(self, other: object) -> bool:
        return str(self) < str(other)

    def __bool__(self) -> bool:
        return True

    def __reduce__(self) -> tuple[Any, ...]:
        return decoded, (self.coded(),)


class Phrase(Text):
    """Declares words that carry no weight: a name, a label, a part of a sentence. See `template` for its fields.

    Call it with its parameters. One that has none is a `Text` as it stands.
    """

    __slots__ = ("english", "formats", "fr", "own_code", "own_remedy", "own_weight")

    def __init__(self, code: str, english: str, *, fr: str) -> None:
        super().__init__(self, {})
        if _PHRASES.setdefault(code, self) is not self:
            raise ValueError(f"The code '{code}' is declared twice.")
        self.own_code = code
        self.english = english
        self.fr = fr
        self.formats = template.number_formats(english) if "{" in english else {}
        self.own_weight: Weight | None = None
        self.own_remedy: Phrase | None = None

    @property
    def code(self) -> str:
        return self.own_code

    def __hash__(self) -> int:
        return hash(self.own_code) if self.formats else super().__hash__()

    def __call__(self, **parameters: Any) -> Text:
        """A number takes the reader's notation, a `Text` is translated, and a `str` is a name that stays as it is."""
        if parameters.keys() != self.formats.keys():
            raise TypeError(f"'{self.code}' takes {sorted(self.formats)}, not {sorted(parameters)}.")
        if not parameters:
            return self
        return Text(self, {name: _parameter(parameters[name], spec) for name, spec in self.formats.items()})


class Message(Phrase):
    """Declares a whole sentence about a record or a result. Wherever it is stored, it is a row of `notes` too.

    A problem's message gives its `remedy`, which may use the same parameters or more.
    """

    __slots__ = ()

    def __init__(
        self, code: str, weight: Weight, english: str, *, fr: str, remedy: str = "", fr_remedy: str = ""
    ) -> None:
        super().__init__(code, english, fr=fr)
        self.own_weight = weight
        if remedy:
            self.own_remedy = Phrase(f"{code}.remedy", remedy, fr=fr_remedy)
            self.formats = template.number_formats(english, remedy)


class Vocabulary(Mapping[str, Phrase]):
    """Declares the words for the values of a column or a setting, such as the soil classes.

    Each value has its French, or its English and French where the value itself does not read as English.
    """

    def __init__(self, name: str, words: Mapping[str, str | tuple[str, str]]) -> None:
        self.name = name
        self._phrases = {}
        for value, given in words.items():
            english, fr = (value.replace("_", " "), given) if isinstance(given, str) else given
            self._phrases[value] = Phrase(f"{name}.{value}", english, fr=fr)

    def __getitem__(self, value: str) -> Phrase:
        return self._phrases[value]

    def __iter__(self) -> Iterator[str]:
        return iter(self._phrases)

    def __len__(self) -> int:
        return len(self._phrases)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"Vocabulary({self.name!r})"

    def term(self, value: str) -> Text:
        """The words for a value; one that is not ours stays as it was typed."""
        return self._phrases[value] if value in self._phrases else verbatim(value)


class _Joined(Text):
    """Texts in a row. The phrase is what stands between them."""

    __slots__ = ("items",)

    def __init__(self, between: Phrase, items: tuple[Text, ...]) -> None:
        super().__init__(between, {})
        self.items = items

    @property
    def parts(self) -> tuple[Text, ...]:
        return self.items if self.phrase is BAR else (self,)

    @property
    def messages(self) -> tuple[Text, ...]:
        return tuple(said for item in self.items for said in item.messages)

    def wording(self, language: str) -> str:
        words = [str(item) if language == "en" else item.wording(language) for item in self.items]
        if self.phrase in (AND, OR):
            words = [COMMA.wording(language).join(words[:-1]), words[-1]]
        return self.phrase.wording(language).join(words)

    def changed(self, parameters_of: Callable[[Text], Mapping[str, Any]]) -> Text:
        return _Joined(self.phrase, tuple(item.changed(parameters_of) for item in self.items))

    def coded(self) -> str:
        return "\n".join(map(_coded_once, self.items)) if self.phrase is BAR else super().coded()

    def plain(self) -> list[Any]:
        return [self.code, [item.plain() for item in self.items]]

    def __repr__(self) -> str:
        return f"<{self.code} {list(self.items)}>"

    def __eq__(self, other: object) -> bool:
        if isinstance(other, _Joined):
            return self.phrase is other.phrase and self.items == other.items
        return isinstance(other, str) and str(self) == other

    __hash__ = Text.__hash__

    def __bool__(self) -> bool:
        return bool(self.items)


BAR = Phrase("joined.bar", " | ", fr=" | ")  # Between the notes that share a cell.
SPACE = Phrase("joined.space", " ", fr=" ")
LINE = Phrase("joined.line", "\n", fr="\n")
COMMA = Phrase("joined.comma", ", ", fr=", ")
SEMICOLON = Phrase("joined.semicolon", "; ", fr="\u00a0; ")
AND = Phrase("joined.and", " and ", fr=" et ")  # Before the last item; the others take commas.
OR = Phrase("joined.or", " or ", fr=" ou ")
NOTHING: Text = _Joined(BAR, ())
_VERBATIM = Phrase("verbatim", "{text}", fr="{text}")
_SYMBOLS = Phrase("symbols", "{formula}", fr="{formula}")


def verbatim(text: str) -> Text:
    """Words that are not ours, and are never translated: a name, a cell of a file, a library's error."""
    return _VERBATIM(text=text) if text else NOTHING


def as_text(value: Text | str) -> Text:
    """A sentence that has lost its code is a fault of ours. A test fails on it, while a user still gets its words."""
    if isinstance(value, Text):
        return value
    if value:
        warnings.warn(f"This text has no code, so it is neither translated nor in notes: {value}", RuntimeWarning, 2)
    return verbatim(value)


def symbols(formula: str) -> Text:
    """Symbols, units and figures with no word among them. Only the decimal mark follows the language."""
    return _SYMBOLS(formula=formula) if formula else NOTHING


def figure(value: float, spec: str = "g") -> Text:
    """A number as an item of a list."""
    return symbols(format(value, spec))


def joined(items: Iterable[Text | str | None], between: Phrase = COMMA) -> Text:
    """A list, or with `SPACE` a paragraph. A `str` is a name that stays as it is, and empty items are left out."""
    kept = tuple(verbatim(item) if isinstance(item, str) else item for item in items if item)
    if len(kept) < 2:
        return kept[0] if kept else NOTHING
    return _Joined(between, kept)


def gathered(*notes: Text | None) -> Text:
    """The notes that share a cell, each once."""
    parts = (part for text in notes if text for part in as_text(text).parts)
    return joined(dict.fromkeys(parts), BAR)


@cache
def declared() -> dict[str, Phrase]:
    """Every phrase and message, by its code."""
    for name in _DECLARING_PACKAGES:
        for module in pkgutil.walk_packages(importlib.import_module(name).__path__, f"{name}."):
            importlib.import_module(module.name)
    return _PHRASES


def decoded(coded: str) -> Text:
    """The inverse of `Text.coded`."""
    return joined(map(_decoded_part, coded.split("\n")), BAR) if coded else NOTHING


@lru_cache(maxsize=50_000)
def _coded_once(text: Text) -> str:
    return text.coded()


@lru_cache(maxsize=50_000)
def _decoded_part(line: str) -> Text:
    return _from_plain(*json.loads(line))


def _from_plain(code: str, content: dict[str, Any] | list[Any] | None = None) -> Text:
    phrase = _PHRASES.get(code) or declared()[code]
    if content is None:
        return phrase
    if isinstance(content, list):
        return joined((_from_plain(*item) for item in content), phrase)
    return Text(phrase, {name: _from_plain(*v) if isinstance(v, list) else v for name, v in content.items()})


def _parameter(value: Any, spec: str) -> Text | str | float:
    if isinstance(value, Text):
        return value
    if hasattr(value, "item"):  # A scalar of numpy.
        value = value.item()
    if isinstance(value, float):
        return template.as_shown(value, spec)
    return value if isinstance(value, int) and not isinstance(value, bool) else str(value)


class Declined(Exception):
    """One test, location or method gives no result. The reason is stored in its place, and the work goes on."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason
