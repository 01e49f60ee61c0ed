"""What the chapters of the PDF are written with."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from sondage.messages.report import pdf as say
from sondage.report.context import Draft
from sondage.report.document import PageBlock, PageSection, Picture, ReportPage
from sondage.report.drawing import Figure
from sondage.report.gathering import UndrawnReport
from sondage.report.pdf.abridging import MOST_ROWS, Abridger
from sondage.report.pdf.body import Body
from sondage.report.pdf.figures import CROWDING
from sondage.report.pdf.scope import scope_of
from sondage.report.queries import Key
from sondage.settings import Settings
from sondage.settings.report import ReportSettings
from sondage.store import Database

_MOST_TABLE_ROWS = 1000  # The PDF makes its own cuts, which spare what fails.


class Manuscript:
    def __init__(self, db: Database, settings: Settings) -> None:
        self.scope = scope_of(db, settings.report)
        limits = ReportSettings.model_validate({"max_table_rows": _MOST_TABLE_ROWS, "sites": self.scope.sites})
        self.report = UndrawnReport(db, settings.model_copy(update={"report": limits}))
        self.t = self.report.t
        self.report.marks_explained = self.t(say.MARKS_ON_PAPER)
        self.report.crowding = CROWDING
        self.body = Body(self.t, self.figure_of)
        self.abridger = Abridger(self.t)

    def figure_of(self, picture: Picture) -> Figure:
        """With no heading of its own, since it has a caption. Only those that are printed get drawn."""
        return replace(self.report.described(picture), place="")

    def add(self, *blocks: PageBlock | None, most_rows: int = MOST_ROWS, spared: Collection[str] = ()) -> None:
        self.body.add(*self.abridger.blocks(blocks, most_rows, spared))

    def sections(
        self, sections: Iterable[PageSection], level: int, most_rows: int = MOST_ROWS, spared: Collection[str] = ()
    ) -> None:
        self.body.sections(self.abridger.sections(sections, most_rows, spared), level)

    def leave_out(self, sections: Iterable[PageSection]) -> None:
        for section in sections:
            if section.content:
                self.abridger.leave_out(section.title)

    def noted_places(self, case_name: str) -> list[Key]:
        """One location at each site: the governing one if a check was made there, else that of the answer.

        Where nothing decides, the first location with any result shows what there is.
        """
        chosen: dict[str, str] = dict(reversed(self.report.contents.notes[case_name].keys))
        chosen |= self.report.query.db.rows(
            """SELECT site, coalesce(if(here.utilisation IS NULL, NULL, here.location), answer_location) AS chosen
            FROM case_conclusions AS whole JOIN location_answers AS here USING (case_name, site)
            WHERE case_name = ? AND here.location = coalesce(governing_location, answer_location)
                AND chosen IS NOT NULL""",
            [case_name],
        )
        return [(site, chosen[site]) for site in self.scope.sites if site in chosen]

    def finished(self, pages: Iterable[ReportPage | Draft]) -> Iterator[ReportPage]:
        return (page if isinstance(page, ReportPage) else page(self.report) for page in pages)
