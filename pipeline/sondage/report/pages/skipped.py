"""What a case did not compute, and why. The methods that simply lack records take one line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sondage.messages import SEMICOLON, SPACE, Text, joined, symbols
from sondage.messages.pile.resistance import LENGTH_DECLINED
from sondage.messages.report import common
from sondage.messages.report import design as say
from sondage.report import cells
from sondage.report.context import Report
from sondage.report.document import Fold, GridHeading, PageBlock, PageSection, Paragraph
from sondage.report.grids import cut_remark, grid, plain_grid
from sondage.report.queries import CODES_OF, Row, said
from sondage.report.weights import in_a_cell
from sondage.store.tables.design import SKIPPED

_MOST_REASONS = 40
_KIND_OF_REASON = f"coalesce(array_to_string({CODES_OF.format('reason_coded')}, ''), '')"


def of_case(report: Report, case_name: str) -> PageSection:
    """Most reasons hold for many locations, so each is listed once, above the full table."""
    kind = report.kind_of(case_name)
    # Reasons that hold the same codes are of one kind, whatever their parameters, so one of each is decoded.
    kinds = report.query.rows(
        f"SELECT method, {_KIND_OF_REASON} AS codes, min(reason_coded) AS reason_coded, count(*) AS n "
        "FROM skipped WHERE case_name = ? GROUP BY ALL ORDER BY ALL",
        case_name,
    )
    lacking = [row for row in kinds if row["reason"] and kind.lacks_records(row["reason"])]
    telling = f"FROM skipped WHERE case_name = ? AND NOT list_contains(?::VARCHAR[], {_KIND_OF_REASON})"
    chosen = (case_name, [row["codes"] for row in lacking])
    reasons = report.query.rows(
        f"SELECT method, {said('reason')}, count(*) AS n, count(*) OVER () AS reasons {telling} "
        f"GROUP BY method, reason, reason_coded ORDER BY n DESC, method, reason LIMIT {_MOST_REASONS}",
        *chosen,
    )
    rows = report.query.rows(
        f"SELECT case_name, site, location, method, {said('reason')} {telling} "
        f"ORDER BY site, location, method, reason LIMIT {report.most_rows}",
        *chosen,
    )
    total = sum(row["n"] for row in kinds) - sum(row["n"] for row in lacking)
    every = grid(report, SKIPPED, _across_lengths(rows, "site", "location"), ("case_name",))
    every = every and replace(every, remark=cut_remark(report.t, len(rows), total, SKIPPED.name))
    blocks: list[PageBlock | None] = [every]
    if every and len(rows) > len(reasons):
        blocks = [_reasons(report, case_name, reasons), Fold(report.t(say.BY_LOCATION), [every])]
    return _section(report, [_lacking(report, case_name, lacking, say.NO_RECORDS_SOMEWHERE_FOR), *blocks])


def of_location(report: Report, case_name: str, rows: Sequence[Row]) -> PageSection:
    kind = report.kind_of(case_name)
    lacking = [row for row in rows if kind.lacks_records(row["reason"])]
    telling = [row for row in rows if not kind.lacks_records(row["reason"])]
    shown = grid(report, SKIPPED, _across_lengths(telling), ("case_name", "site", "location"))
    return _section(report, [_lacking(report, case_name, lacking, say.NO_RECORDS_FOR), shown])


def _across_lengths(rows: Sequence[Row], *alike: str) -> list[Row]:
    """The rows in which a method declines several lengths of pile for one reason become one, which lists them.

    At one location, reasons that differ only in their figures are one.
    """
    groups: dict[object, list[Row]] = {}
    for number, row in enumerate(rows):
        opening, *reason = row["reason"].messages or [row["reason"]]
        kind = [said.code for said in reason] if "location" in row else reason
        key = (row["method"], *(row[name] for name in alike), *kind) if opening.says(LENGTH_DECLINED) else number
        groups.setdefault(key, []).append(row)
    return [_with_lengths(group) if len(group) > 1 else group[0] for group in groups.values()]


def _with_lengths(rows: Sequence[Row]) -> Row:
    reasons = {row["reason"].messages[0].parameters["length_m"]: row["reason"].messages[1:] for row in rows}
    lengths = joined([symbols(f"{length_m:g} m") for length_m in sorted(reasons)])
    phrase = say.LENGTHS_DECLINED if len(set(reasons.values())) == 1 else say.LENGTHS_DECLINED_LIKE_SHORTEST
    return {**rows[0], "reason": joined([phrase(lengths=lengths), *reasons[min(reasons)]], SPACE)}


def _section(report: Report, blocks: Sequence[PageBlock | None]) -> PageSection:
    return PageSection(report.t(say.NOT_COMPUTED), blocks, "skipped", folded=True)


def _lacking(report: Report, case_name: str, rows: Iterable[Row], phrase: Text) -> Paragraph | None:
    ordered = sorted(({**row, "case_name": case_name} for row in rows), key=report.method_position)
    titles = dict.fromkeys(cells.method_title(report, case_name, row["method"]) for row in ordered if row["method"])
    return Paragraph(report.t(phrase, methods=report.t(SEMICOLON).join(titles))) if titles else None


def _reasons(report: Report, case_name: str, reasons: Sequence[Row]) -> PageBlock | None:
    t = report.t
    body = [
        [cells.method_title(report, case_name, row["method"]), t.number(row["n"]), in_a_cell(t, row["reason"])]
        for row in _across_lengths(reasons, "n")
    ]
    total = reasons[0]["reasons"]
    remark = t(say.REASONS_CUT, shown=len(reasons), total=total) if len(reasons) < total else ""
    return plain_grid([t(say.METHOD), GridHeading(t(common.LOCATIONS), kind="number"), t(say.REASON)], body, remark)
