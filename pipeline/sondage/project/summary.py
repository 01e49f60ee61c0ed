"""What a run has left in the database, in short."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from sondage.problems import Problem
from sondage.project.folder import Folder
from sondage.store import Database, relevance
from sondage.store.layout import literal

# What is counted, with the SQL that counts it.
RECORDS = {
    "files": "SELECT count(*) FROM sources WHERE format <> 'skipped'",
    "sites": "SELECT count(*) FROM sites",
    "locations": "SELECT count(*) FROM locations",
    "probings": "SELECT count(*) FROM probes",
    "samples": "SELECT count(*) FROM samples",
    "pressuremeter tests": "SELECT count(*) FROM pmt",
}


class CaseWarning(NamedTuple):
    weight: str
    text: str
    locations: int = 0  # At how many it holds; 0 if it concerns none in particular.
    varies: bool = False  # Then `text` is that of one of them.


class CaseSummary(NamedTuple):
    name: str
    answered: int  # Locations where it gives a size or a value; for a schedule, columns.
    tried: int
    is_schedule: bool
    sites: int
    tally: str  # How many sites have each verdict.
    conclusions: list[tuple[str, str, str]]  # The site, the verdict and the sentence of the worst few.
    warnings: list[CaseWarning]  # Those on which its answer rests.


@dataclass(frozen=True)
class RunSummary:
    ran: list[str]  # The stages that were not up to date.
    records: dict[str, int]
    synthetic_sites: int
    findings: list[str]
    cases: list[CaseSummary]
    problems: list[Problem]
    database: Path
    report: Path | None


def read_summary(db: Database, folder: Folder, stages: Sequence[str], ran: list[str]) -> RunSummary:
    return RunSummary(
        ran=ran,
        records={what: db.rows(sql)[0][0] for what, sql in RECORDS.items()},
        synthetic_sites=db.rows("SELECT count(*) FROM sites WHERE synthetic")[0][0],
        findings=_findings(db) if "fit" in stages else [],
        cases=_cases(db) if "design" in stages else [],
        problems=db.problems("settings", "digitize", *stages),
        database=folder.database,
        report=folder.reports / "index.html" if "report" in stages else None,
    )


def _findings(db: Database) -> list[str]:
    """Those of the pairs and of the calibration are left out where they have no bearing on the project."""
    subjects = ["soil models"]
    subjects += ["pairs"] * relevance.has_pairs_to_make(db) + ["calibration"] * relevance.rests_on_calibration(db)
    listed = ", ".join(map(literal, subjects))
    return [text for (text,) in db.rows(f"SELECT finding FROM findings WHERE subject IN ({listed}) ORDER BY position")]


def _cases(db: Database) -> list[CaseSummary]:
    rows = db.rows("SELECT summary FROM cases JOIN case_summaries USING (case_name) ORDER BY position")
    cases = (CaseSummary(*json.loads(text)) for (text,) in rows)
    return [case._replace(warnings=[CaseWarning(*fields) for fields in case.warnings]) for case in cases]
