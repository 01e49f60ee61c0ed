"""The problems of a case as a whole: names that match nothing, and questions that no location answers."""

from collections.abc import Collection, Iterator
from functools import partial

from sondage.design.compression import LAYER_SUMS
from sondage.problems import Problem
from sondage.settings.cases import Case
from sondage.settings.embankment import Embankment
from sondage.settings.footing import SETTLEMENT_METHODS, Footing
from sondage.store import Database
from sondage.store.tables import result_tables

SEE_SKIPPED = "The table 'skipped' gives every reason."
_problem = partial(Problem, path="sondage.toml")


def case_problems(db: Database, case: Case) -> Iterator[Problem]:
    yield from _unknown_names(db, case)
    if not any(_has(db, case, table.name) for table in result_tables()):
        why = _main_reason(db, case)
        remedy = SEE_SKIPPED if why else "Add records, or check its sites and locations."
        cause = f"Case '{case.name}' has no result at all. {why or 'No location matches it.'}"
        yield _problem(severity="error", cause=cause, remedy=remedy)
    elif isinstance(case, Footing) and case.width_m is None:
        if not _has(db, case, "footing_sizes", "width_m IS NOT NULL"):
            remedy = "The table 'footing_sizes' gives the reason at each location."
            yield _problem(severity="warning", cause=f"Case '{case.name}' has no width anywhere.", remedy=remedy)
    elif isinstance(case, Embankment) or (isinstance(case, Footing) and case.pressures_kpa):
        # Bearing or punching alone would let the case pass for answered.
        methods = LAYER_SUMS if isinstance(case, Embankment) else SETTLEMENT_METHODS
        if not _has(db, case, "settlements") and (why := _main_reason(db, case, methods)):
            cause = f"Case '{case.name}' has no settlement anywhere. {why}"
            yield _problem(severity="warning", cause=cause, remedy=SEE_SKIPPED)


def _unknown_names(db: Database, case: Case) -> Iterator[Problem]:
    for key, names in case:
        if names and key.endswith(("sites", "locations")) and isinstance(names, list):
            column = "site" if key.endswith("sites") else "location"
            known = {name for (name,) in db.rows(f"SELECT DISTINCT {column} FROM locations")}
            for name in sorted(set(names) - known):
                cause = f"Case '{case.name}' lists '{name}' among its {key}, and the records hold none of that name."
                yield _problem(severity="warning", cause=cause, remedy="Spell it as the table of locations does.")


def _has(db: Database, case: Case, table: str, condition: str = "true") -> bool:
    return bool(db.rows(f'SELECT 1 FROM "{table}" WHERE case_name = ? AND {condition} LIMIT 1', [case.name]))


def _main_reason(db: Database, case: Case, methods: Collection[str] = ()) -> str:
    """The commonest one, of these methods if any are named. A mere lack of records comes last."""
    among = f"AND method IN ({', '.join('?' * len(methods))})" if methods else ""
    reasons = db.rows(
        f"SELECT method, reason FROM skipped WHERE case_name = ? {among} GROUP BY method, reason "
        "ORDER BY reason LIKE 'There are no %', count(*) DESC, list_position(?::VARCHAR[], method), method, reason "
        "LIMIT 1",
        [case.name, *methods, list(methods)],
    )
    return "For {}: {}".format(*reasons[0]) if reasons else ""
