"""Text in a form in which spellings can be compared."""

import re
import unicodedata

GREEK = str.maketrans(
    {"σ": " sigma ", "γ": " gamma ", "φ": " phi ", "ϕ": " phi ", "α": " alpha ", "ε": " epsilon ", "δ": " delta "}
)
_WORD = re.compile(r"[^\W_]+")


def words(text: str) -> str:
    """Lower case, no accents, single spaces for punctuation: `Résistance_de pointe` is `resistance de pointe`."""
    plain = text.casefold()
    if not plain.isascii():
        decomposed = unicodedata.normalize("NFKD", plain.translate(GREEK).replace("œ", "oe"))
        plain = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return " ".join(_WORD.findall(plain))
