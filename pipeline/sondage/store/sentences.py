"""What a case concludes, as one sentence. The terminal, the pages and the PDF all say it in these words."""

from collections.abc import Iterator, Mapping
from operator import itemgetter
from typing import Any

from sondage.messages import COMMA, NOTHING, SEMICOLON, Phrase, Text, decoded, joined, symbols
from sondage.messages import conclusion as say
from sondage.messages.design import AT_PRESSURE
from sondage.messages.numbers import Notation
from sondage.messages.verification import COMBINATIONS, LIMIT_STATES, UNSUITABLE_GROUND

_SIZES = ("width", "length")
_JUDGED_BY_SAFETY_FACTOR = ("punching", "stability")
_MOST_NAMED = 4
_COLUMNS_OF_A_CHECK = (
    "limit_state",
    "combination",
    "effect",
    "resistance",
    "check_unit",
    "utilisation",
    "partial_factor",
)
Row = Mapping[str, Any]


def of_location(row: Row) -> Text:
    """For a row of `location_answers`, whose context is a text."""
    parts = [_answer(row, row["context"])]
    if row["verdict"] == "fails" and row["limit_state"] == UNSUITABLE_GROUND:
        return _sentence([*parts, say.UNSUITABLE])
    if row["verdict"] == "fails" and row["answer"] is None and row["quantity"] in _SIZES:
        parts = [say.NO_SIZE(quantity=say.QUANTITIES[row["quantity"]])]
    if row["limit_state"]:
        parts.append(_with_check(say.WORST_CHECK(limit_state=LIMIT_STATES.term(row["limit_state"])), row))
    return _sentence([*parts, _settlement(row)])


def of_site(site: Row, places: Mapping[str, Row]) -> Text:
    """For a row of `case_conclusions`. `places` has the rows of `location_answers` that fail or that it names."""
    failing = [row for row in places.values() if row["verdict"] == "fails"]
    unsuitable = [row for row in failing if row["limit_state"] == UNSUITABLE_GROUND]
    is_sought = site["quantity"] in _SIZES and all(row["answer"] is None for row in failing)
    # A size that was sought is set by a location where one works. The failures are then counted after it.
    location = site["answer_location"] if is_sought else site["governing_location"]
    answer = _answer(site, decoded(site["context_coded"] or ""), site["answer_location"], location)
    governing = _governed_by(places[location]) if location in places else None
    clauses = [joined([answer, governing], SEMICOLON if failing and not is_sought else COMMA)]
    failure = say.NO_SIZE(quantity=say.QUANTITIES[site["quantity"]]) if is_sought else say.A_CHECK_FAILS
    others = [row for row in failing if row["limit_state"] != UNSUITABLE_GROUND]
    for what, rows in ((failure, others), (say.UNSUITABLE, unsuitable)):
        if rows and (site["locations"] > 1 or not governing):
            clause = say.AT_SOME_LOCATIONS(what=what, count=len(rows), total=site["locations"])
            clauses.append(
                clause if len(rows) == site["locations"] else say.ASIDE(text=clause, aside=_first_names(rows))
            )
    settled = [row for row in places.values() if row["settlement_mm"] is not None]
    if settled:
        worst = max(settled, key=itemgetter("settlement_mm"))
        clauses.append(_settlement(worst, worst["location"] if site["locations"] > 1 else None))
    if site["unanswered"]:
        has_values = decoded(site["warnings_coded"] or "").says(say.CHECK_NOT_MADE_AT, say.CUT_SHORT_AT)
        what = say.NO_VERDICT if has_values else say.NO_ANSWER
        clauses.append(say.AT_SOME_LOCATIONS(what=what, count=site["unanswered"], total=site["locations"]))
    return _sentence(clauses)


