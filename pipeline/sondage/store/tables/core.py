"""Tables about the project itself: its problems, and which results are current."""

from collections.abc import Iterable
from typing import Any

from sondage.problems import Problem
from sondage.store.schema import SITE, Table, flag, integer, text

PROBLEMS = Table(
    "problems",
    "project",
    "result",
    "Problems",
    "What is wrong with the inputs, or worth knowing about how they were read",
    (
        text("stage", "Stage that met the problem", "Stage"),
        text("site", "Site concerned, if only one is", "Site"),
        text("path", "File concerned", "File"),
        text("sheet", "Sheet of a workbook, or group of an AGS file", "Sheet"),
        integer("row_number", "Line of the file or row of the sheet, from 1", "Row"),
        text("column_name", "Heading, as the file spells it", "Column"),
        text("severity", "error, warning or note", "Severity"),
        text("cause", "What is wrong", "Cause"),
        text("remedy", "What mends it", "Remedy"),
        text("message", "Place, cause and remedy in one line", "Message"),
    ),
    ("severity", "path", "sheet", "row_number", "message"),
)


def problem_rows(origin: str | None, problems: Iterable[Problem]) -> list[tuple[Any, ...]]:
    """Rows of `problems`, where the origin is the stage, or of `staged_problems`, where it is the file."""
    return [(origin, p.site, p.path, p.sheet, p.row, p.column, p.severity, p.cause, p.remedy, str(p)) for p in problems]


STAGES = Table(
    "stages",
    "project",
    "internal",
    "Stages",
    "The stages that have finished, each written in the transaction of its results",
    (
        text("stage", "ingest, fit, design or report", "Stage"),
        flag("current", "False once an earlier stage has run on newer inputs", "Current"),
        text("version", "Version of sondage that ran it", "Version"),
        text("fingerprint", "Key of the files, settings and code that it ran on", "Fingerprint"),
    ),
    ("stage",),
)

STAGE_PARTS = Table(
    "stage_parts",
    "project",
    "internal",
    "Parts of stages",
    "What each site's results were computed from, so that a run redoes only what has changed",
    (
        text("stage", "fit or design"),
        text("part", "Name of the design case; empty for the fits"),
        SITE,
        text("fingerprint", "Key of the records, settings, calibration and code"),
    ),
    ("stage", "part", "site"),
)

FORMAT = Table(
    "sondage_format",
    "project",
    "internal",
    "Format",
    "The format of this database",
    (
        integer("schema_version", "Rises when a release stores what earlier ones would misread"),
        text("layout", "Key of the declared tables and columns"),
    ),
    ("schema_version",),
)

OWNED = Table(
    "sondage_tables",
    "project",
    "internal",
    "Tables of sondage",
    "The tables that sondage made. Any other is the user's, and gives way if a later release needs its name",
    (
        text("name", "Name of the table"),
        text("moved_to", "The present name of a table of the user's that had this one; NULL if there was none"),
    ),
    ("name",),
)
