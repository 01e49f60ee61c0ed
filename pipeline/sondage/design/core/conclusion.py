"""One answer for each site, drawn from what a case found at each of its locations."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from sondage.design.core.context import CaseContext
from sondage.ground import Profiles
from sondage.messages import NOTHING, Text, Weight, gathered
from sondage.messages import conclusion as say
from sondage.messages.design import SYNTHETIC_SITE
from sondage.messages.notes import Notes
from sondage.messages.verification import UNSUITABLE_GROUND
from sondage.store.schema import Table
from sondage.store.tables.conclusions import LOCATION_ANSWERS
from sondage.store.tables.verifications import VERIFICATIONS

PLACE = ["site", "location"]
_MOST_NAMED = 4
_FLAGS = ("hopeless", "unsuitable", "incomplete", "cut_short", "preliminary")
_CHECK_COLUMNS = ("limit_state", "combination", "effect", "resistance", "unit", "utilisation", "partial_factor")
_SETTLEMENT_COLUMNS = ("pressure_kpa", "settlement_mm", "lower_mm", "upper_mm")
_ANSWER_COLUMNS = ("answer", "lower", "upper", "method", "context", "warnings", *_FLAGS)


@dataclass(frozen=True, eq=False)
class CaseTables:
    """The rows that a case has just given, and what it ran on. A table or a column that it left out is empty."""

    given: Mapping[Table, pd.DataFrame]
    profiles: Profiles
    context: CaseContext

    @property
    def places(self) -> pd.DataFrame:
        return self.profiles.locations.astype(dict.fromkeys(PLACE, object))

    def __getitem__(self, table: Table) -> pd.DataFrame:
        rows = self.given.get(table, pd.DataFrame()).reindex(columns=table.names)
        flags = {column.name: is_true(rows[column.name]) for column in table.columns if column.sql_type == "BOOLEAN"}
        return rows.assign(**flags).astype({c.name: object for c in table.columns if c.sql_type == "VARCHAR"})

    @property
    def deciding_checks(self) -> pd.DataFrame:
        checks = self[VERIFICATIONS]
        return checks[checks["selected"]]


@dataclass(frozen=True, eq=False)
class Answers:
    """What a case answers at each location. Each kind of case gives them from its own tables.

    `rows` has the site, the location and the `answer`. Where a location has several, the worst counts. It may also
    have the answer's `method`, `context`, `warnings`, and band from `lower` to `upper`, and five flags: `hopeless`
    where nothing works, `unsuitable` where that is for the nature of the ground, `incomplete` where a check that is due
    could not be made, `cut_short` where a smaller size fails and the records cannot judge the site's, and
    `preliminary`.
    """

    quantity: str  # A key of `say.QUANTITIES`.
    unit: str
    rows: pd.DataFrame
    checks: pd.DataFrame  # The rows of `verifications` that decide.
    lowest_governs: bool = False
    is_size: bool = False  # Then the worst answer governs, since each location is used to the full at its own.
    remarks: Text = NOTHING
    settlements: pd.DataFrame | None = None  # A row of `settlements` for each location, to give beside its answer.
    places: pd.DataFrame | None = None  # The locations that count, for a case that is meant to run at only some.


def is_true(column: pd.Series) -> np.ndarray:
    return np.asarray(column.to_numpy(dtype=object, na_value=False), dtype=bool)


def says(texts: pd.Series, *messages: Any) -> np.ndarray:
    return Notes.of(texts.to_numpy(dtype=object)).says(*messages)


def among(rows: pd.DataFrame, others: pd.DataFrame) -> np.ndarray:
    """Which rows are at a location that has some of the others."""
    places = set(zip(others["site"], others["location"], strict=True))
    return np.array([place in places for place in zip(rows["site"], rows["location"], strict=True)], dtype=bool)


def location_answers(found: pd.DataFrame, answers: Answers) -> pd.DataFrame:
    """The rows of `location_answers`, less the name of the case. `found` comes from `by_location`."""
    rows = found.assign(
        verdict=np.select([found["fails"], found["passes"]], ["fails", "passes"], "no answer"),
        limit_state=np.where(found["unsuitable"], UNSUITABLE_GROUND, found["limit_state"].astype(object)),
        quantity=answers.quantity,
        unit=answers.unit,
        context=Notes.of(found["context"].to_numpy(dtype=object)).text,
    )
    if answers.settlements is not None:
        rows = rows.merge(answers.settlements[[*PLACE, *_SETTLEMENT_COLUMNS]], on=PLACE, how="left")
    return rows[[name for name in LOCATION_ANSWERS.names if name in rows]]


def conclusions(found: pd.DataFrame, answers: Answers) -> pd.DataFrame:
    """The rows of `case_conclusions`, less the name of the case. `found` comes from `by_location`."""
    found = found.assign(hazardous=found["passes"] & found["warnings"].map(is_hazard).astype(bool))
    worst = _first_of_site(found.dropna(subset="answer"), ["severity", "demand"])
    governing = _first_of_site(found[found["fails"] | found["passes"]], _precedence(answers))
    sites = found.groupby("site", sort=False)
    counts = sites[["passes", "fails", "incomplete", "cut_short", "preliminary", "hazardous", "synthetic"]].sum()
    rows = pd.DataFrame(
        {
            "verdict": np.select([counts["fails"] > 0, counts["passes"] > 0], ["fails", "passes"], "no answer"),
            "governing_location": governing["location"],
            "quantity": answers.quantity,
            **{name: worst[name] for name in ("answer", "lower", "upper", "method", "context")},
            "unit": answers.unit,
            "answer_location": worst["location"],
            **{name: governing[name] for name in ("limit_state", "combination", "utilisation")},
            "locations": sites.size(),
            "passing": counts["passes"],
            "failing": counts["fails"],
            "unanswered": sites.size() - counts["passes"] - counts["fails"],
        },
        index=counts.index,
    )
    context = Notes.of(rows["context"].to_numpy(dtype=object)).text
    return rows.assign(context=context, warnings=_warnings(found, counts, rows, answers).text).reset_index()


def by_precedence(places: pd.DataFrame, answers: Answers) -> pd.DataFrame:
    """The site and name of each location that has a verdict or an answer. At each site, the first governs."""
    found = by_location(places, answers)
    found = found.assign(judged=found["fails"] | found["passes"])
    found = found[found["judged"] | found["answer"].notna()]
    return found.sort_values(["judged", *_precedence(answers)], ascending=False, kind="stable")[PLACE]


def _precedence(answers: Answers) -> list[str]:
    return ["fails", "severity", "demand"] if answers.is_size else ["fails", "demand", "severity"]


def named(names: list[str]) -> str:
    """The first few names, in the order given, and how many more there are."""
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{more})" if more > 0 else "")


def by_location(places: pd.DataFrame, answers: Answers) -> pd.DataFrame:
    """Each of `places` with its worst answer, its worst check, and whether it `passes` or `fails`, if either."""
    rows = answers.rows.reindex(columns=[*PLACE, *_ANSWER_COLUMNS])
    rows = rows.assign(**{name: is_true(rows[name]) for name in _FLAGS}, answer=rows["answer"].astype(np.float64))
    rows["severity"] = -rows["answer"] if answers.lowest_governs else rows["answer"]
    rows = rows.sort_values(["hopeless", "severity"], ascending=False, kind="stable").drop_duplicates(PLACE)
    checks = answers.checks.reindex(columns=[*PLACE, *_CHECK_COLUMNS]).rename(columns={"unit": "check_unit"})
    checks = checks.assign(broken=~answers.checks["passes"], demand=checks["utilisation"].astype(np.float64))
    checks["demand"] = checks["demand"].fillna(checks["broken"].map({True: np.inf, False: 0.0}))
    checks = checks.sort_values(["broken", "demand"], ascending=False, kind="stable").drop_duplicates(PLACE)

    found = places[[*PLACE, "synthetic"]].astype(dict.fromkeys(PLACE, object))
    for part in (rows, checks):
        found = found.merge(part.astype(dict.fromkeys(PLACE, object)), on=PLACE, how="left")
    found = found.assign(**{name: is_true(found[name]) for name in (*_FLAGS, "broken")})
    found["fails"] = found["hopeless"] | found["broken"]
    found["incomplete"] &= ~found["fails"] & ~found["cut_short"]
    has_result = found["answer"].notna() | found["demand"].notna()
    found["passes"] = has_result & ~found[["fails", "incomplete", "cut_short"]].any(axis=1)
    found["preliminary"] &= found["passes"]
    found["demand"] = found["demand"].astype(np.float64).mask(found["hopeless"] & ~found["broken"], np.inf)
    if answers.is_size:
        found["severity"] = found["severity"].mask(found["fails"] & found["answer"].isna(), np.inf)
    return found


def _first_of_site(found: pd.DataFrame, order: list[str]) -> pd.DataFrame:
    """Indexed by site. Among equals, the first location is taken."""
    return found.sort_values(order, ascending=False, kind="stable").drop_duplicates("site").set_index("site")


def is_hazard(text: object) -> bool:
    return isinstance(text, Text) and text.weight is Weight.HAZARD


def _warnings(found: pd.DataFrame, counts: pd.DataFrame, rows: pd.DataFrame, answers: Answers) -> Notes:
    def names(flag: str) -> np.ndarray:
        chosen = found[found[flag]].sort_values("demand", ascending=False, kind="stable")
        listed: dict[str, list[str]] = {site: [] for site in counts.index}
        for site, location in zip(chosen["site"], chosen["location"], strict=True):
            listed[site].append(location)
        return np.array([named(its) for its in listed.values()], dtype=object)

    notes = Notes(len(rows)).add(counts["synthetic"] > 0, SYNTHETIC_SITE)
    total = rows["locations"]
    failure = say.NOTHING_WORKS_AT if answers.is_size else say.CHECK_FAILS_AT
    for flag, message in (
        ("fails", failure),
        ("cut_short", say.CUT_SHORT_AT),
        ("hazardous", say.PASSES_WITH_HAZARD),
        ("incomplete", say.CHECK_NOT_MADE_AT),
        ("preliminary", say.PRELIMINARY_AT),
    ):
        if counts[flag].any():
            notes.add(counts[flag] > 0, message, count=counts[flag], total=total, names=names(flag))
    notes.add(answers.is_size & (counts["fails"] > 0) & rows["answer"].notna(), say.SIZE_HOLDS_ELSEWHERE)
    silent = rows["unanswered"] - counts["incomplete"] - counts["cut_short"]
    notes.add(silent > 0, say.NO_ANSWER_AT, count=silent, total=total)
    return notes.merge(gathered(answers.remarks), rows["verdict"] != "no answer")
