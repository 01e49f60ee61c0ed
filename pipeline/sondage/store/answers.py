"""What a case concludes, as one sentence. The terminal, the pages and the PDF all say it in these words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from sondage.messages import COMMA, NOTHING, SEMICOLON, Phrase, Text, decoded, gathered, joined, symbols
from sondage.messages import conclusion as say
from sondage.messages.design import AT_PRESSURE, SYNTHETIC_SITE
from sondage.messages.template import THIN_SPACE
from sondage.messages.verification import COMBINATIONS, LIMIT_STATES
from sondage.store.database import Database
from sondage.store.layout import literal

ANSWERED = "answered"  # The verdict of a case that sets no load against a limit. It is not said to pass.
_SIZES = ("width", "length")
_JUDGED_BY_SAFETY_FACTOR = ("punching", "stability")
_UNSUITABLE = "unsuitable_ground"
_MOST_NAMED = 4
_CHECK = ("limit_state", "combination", "effect", "resistance", "check_unit", "utilisation", "partial_factor")
_VERDICT = f"if(verdict = 'passes' AND contains(warnings_coded, '{say.NOTHING_TO_VERIFY.code}'), '{ANSWERED}', verdict)"
Row = Mapping[str, Any]


@dataclass(frozen=True)
class Conclusion:
    """The answer of one case at one site."""

    site: str
    verdict: str  # passes, fails, no answer, or ANSWERED.
    sentence: Text
    governing_location: str | None
    warnings: Text  # Less those that the sentence says, and that of synthetic data, which every result carries.


def verdict_words(verdict: str) -> Text:
    return say.ANSWERED if verdict == ANSWERED else say.VERDICTS[verdict]


def verdict_counts(db: Database, case_name: str) -> dict[str, int]:
    """How many sites have each verdict, the failure first."""
    return dict(
        db.rows(
            f"SELECT {_VERDICT} AS said, count(*) FROM case_conclusions WHERE case_name = {literal(case_name)} "
            "GROUP BY said ORDER BY said = 'fails' DESC, said = 'no answer', said"
        )
    )


def tally(counts: Mapping[str, int]) -> Text:
    """Such as "Fails at 2 sites, passes at 7 sites." """
    parts = (say.VERDICT_AT_SITES(verdict=verdict_words(verdict), count=count) for verdict, count in counts.items())
    return say.SENTENCE(text=joined(parts))


def conclusions(db: Database, case_name: str, most: int) -> list[Conclusion]:
    """Those of the first sites: where the case fails worst, then where it passes, then where it has no answer."""
    case = f"case_name = {literal(case_name)}"
    first = (
        f"SELECT * REPLACE ({_VERDICT} AS verdict) FROM case_conclusions WHERE {case} "
        "ORDER BY verdict = 'fails' DESC, verdict = 'no answer', utilisation DESC NULLS FIRST, failing DESC, site "
        f"LIMIT {most}"
    )
    sites = db.records(first)
    places: dict[str, dict[str, Row]] = {row["site"]: {} for row in sites}
    for row in db.records(
        f"SELECT * FROM location_answers JOIN (SELECT site, governing_location, answer_location FROM ({first})) "
        f"USING (site) WHERE {case} QUALIFY verdict = 'fails' OR location IN (governing_location, answer_location) "
        "OR row_number() OVER (PARTITION BY site ORDER BY settlement_mm DESC NULLS LAST, location) = 1 "
        "ORDER BY site, utilisation DESC NULLS FIRST, location"
    ):
        places[row["site"]][row["location"]] = row
    if case_name in scheduled_cases(db):
        return [_of_schedule(row) for row in sites]
    return [_of_site(row, places[row["site"]]) for row in sites]


def scheduled_cases(db: Database) -> set[str]:
    return {name for (name,) in db.rows("SELECT case_name FROM case_inputs WHERE name = 'schedule'")}


def has_pairs_to_make(db: Database) -> bool:
    """Whether there are probings and specimens, so that it matters how many of them are paired."""
    return bool(db.rows("SELECT 1 FROM probes LIMIT 1") and db.rows("SELECT 1 FROM pairs LIMIT 1"))


def rests_on_calibration(db: Database) -> bool:
    """Whether the calibration in use bears on the project: it has probings or comparisons, or another test."""
    sources = ("probes", "settlement_pairs", "calibrations WHERE test <> 'dpt'")
    return any(db.rows(f"SELECT 1 FROM {source} LIMIT 1") for source in sources)


def at_location(row: Row) -> Text:
    """The sentence for a row of `location_answers`, whose context is a text."""
    parts = [_answer(row, row["context"])]
    if row["verdict"] == "fails" and row["limit_state"] == _UNSUITABLE:
        return say.SENTENCE(text=joined([*parts, say.UNSUITABLE], SEMICOLON))
    if row["verdict"] == "fails" and row["answer"] is None and row["quantity"] in _SIZES:
        parts = [say.NO_SIZE(quantity=say.QUANTITIES[row["quantity"]])]
    if row["limit_state"]:
        parts.append(_with_figures(say.WORST_CHECK(limit_state=LIMIT_STATES.term(row["limit_state"])), row))
    return say.SENTENCE(text=joined([*parts, _settlement(row)], SEMICOLON) or say.NO_ANSWER)


def _of_site(site: Row, places: Mapping[str, Row]) -> Conclusion:
    failing = [row for row in places.values() if row["verdict"] == "fails"]
    unsuitable = [row for row in failing if row["limit_state"] == _UNSUITABLE]
    is_sought = site["quantity"] in _SIZES and all(row["answer"] is None for row in failing)
    # A size that was sought is set by a location where one works. The failures are then counted after it.
    location = site["answer_location"] if is_sought else site["governing_location"]
    answer = _answer(site, decoded(site["context_coded"] or ""), site["answer_location"], location)
    governing = _governing(places[location]) if location in places else None
    clauses = [joined([answer, governing], SEMICOLON if failing and not is_sought else COMMA)]
    failure = say.NO_SIZE(quantity=say.QUANTITIES[site["quantity"]]) if is_sought else say.A_CHECK_FAILS
    others = [row for row in failing if row["limit_state"] != _UNSUITABLE]
    for what, rows in ((failure, others), (say.UNSUITABLE, unsuitable)):
        if rows and (site["locations"] > 1 or not governing):
            clause = say.AT_SOME_LOCATIONS(what=what, count=len(rows), total=site["locations"])
            clauses.append(clause if len(rows) == site["locations"] else say.ASIDE(text=clause, aside=_names(rows)))
    settled = [row for row in places.values() if row["settlement_mm"] is not None]
    if settled:
        worst = max(settled, key=itemgetter("settlement_mm"))
        clauses.append(_settlement(worst, worst["location"] if site["locations"] > 1 else None))
    if site["unanswered"]:
        has_values = decoded(site["warnings_coded"] or "").says(say.CHECK_NOT_MADE_AT, say.CUT_SHORT_AT)
        what = say.NO_VERDICT if has_values else say.NO_ANSWER
        clauses.append(say.AT_SOME_LOCATIONS(what=what, count=site["unanswered"], total=site["locations"]))
    return _conclusion(site, clauses, say.CHECK_FAILS_AT, say.NOTHING_WORKS_AT, say.NO_ANSWER_AT)


def _of_schedule(site: Row) -> Conclusion:
    answer = _answer(site, decoded(site["context_coded"] or ""))
    governing = None
    if site["governing_location"] and not site["failing"]:
        governing = _governing(dict.fromkeys(_CHECK) | dict(site) | {"location": site["governing_location"]})
    clauses = [joined([answer, governing])]
    failure = say.A_CHECK_FAILS
    if site["limit_state"] == _UNSUITABLE and site["answer"] is None:
        failure = say.UNSUITABLE
    elif site["answer"] is None:
        failure = say.NO_SIZE(quantity=say.QUANTITIES[site["quantity"]])
    for what, count in ((failure, site["failing"]), (say.NO_ANSWER, site["unanswered"])):
        if count:
            clauses.append(say.FOR_SOME_COLUMNS(what=what, count=count, total=site["locations"]))
    return _conclusion(site, clauses)


def _conclusion(site: Row, clauses: list[Text], *already_said: Phrase) -> Conclusion:
    sentence = say.SENTENCE(text=joined(clauses, SEMICOLON) or say.NO_ANSWER)
    others = [
        part for part in decoded(site["warnings_coded"] or "").parts if not part.says(SYNTHETIC_SITE, *already_said)
    ]
    return Conclusion(site["site"], site["verdict"], sentence, site["governing_location"], gathered(*others))


def _answer(
    row: Row, context: Text | None, found_at: str | None = None, named: str | None = None, phrase: Phrase = say.ANSWER
) -> Text:
    """Such as "width 2.45 m". It says where it was found, unless the sentence goes on to name that location."""
    if row["answer"] is None:
        return NOTHING
    unit = row["unit"]
    value = symbols(f"{row['answer']:.2f}") if row["quantity"] in _SIZES else _figure(row["answer"])
    text = phrase(quantity=say.QUANTITIES[row["quantity"]], value=value, unit=unit)
    asides = [context, say.AT_LOCATION(location=found_at) if found_at != named and found_at else None]
    if row["lower"] is not None and row["upper"] is not None:
        asides.append(say.IN_BAND(lower=_figure(row["lower"], 2), upper=_figure(row["upper"], 2), unit=unit))
    return say.ASIDE(text=text, aside=joined(asides)) if any(asides) else text


def _settlement(row: Row, found_at: str | None = None) -> Text:
    """That of a footing of given width, whose answer is its allowable pressure."""
    values = {"answer": row["settlement_mm"], "lower": row["lower_mm"], "upper": row["upper_mm"]}
    load = row["pressure_kpa"] and AT_PRESSURE(pressure_kpa=row["pressure_kpa"])
    return _answer(values | {"quantity": "settlement", "unit": "mm"}, load, found_at, phrase=say.ANSWER_UP_TO)


def _governing(row: Row) -> Text:
    phrase = say.FAILS_WORST_AT if row["verdict"] == "fails" else say.GOVERNED_BY
    text = phrase(location=row["location"])
    if not row["limit_state"]:
        return text
    return _with_figures(joined([text, say.IN_LIMIT_STATE(limit_state=LIMIT_STATES.term(row["limit_state"]))]), row)


def _with_figures(text: Text, check: Row) -> Text:
    figures = joined(_figures(check))
    return say.ASIDE(text=text, aside=figures) if figures else text


def _figures(check: Row) -> Iterator[Text]:
    utilisation = check["utilisation"]
    if check["combination"] in COMBINATIONS and check["combination"] not in ("service", "allowable"):
        yield COMBINATIONS[check["combination"]]
    if utilisation and check["limit_state"] in _JUDGED_BY_SAFETY_FACTOR and (check["partial_factor"] or 1) > 1:
        yield say.SAFETY_FACTOR(value=check["partial_factor"] / utilisation, required=check["partial_factor"])
        return
    if check["check_unit"] and check["effect"] is not None and check["resistance"] is not None:
        effect = _figure(check["effect"])
        yield say.EFFECT_AGAINST(effect=effect, resistance=_figure(check["resistance"]), unit=check["check_unit"])
    if utilisation is not None:
        # A failure is never rounded down to 1.00.
        yield say.UTILISATION(value=symbols(f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"))


def _figure(value: float, digits: int = 3) -> Text:
    """No whole unit is rounded away, except from the ends of a band, which have fewer digits."""
    rounded = round(value) if digits > 2 and abs(value) >= 10**digits else float(f"{value:.{digits}g}")
    return symbols(f"{rounded:,.10g}".replace(",", THIN_SPACE))


def _names(rows: list[Row]) -> str:
    more = len(rows) - _MOST_NAMED
    return ", ".join(row["location"] for row in rows[:_MOST_NAMED]) + (f", +{more}" if more > 0 else "")
