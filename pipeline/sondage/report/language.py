"""Translation. English is the key; `locales/<language>/*.toml` give the rest, with `{0}` for each variable part."""

import re
import tomllib
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from sondage.report.numbers import THIN_SPACE, Notation
from sondage.store.schema import SEPARATOR

SLOT = re.compile(r"\{(\d+)(!s)?\}")
_DECIMAL_MARKS = {"en": ".", "fr": ","}
_BETWEEN_WARNINGS = re.compile(r"(?<!') \| | \| (?!')")  # But not where a description quotes the separator.
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?=[^\sa-z])")
_NUMBER = re.compile(r"(?<![\w./,])(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))?(?![\w/]|[.,]\d)")
_QUOTED = re.compile(r"""((?<!\w)'[^']*'(?!\w)|"[^"]*"|`[^`]*`)""")
_RANGE = re.compile(r"(?<=\d) to (?=-?\d)")
_WORD = re.compile(r"[^\W\d]+")
_IDENTIFIER = re.compile(r"[a-z]+(_[a-z]{3,})*")
_CLAUSE = re.compile(r"\b(?:[a-z']+ ){5}[a-z']+\b")
_PROSE = re.compile(r"\b[a-z]{4,} [a-z]{2,}\b|\b[a-z]{2,} [a-z]{4,}\b")


@cache
def catalogue(language: str, *, of_pages: bool) -> dict[str, str]:
    """The entries of the pages' own texts, or those of every subject whose texts are stored in the database."""
    folder = files(__package__) / "locales" / language
    entries: dict[str, str] = {}
    for file in sorted(folder.iterdir(), key=lambda file: file.name) if folder.is_dir() else ():
        if file.name.endswith(".toml") and (file.name == "report.toml") == of_pages:
            entries |= tomllib.loads(file.read_text(encoding="utf-8"))
    return entries


@dataclass(frozen=True)
class _Template:
    pattern: re.Pattern[str]
    slots: tuple[str, ...]
    translation: str
    fixed_length: int


class Locale:
    """The words and the number notation of one language. Call it for a text of the pages; see also `stored`."""

    def __init__(self, language: str = "en", entries: dict[str, str] | None = None) -> None:
        self.language = language
        self.number = Notation(_DECIMAL_MARKS[language])
        self.missing: set[str] = set()
        subjects = catalogue(language, of_pages=False) if entries is None else entries
        self._entries = subjects | catalogue(language, of_pages=True)
        self._exact = {_bare(key): _unstopped(text) for key, text in self._entries.items() if not SLOT.search(key)}
        self._templates = _index_templates(subjects)  # Those of the pages, such as "{0} to {1}", would match anything.
        self._translate_once = lru_cache(maxsize=20_000)(self._translate)

    def __reduce__(self) -> tuple[type["Locale"], tuple[str]]:
        """A worker builds its own from the catalogue."""
        return Locale, (self.language,)

    def __call__(self, text: str, *parts: object) -> str:
        if self._entries and text not in self._entries:
            self.missing.add(text)
        shown = [self.number(part) if isinstance(part, int | float) else str(part) for part in parts]
        return SLOT.sub(lambda slot: shown[int(slot[1])], self._entries.get(text, text))

    def count(self, number: int, one: str, many: str, *parts: object) -> str:
        singular = number == 1 or (number == 0 and self.language == "fr")
        return self(one if singular else many, number, *parts)

    def span(self, low: float | None, high: float | None, digits: int = 3) -> str:
        if low is None or high is None:
            return ""
        ends = self.number.significant(low, digits), self.number.significant(high, digits)
        return ends[0] if ends[0] == ends[1] else self("{0} to {1}", *ends)

    def figures(self, text: str) -> str:
        """The text with its numbers in this notation. What is quoted was typed by the user, or is to be."""
        if not self._entries:
            return text
        pieces = _QUOTED.split(text)
        pieces[::2] = [
            _NUMBER.sub(self._renumber, _RANGE.sub(self("{0} to {1}", "", ""), piece)) for piece in pieces[::2]
        ]
        return "".join(pieces)

    def formula(self, text: str) -> str:
        """A stored text that needs no entry if it has only symbols."""
        if not self._entries:
            return text
        return self.stored(text) if _PROSE.search(text) else self._match(text) or self.figures(text)

    def stored(self, text: str) -> str:
        """Translate a finished English text from the database, by matching it against the catalogue's templates."""
        if not self._entries:
            return text
        return SEPARATOR.join(self._translate_once(part) for part in _BETWEEN_WARNINGS.split(text))

    def code(self, text: str) -> str:
        """A stored text that may be an identifier, such as `pacheco_silva`, in words."""
        shown = self.stored(text)
        if not _IDENTIFIER.fullmatch(shown):
            return shown
        return " ".join(_SPELLINGS.get(word, word) for word in shown.split("_"))

    def term(self, text: str) -> str:
        """Translate a word that may be ours (`clay`) or the user's, which then stays as typed."""
        found = self._exact.get(_bare(text))
        return text if found is None else _dressed(found, like=text)

    def _translate(self, text: str) -> str:
        sentences = _SENTENCE_END.split(text)
        done = []
        while sentences:
            size, found = self._opening(sentences)
            if found is None and re.search("[A-Za-z][a-z]{2}", sentences[0]):
                self.missing.add(sentences[0])
            done.append(sentences[0] if found is None else found)
            del sentences[:size]
        return " ".join(done)

    def _opening(self, sentences: list[str]) -> tuple[int, str | None]:
        """How many of the first sentences one entry covers, and their translation."""
        sizes = range(1, len(sentences) + 1)
        # A slot could swallow the following sentences, so it runs over a stop only as a last resort.
        for size, loose in [*((size, False) for size in reversed(sizes)), *((size, True) for size in sizes[1:])]:
            found = self._match(" ".join(sentences[:size]), loose=loose)
            if found is not None:
                return size, found
        return 1, None

    def _match(self, text: str, *, loose: bool = True) -> str | None:
        bare = _unstopped(text)
        if _bare(text) in self._exact:
            return _dressed(self._exact[_bare(text)], like=text)
        words = dict.fromkeys(["", *_WORD.findall(bare.lower())])
        candidates = [template for word in words for template in self._templates.get(word, ())]
        for template in sorted(candidates, key=lambda template: -template.fixed_length):
            match = template.pattern.fullmatch(bare)
            if match and (loose or not any(_SENTENCE_END.search(part) for part in match.groups())):
                filled = self._fill(template.translation, dict(zip(template.slots, match.groups(), strict=True)))
                if any(
                    clause in filled for part in match.groups() for clause in _CLAUSE.findall(_QUOTED.sub("", part))
                ):
                    continue  # The template fits by chance, and would leave half of the sentence in English.
                return _dressed(filled, like=text, keep_case=template.translation.startswith("{"))
        return None

    def _fill(self, translation: str, parts: dict[str, str]) -> str:
        return SLOT.sub(lambda slot: parts[slot[1]] if slot[2] else self._part(parts[slot[1]]), translation)

    def _part(self, text: str) -> str:
        found = self._match(text)
        if found is not None:
            return found
        for separator in ("; ", ", "):
            if separator in text and not _QUOTED.search(text):
                return separator.join(self._part(item) for item in text.split(separator))
        if _PROSE.search(_QUOTED.sub("", text)):
            self.missing.add(text)
        return self.figures(text)

    def _renumber(self, match: re.Match[str]) -> str:
        return match[1].replace(",", THIN_SPACE) + (self.number.decimal_mark + match[2] if match[2] else "")


