"""The one column of a schedule whose working is stored at each site."""

from collections.abc import Collection
from dataclasses import dataclass

from sondage.catalogue.schedule import SCHEDULE
from sondage.messages.report import schedule as say
from sondage.report.context import Report
from sondage.report.document import PageSection
from sondage.report.grids import grid
from sondage.report.names import slug
from sondage.report.pages import notes
from sondage.report.pages.inputs import is_factored
from sondage.report.queries import FirstRows, Row
from sondage.store.tables.design import DESIGN_VALUES
from sondage.store.tables.verifications import VERIFICATIONS

_SAID_BY_THE_TITLE = ("case_name", "site", "location", "context", "selected")


@dataclass(frozen=True)
class WorkedColumn:
    title: str
    checks: list[Row]  # All of them, at its governing location.
    found: dict[str, FirstRows]  # Its values and its slices, by table.

    @classmethod
    def at(cls, report: Report, case_name: str, site: str) -> "WorkedColumn | None":
        query = report.query
        for named in query.first(DESIGN_VALUES, 1, case_name=case_name, site=site, method=SCHEDULE.name):
            place = {"case_name": case_name, "site": site, "location": named["location"]}
            checks = query.first(VERIFICATIONS, **place, context=str(named["context"]))
            found = {table.name: query.first(table, **place) for table in (DESIGN_VALUES, *notes.own_tables("detail"))}
            title = report.t(say.WORKING_OF_COLUMN, column=named["context"], location=named["location"])
            return cls(title, sorted(checks, key=report.method_position), found)
        return None

    def sections(self, report: Report, without: Collection[str] = ()) -> list[PageSection]:
        """Its checks and its loads, then a section for each method but those that it goes `without`."""
        case_name = self.found[DESIGN_VALUES.name][0]["case_name"]
        unwanted = {slug("method", method) for method in without}
        working = notes.by_method(report, case_name, is_factored(report, case_name), self.found)
        ordered = sorted(working, key=lambda section: section.anchor != slug("method", SCHEDULE.name))
        checks = PageSection(self.title, [grid(report, VERIFICATIONS, self.checks, _SAID_BY_THE_TITLE)])
        return [checks, *(section for section in ordered if section.anchor not in unwanted)]
