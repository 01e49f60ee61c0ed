"""The problems of a case as a whole: names that match nothing, and questions that no location answers."""

from collections.abc import Iterator, Sequence
from functools import partial

from sondage.catalogue import CaseKind
from sondage.messages import NOTHING, Text, decoded
from sondage.messages import design as say
from sondage.problems import Problem
from sondage.settings.cases import Case
from sondage.settings.schedule import schedule_of
from sondage.store import Database
from sondage.store.tables import result_tables

_error = partial(Problem, severity="error", path="sondage.toml")
_warning = partial(Problem, severity="warning", path="sondage.toml")


def case_problems(db: Database, kind: CaseKind, case: Case) -> Iterator[Problem]:
    yield from _unknown_names(db, case)
    if schedule_of(case):
        from sondage.design.schedule.problems import schedule_problems  # Its package imports footings and piles.

        yield from schedule_problems(db, case)
        return
    if not any(_has(db, case, table.name) for table in result_tables()):
        why = _main_reason(db, kind, case)
        yield _error(
            cause=say.CASE_WITHOUT_RESULT(case=case.name, why=why) if why else say.CASE_WITHOUT_LOCATION(case=case.name)
        )
        return
    for question in kind.questions:
        if not question.asked_by(case) or _has(db, case, question.table, question.column):
            continue
        if not question.role:
            yield _warning(cause=question.unanswered(case=case.name))
        elif why := _main_reason(db, kind, case, [method.name for method in kind.having(question.role)]):
            yield _warning(cause=question.unanswered(case=case.name, why=why))


def _unknown_names(db: Database, case: Case) -> Iterator[Problem]:
    for key, names in case:
        if names and key.endswith(("sites", "locations")) and isinstance(names, list):
            column = "site" if key.endswith("sites") else "location"
            known = {name for (name,) in db.rows(f"SELECT DISTINCT {column} FROM locations")}
            for name in sorted(set(names) - known):
                yield _warning(cause=say.CASE_NAMES_UNKNOWN_PLACE(case=case.name, name=name, setting=key))


def _has(db: Database, case: Case, table: str, column: str = "case_name") -> bool:
    """Whether the case has a row with a value in this column."""
    return bool(db.rows(f'SELECT 1 FROM "{table}" WHERE case_name = ? AND "{column}" IS NOT NULL LIMIT 1', [case.name]))


def _main_reason(db: Database, kind: CaseKind, case: Case, methods: Sequence[str] = ()) -> Text:
    """The commonest reason for skipping a method, among these if any are named. A mere lack of records comes last."""
    among = f"AND method IN ({', '.join('?' * len(methods))})" if methods else ""
    ranked = db.rows(
        f"SELECT method, reason_coded FROM skipped WHERE case_name = ? {among} GROUP BY method, reason, reason_coded "
        "ORDER BY count(*) DESC, list_position(?::VARCHAR[], method), method, reason",
        [case.name, *methods, list(methods)],
    )
    if not ranked:
        return NOTHING
    telling = [row for row in ranked if not kind.lacks_records(decoded(row[1]))]
    # What a method says of the case alone, such as that it is for driven piles, is no remedy for the records.
    telling.sort(key=lambda row: decoded(row[1]).says(*kind.misfits))
    method, coded = (telling or ranked)[0]
    return say.MAIN_REASON(method=method, reason=decoded(coded))
