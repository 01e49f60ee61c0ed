"""The hazards and assumptions of a case, and what its results lack, each once, and whether its answer rests on them."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from sondage.messages import Text, Weight, decoded
from sondage.messages.footing import WIDTH_NOT_JUDGED
from sondage.messages.pile.resistance import LENGTH_DECLINED
from sondage.messages.schedule import design as schedule
from sondage.store.database import Database
from sondage.store.layout import literal
from sondage.store.tables import case_tables
from sondage.store.tables.finite_elements import METHOD_NAME

_MOST_NAMED = 4
_MOST_WORDINGS = 3  # Of one message. Beyond that, one stands for all: that of a governing location if there is one.
_PRESSURE_TABLES = ("pressure_table", "site_pressure_table")
_SAID_BY_THE_CONCLUSION = ("case_conclusions", "verifications")
SAID_WITH_THE_FITS = ("findings", "correlations", "load_test_predictions", "soil_predictions")
# The reason that follows each of these stands on its own.
_LEAD_INS = (WIDTH_NOT_JUDGED, LENGTH_DECLINED, schedule.COLUMN_ON_UNSUITABLE_GROUND, schedule.COLUMN_UNJUDGED_HERE)
# The conclusion of a schedule says these, and each column that they concern has a hazard of its own.
_FAILURES_OF_COLUMNS = (schedule.COLUMN_FAILS, schedule.COLUMN_FAILS_HERE, schedule.FOUNDATIONS_OVERLAP)
Place = tuple[str, str]


@dataclass(frozen=True)
class Caution:
    text: Text
    weight: Weight
    decides: bool  # False if only methods or lengths that are there for comparison carry it.
    count: int  # Of the locations that carry it; 0 if it concerns none in particular.
    places: Sequence[Place]  # The first few.
    varies: bool = False  # Elsewhere it has other figures or names; `places` are then those of `text` itself.
    in_table_only: bool = False  # It concerns other depths or widths, in the table of allowable pressures.


def of_case(db: Database, case_name: str) -> list[Caution]:
    """Hazards first. Within a weight, those of a governing location lead, then those at the most locations."""
    governing = f"SELECT site, governing_location FROM case_conclusions WHERE case_name = {literal(case_name)}"
    return _each_once(db, _notes(case_name), governing)


def of_the_ground(db: Database, sites: Sequence[str], *, elsewhere: bool = False) -> list[Caution]:
    """The hazards of the records and the ground model at these sites; or `elsewhere`, and those that have no site."""
    here = f"list_contains([{', '.join(map(literal, sites))}]::VARCHAR[], coalesce(site, ''))"
    notes = f"""SELECT *, true AS decides FROM notes WHERE weight = 'hazard' AND case_name IS NULL
        AND subject NOT IN ({", ".join(map(literal, SAID_WITH_THE_FITS))}) AND {here} <> {elsewhere}"""
    return _each_once(db, notes, "SELECT '' AS site, '' AS governing_location LIMIT 0")


def _each_once(db: Database, notes: str, governing: str) -> list[Caution]:
    """Both are SQL: of the notes, and of the location that governs each site."""
    # The count of the whole code, then each wording.
    within_code = "whole DESC, in_table, governs DESC, n DESC, parameters"
    rows = db.rows(
        f"""WITH said AS (
            SELECT code, weight, parameters, site, location, decides, governs IS NOT NULL AS governs,
                subject IN ({", ".join(map(literal, _PRESSURE_TABLES))}) AS in_table
            FROM ({notes}) LEFT JOIN (
                SELECT site, governing_location AS location, true AS governs FROM ({governing})) USING (site, location)
            QUALIFY decides = bool_or(decides) OVER (PARTITION BY code)),
        counted AS (
            SELECT code, weight, decides, parameters, grouping(parameters) AS whole, bool_or(governs) AS governs,
                bool_and(in_table) AS in_table,
                count(DISTINCT (site, location)) FILTER (location IS NOT NULL) AS n,
                list_sort(list(DISTINCT [site, location]) FILTER (location IS NOT NULL))[:{_MOST_NAMED}] AS places
            FROM said GROUP BY GROUPING SETS ((code, weight, decides, parameters), (code, weight, decides)))
        SELECT code, weight, decides, parameters, n, places, in_table FROM counted
        QUALIFY row_number() OVER (PARTITION BY code ORDER BY {within_code}) <= {_MOST_WORDINGS + 2}
        ORDER BY weight = 'hazard' DESC, bool_or(governs) OVER (PARTITION BY code) DESC,
            max(n) OVER (PARTITION BY code) DESC, code, {within_code}"""
    )
    return [caution for _, its in groupby(rows, itemgetter(0)) for caution in _of_code(*its)]


def by_location(db: Database, case_name: str, wanted: str) -> dict[Place, list[Caution]]:
    """Those of each of the locations in the table `wanted`, hazards first."""
    rows = db.rows(
        f"""SELECT site, location, code, parameters, weight, bool_or(decides) FROM ({_notes(case_name)})
        SEMI JOIN {wanted} USING (site, location) GROUP BY site, location, code, parameters, weight
        ORDER BY site, location, weight = 'hazard' DESC, code, parameters"""
    )
    return {
        place: [Caution(_text(*row[2:4]), Weight(row[4]), row[5], 0, ()) for row in its]
        for place, its in groupby(rows, itemgetter(0, 1))
    }


def _of_code(whole: tuple, *wordings: tuple) -> Iterator[Caution]:
    code, weight, decides, _, count, _, in_table = whole
    varies = len(wordings) > _MOST_WORDINGS
    if varies:
        *_, parameters, _, places, _ = wordings[0]
        wordings = ((parameters, count, places, in_table),)
    for *_, parameters, count, places, in_table in wordings:
        yield Caution(_text(code, parameters), Weight(weight), decides, count, _places(places), varies, in_table)


def _places(pairs: Sequence[Sequence[str]] | None) -> list[Place]:
    return [(site, location) for site, location in pairs or ()]


def _text(code: str, parameters: str | None) -> Text:
    return decoded(f"[{json.dumps(code)},{parameters}]" if parameters else f"[{json.dumps(code)}]")


def _notes(case_name: str) -> str:
    """The SQL of the case's notes, less the remarks and the reasons for which methods were skipped.

    One `decides` if its method gives the answer or a deciding check at its location. So does one that names no method,
    and any where no method is chosen, since the reader then has only the methods' own results.
    Finite elements count too: they run only where they were asked for, as a check on the answer.
    """
    case = f"case_name = {literal(case_name)}"
    sources = [f"location_answers WHERE {case}", f"verifications WHERE {case} AND selected"]
    sources += [
        f'"{table.name}" WHERE {case} QUALIFY selected OR NOT bool_or(selected) OVER (PARTITION BY site, location)'
        for table in case_tables()
        if {"selected", "location", "method", "warnings"} <= set(table.names)
    ]
    deciding = " UNION ".join(f"SELECT site, location, method FROM {source}" for source in sources)
    return f"""WITH deciding AS ({deciding}), at_length AS ({_at_the_answers_length(case)})
        SELECT notes.*, (notes.method IS NULL OR notes.location IS NULL OR deciding.method IS NOT NULL
                OR notes.method = {literal(METHOD_NAME)}
                OR notes.site NOT IN (SELECT site FROM deciding WHERE method IS NOT NULL))
            AND coalesce(contains(at_length.coded, '"' || code || '"'), true) AS decides
        FROM notes LEFT JOIN deciding USING (site, location, method)
        LEFT JOIN at_length USING (subject, site, location, method)
        WHERE {case} AND (weight IN ('hazard', 'assumption') OR (weight = 'missing' AND subject <> 'skipped'))
            AND code NOT IN ({", ".join(literal(message.code) for message in (*_LEAD_INS, *_FAILURES_OF_COLUMNS))})
            AND subject NOT IN ({", ".join(map(literal, _SAID_BY_THE_CONCLUSION))})"""


def _at_the_answers_length(case: str) -> str:
    """The SQL for the codes that each table has at the length of pile that was chosen. Other lengths do not decide."""
    chosen = f"(SELECT site, location, answer AS length_m FROM location_answers WHERE {case} AND quantity = 'length')"
    return " UNION ALL ".join(
        f"""SELECT {literal(table.name)} AS subject, site, location, method,
            string_agg(coalesce(warnings_coded, '')) AS coded
        FROM "{table.name}" SEMI JOIN {chosen} USING (site, location, length_m) WHERE {case} GROUP BY ALL"""
        for table in case_tables()
        if {"location", "method", "length_m"} <= set(table.key) and "warnings" in table.worded
    )
