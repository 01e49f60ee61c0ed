"""Puts declared words, and the texts that the database stores as codes, into the reader's language."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial

from sondage import catalogue
from sondage.messages import Text, Vocabulary, Words
from sondage.messages.footing import SIZING_METHOD_NOT_NAMED
from sondage.messages.numbers import Notation
from sondage.messages.report import common
from sondage.messages.report.shipped import SHIPPED_TEXTS
from sondage.messages.template import filled, in_notation

_DECIMAL_MARKS = {"en": ".", "fr": ","}
_SHIPPED = {words.english: words for words in SHIPPED_TEXTS}


@dataclass(frozen=True)
class Locale:
    """The words and the number notation of one language."""

    language: str = "en"

    @cached_property
    def number(self) -> Notation:
        return Notation(_DECIMAL_MARKS[self.language])

    def __call__(self, said: Text | Words | None, /, **parameters: Text | str | float) -> str:
        """The wording of a text, or of one of the pages' phrases with its parameters. None gives the empty string."""
        if not said:
            return ""
        if isinstance(said, Words):
            return said.wording(self.language)
        if not parameters:
            return _wording(said, self.language)
        phrase = said.phrase
        values = {name: _PageNumber(v) if isinstance(v, int | float) else v for name, v in parameters.items()}
        return filled(phrase.english if self.language == "en" else phrase.fr, values, phrase.formats, self.language)

    def term(self, vocabulary: Vocabulary | None, value: str | None) -> str:
        """The words for a stored value. One that the vocabulary lacks is the user's, and stays as it is."""
        return self(vocabulary[value]) if vocabulary and value and value in vocabulary else value or ""

    def unit(self, unit: str | None) -> str:
        return self.term(common.UNITS, unit)

    def users_text(self, text: str | None) -> str:
        """A user's own words stay as they are, unless they are exactly those of the project that ships with sondage."""
        return self(_SHIPPED[text]) if text in _SHIPPED else text or ""

    def figures(self, text: str) -> str:
        """The value of a setting, with the reader's decimal mark."""
        return in_notation(text, self.language)

    def span(self, low: float | None, high: float | None, digits: int = 3) -> str:
        if low is None or high is None:
            return ""
        start, end = self.number.significant(low, digits), self.number.significant(high, digits)
        return start if start == end else self(common.SPAN, low=start, high=end)


class _PageNumber(float):
    """A number that a template shows as the tables do. The template then gives it the reader's decimal mark."""

    def __format__(self, spec: str) -> str:
        return Notation()(float(self))


@lru_cache(maxsize=20_000)
def _wording(text: Text, language: str) -> str:
    return text.changed(partial(_method_title, language)).wording(language)


def _method_title(language: str, text: Text) -> dict[str, str]:
    """A message names a method as the settings do. A page gives its title, unless the message says what to type."""
    title = _method_titles().get(text.parameters.get("method", ""))
    if title is None or text.phrase is SIZING_METHOD_NOT_NAMED:
        return {}
    return {"method": common.QUOTED(text=title.wording(language)).wording(language)}


@cache
def _method_titles() -> dict[str, Words]:
    """Kinds that share a name mean much the same by it, and the first one's title serves."""
    return {method.name: method.title for kind in reversed(catalogue.kinds()) for method in kind.methods}
