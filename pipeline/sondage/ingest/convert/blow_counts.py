"""An SPT as drillers write it: `N=17`, `4/5/6`, `2,3/4,4,5,6`, `12-50/75mm`, `WOH` or `1/45cm`."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import pyarrow as pa

from sondage.ingest.contract import Cells
from sondage.ingest.convert import units
from sondage.ingest.convert.cells import IN_DOUBT, REFUSAL, as_text, distinct

TEST_M = 0.3
LEAST_REFUSAL = 25  # Fewer blows over a length with no unit may as well be two drives, or very soft ground.
MOST_BLOWS = 100  # In one drive. A date that a spreadsheet made of 4/5/6 has more.
# Of the drives of a test, those that make N: three or four of 150 mm, or six of 75 mm.
COUNTED = {3: slice(1, 3), 4: slice(1, 3), 6: slice(2, 6)}
FULL_DRIVES = {3: ("15", "150", "6"), 4: ("15", "150", "6"), 6: ("75", "7.5", "3")}
_OWN_WEIGHT = r"(?:w\.?o?\.?[hr]\.?|hw|rw|sw|p\.?[ph]\.?|self[ -]?weight|peso pr[oó]pr?io)"
_SUNK = re.compile(rf"{_OWN_WEIGHT}(?: ?/ ?\d+ ?(?:[cm]m|in|\")?)?", re.IGNORECASE)
_TOTAL = re.compile(
    r"(?:[^=]*[\s(])?N(?:[ _]?spt)? ?[=:] ?(?P<total>[^()]+)(?:\(.*\)|\))?|(?P<first>\d+) ?\([\d\s,;/+-]{5,}\)",
    re.IGNORECASE,
)
_DRIVE = re.compile(r"(?P<blows>\d{1,3})(?: ?(?:/|for) ?(?P<length>\d+(?:\.\d+)?) ?(?P<unit>[cm]m|in|\"|'')?)?")


class Drive(NamedTuple):
    blows: int
    is_whole: bool


def in_plain_notation(cells: Cells) -> Cells:
    codes, texts = distinct(cells.values)
    if not pa.types.is_string(texts.type) and not pa.types.is_large_string(texts.type):
        return cells
    plain = pa.array([text and plain_count(text) for text in texts.to_pylist()], pa.string())
    return replace(cells, values=plain.take(pa.array(codes)))


@lru_cache(maxsize=16_384)
def plain_count(cell: str) -> str:
    """As a number, or as a refusal such as `50 (R)`. Any other cell is given back."""
    text = as_text(cell)[:100]
    if total := _TOTAL.fullmatch(text):
        text = (total["total"] or total["first"]).strip()
    if _SUNK.fullmatch(text):
        return "0"
    if (one := _DRIVE.fullmatch(text)) and one["length"]:
        return _over_a_length(text, one)
    for separators in (r"\s*[-–+;,]\s*|(?<=[\dmn\"HRhr])\s+(?=[\dWw])", r"\s*[,/]\s*"):
        pieces = re.split(separators, text.strip("()"))
        if (count := _from_drives(pieces)) is not None:
            return count
    return IN_DOUBT + text if text.count("/") > 1 else text


def _over_a_length(text: str, drive: re.Match[str]) -> str:
    unit = {'"': "in", "''": "in"}.get(drive["unit"], drive["unit"])
    if not unit:
        return text if int(drive["blows"]) >= LEAST_REFUSAL else IN_DOUBT + text
    length_m = float(drive["length"]) * (units.factor(unit, "m") or 1)
    is_soft = length_m >= TEST_M and int(drive["blows"]) < LEAST_REFUSAL
    return (
        f"{round(int(drive['blows']) * TEST_M / length_m)}" if is_soft else f"{drive['blows']}/{drive['length']}{unit}"
    )


def _from_drives(pieces: list[str]) -> str | None:
    """None unless these are the drives of a whole test, or of one that stopped on a refusal."""
    planned = len(pieces) if len(pieces) in COUNTED else 3 if len(pieces) == 2 else 6
    given = [piece for piece in pieces if piece]
    if not 1 < len(pieces) <= planned or not given or pieces[: len(given)] != given:
        return None
    drives = [_drive(piece, planned) for piece in given]
    known = [drive for drive in drives if drive is not None]
    if len(known) < len(drives) or not all(drive.is_whole for drive in known[:-1]):
        return None
    counted = known[COUNTED[planned]]
    total = sum(drive.blows for drive in counted)
    if len(known) >= COUNTED[planned].stop and all(drive.is_whole for drive in counted):
        return str(total)
    stopped = not known[-1].is_whole or (known[-1].blows >= 50 and len(pieces) == planned)
    return f"{total or known[-1].blows or ''} (R)".strip() if stopped else None


def _drive(piece: str, planned: int) -> Drive | None:
    if _SUNK.fullmatch(piece):
        return Drive(0, is_whole=True)
    if REFUSAL.fullmatch(piece):
        return Drive(0, is_whole=False)
    if not (found := _DRIVE.fullmatch(piece)) or int(found["blows"]) > MOST_BLOWS:
        return None
    blows = int(found["blows"])
    if found["length"] in (None, *FULL_DRIVES[planned]) and (blows < 50 or not found["length"]):
        return Drive(blows, is_whole=True)
    if planned < 6 and found["unit"] in (None, "cm") and 12 < float(found["length"]) < 19:  # As Brazilian logs give it.
        return Drive(blows, is_whole=blows < 50)
    return Drive(blows, is_whole=False) if blows >= LEAST_REFUSAL or found["unit"] else None