def _index_templates(entries: dict[str, str]) -> dict[str, list[_Template]]:
    """Templates by their longest whole word, so that a text is tried against few of them."""
    index = defaultdict(list)
    for key, translation in entries.items():
        pieces = SLOT.split(_unstopped(key))
        fixed, slots = pieces[::3], tuple(pieces[1::3])
        if not slots or not "".join(fixed).strip():
            continue
        pattern = re.compile("(.+?)".join(map(re.escape, fixed)), re.IGNORECASE | re.DOTALL)
        words = [word for word in _WORD.findall("_".join(fixed).lower()) if "_" not in word]
        template = _Template(pattern, slots, _unstopped(translation), len("".join(fixed)))
        index[max(words, key=len, default="")].append(template)
    return index


def _unstopped(text: str) -> str:
    return text.strip().removesuffix(".")


def _bare(text: str) -> str:
    text = _unstopped(text)
    return text[:1].lower() + text[1:]


def _dressed(translation: str, *, like: str, keep_case: bool = False) -> str:
    """Give a translation the opening capital and the full stop of its original."""
    first = translation.partition(" ")[0]
    if not keep_case and _is_plain_word(first):
        translation = (first[0].upper() if like[:1].isupper() else first[0].lower()) + translation[1:]
    return translation + ("." if like.rstrip().endswith(".") else "")


_SYMBOLS = frozenset({"qd", "rd", "qc", "pl", "pf", "cu", "cc", "cs", "cv", "kp", "qs"})
_SURNAMES = frozenset({"ménard", "priebe", "casagrande", "boone", "becker", "pacheco", "silva", "rahmani", "sanglerat"})
_SPELLINGS = {name: name.capitalize() for name in _SURNAMES} | {"sls": "SLS", "uls": "ULS", "gaussian": "Gaussian"}


def _is_plain_word(word: str) -> bool:
    """False for symbols and names, whose case carries meaning."""
    plain = re.fullmatch(r"[A-Za-zÀ-ÿ][a-zà-ÿœ’'-]+[,:]?|[Àà]", word) is not None
    return plain and word.lower().rstrip(",:") not in _SYMBOLS | _SURNAMES


def capitalised(text: str) -> str:
    return text[0].upper() + text[1:] if _is_plain_word(text.partition(" ")[0]) else text
