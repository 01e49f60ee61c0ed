"""The condition of a specimen, from the words that laboratories use for it."""

import re
from functools import lru_cache

from sondage.ingest.text import words

# In order: "undisturbed" and "non remanié" hold the words of their opposites.
_CONDITIONS = {
    "unsuitable": r"\b(?:unsuit|not suit|inexploit)",
    "remoulded": r"(?<!non )(?<!not )\b(?:re ?mou?ld|re ?compact|compacte|re ?constit|remani|slurr)|^(?:rem|rm|r)$",
    "undisturbed": r"\b(?:un ?dis|not disturb|not remou?ld|non remani|intact|natural)|^(?:u|ud|und)$",
    "disturbed": r"\bdisturb|^d$",
}


@lru_cache(maxsize=4096)
def known_condition(text: str) -> str | None:
    """`undisturbed` for "UNDIST" and "non remanié"; None where the words name no condition."""
    plain = words(text)
    return next((name for name, pattern in _CONDITIONS.items() if re.search(pattern, plain)), None)