def of_schedule(site: Row) -> Text:
    """For a row of `case_conclusions`, whose counts are of columns."""
    answer = _answer(site, decoded(site["context_coded"] or ""))
    governing = None
    if site["governing_location"] and not site["failing"]:
        governing = _governed_by(
            dict.fromkeys(_COLUMNS_OF_A_CHECK) | dict(site) | {"location": site["governing_location"]}
        )
    clauses = [joined([answer, governing])]
    failure: Text = say.A_CHECK_FAILS
    if site["limit_state"] == UNSUITABLE_GROUND and site["answer"] is None:
        failure = say.UNSUITABLE
    elif site["answer"] is None:
        failure = say.NO_SIZE(quantity=say.QUANTITIES[site["quantity"]])
    for what, count in ((failure, site["failing"]), (say.NO_ANSWER, site["unanswered"])):
        if count:
            clauses.append(say.FOR_SOME_COLUMNS(what=what, count=count, total=site["locations"]))
    return _sentence(clauses)


def _sentence(clauses: list[Text]) -> Text:
    return say.SENTENCE(text=joined(clauses, SEMICOLON) or say.NO_ANSWER)


def _answer(
    row: Row, context: Text | None, found_at: str | None = None, named: str | None = None, phrase: Phrase = say.ANSWER
) -> Text:
    """Such as "width 2.45 m". It says where it was found, unless the sentence goes on to name that location."""
    if row["answer"] is None:
        return NOTHING
    unit = row["unit"]
    value = symbols(f"{row['answer']:.2f}") if row["quantity"] in _SIZES else _number(row["answer"])
    text = phrase(quantity=say.QUANTITIES[row["quantity"]], value=value, unit=unit)
    asides = [context, say.AT_LOCATION(location=found_at) if found_at != named and found_at else None]
    if row["lower"] is not None and row["upper"] is not None:
        asides.append(say.IN_BAND(lower=_number(row["lower"], 2), upper=_number(row["upper"], 2), unit=unit))
    return say.ASIDE(text=text, aside=joined(asides)) if any(asides) else text


def _settlement(row: Row, found_at: str | None = None) -> Text:
    """That of a footing of given width, whose answer is its allowable pressure."""
    values = {"answer": row["settlement_mm"], "lower": row["lower_mm"], "upper": row["upper_mm"]}
    load = row["pressure_kpa"] and AT_PRESSURE(pressure_kpa=row["pressure_kpa"])
    return _answer(values | {"quantity": "settlement", "unit": "mm"}, load, found_at, phrase=say.ANSWER_UP_TO)


def _governed_by(row: Row) -> Text:
    phrase = say.FAILS_WORST_AT if row["verdict"] == "fails" else say.GOVERNED_BY
    text = phrase(location=row["location"])
    if not row["limit_state"]:
        return text
    return _with_check(joined([text, say.IN_LIMIT_STATE(limit_state=LIMIT_STATES.term(row["limit_state"]))]), row)


def _with_check(text: Text, check: Row) -> Text:
    figures = joined(_check_figures(check))
    return say.ASIDE(text=text, aside=figures) if figures else text


def _check_figures(check: Row) -> Iterator[Text]:
    utilisation = check["utilisation"]
    if check["combination"] in COMBINATIONS and check["combination"] not in ("service", "allowable"):
        yield COMBINATIONS[check["combination"]]
    if utilisation and check["limit_state"] in _JUDGED_BY_SAFETY_FACTOR and (check["partial_factor"] or 1) > 1:
        yield say.SAFETY_FACTOR(value=check["partial_factor"] / utilisation, required=check["partial_factor"])
        return
    if check["check_unit"] and check["effect"] is not None and check["resistance"] is not None:
        effect = _number(check["effect"])
        yield say.EFFECT_AGAINST(effect=effect, resistance=_number(check["resistance"]), unit=check["check_unit"])
    if utilisation is not None:
        # A failure is never rounded down to 1.00.
        yield say.UTILISATION(value=symbols(f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"))


def _number(value: float, digits: int = 3) -> Text:
    """As the tables of the report show it."""
    return symbols(Notation()(value, digits))


def _first_names(rows: list[Row]) -> str:
    more = len(rows) - _MOST_NAMED
    return ", ".join(row["location"] for row in rows[:_MOST_NAMED]) + (f", +{more}" if more > 0 else "")
