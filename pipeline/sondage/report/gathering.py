"""The figures of the report without its pages: the pages' own code describes them, and nothing is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from types import ModuleType

from markupsafe import Markup

from sondage.errors import UsageError, unknown_name
from sondage.inputs import Progress, no_progress
from sondage.report.contents import PageSeries
from sondage.report.context import Report
from sondage.report.document import Picture, ReportPage
from sondage.report.drawing import Figure
from sondage.report.figure_places import FigurePlace, may_be_of
from sondage.report.language import Locale
from sondage.report.pages import design
from sondage.report.stage import PARTS
from sondage.settings import Settings
from sondage.store import Database

_EVERY_PAGE = 10**9


@dataclass(frozen=True)
class FiledFigure:
    name: str  # Of its file, with no suffix.
    kind: str
    names: tuple[object, ...]  # What it is filed under.
    place: FigurePlace
    figure: Figure


class UndrawnReport(Report):
    """Keeps the description of each figure. It has every page of a site or a location, whatever `max_pages` is."""

    def __init__(self, db: Database, settings: Settings, site: str | None = None, location: str | None = None) -> None:
        _check_place(db, site, location)
        limits = {"max_pages": _EVERY_PAGE} | ({} if site is None else {"sites": [site]})
        unlimited = settings.model_copy(update={"report": settings.report.model_copy(update=limits)})
        super().__init__(db, unlimited, None, Locale(settings.language))
        self._site = site
        self._location = location
        self._figures: dict[str, FiledFigure] = {}
        if location is not None:
            self._keep_pages_at(location)

    def _keep_pages_at(self, location: str | None) -> None:
        """Of the pages that belong to a location. None keeps none."""
        contents = self.contents
        contents.locations = _at(location, contents.locations)
        contents.specimens = _at(location, contents.specimens)
        contents.tests = _at(location, contents.tests)
        contents.notes = {case: _at(location, notes) for case, notes in contents.notes.items()}

    def picture(self, figure: Figure, kind: str, *names: object, caption: str = "", synthetic: bool = False) -> Picture:
        name, place, alone = self.filed(figure, kind, names, synthetic)
        if self._site in (None, place.site) and self._location in (None, place.location):
            self._figures[name] = FiledFigure(name, kind, names, place, alone)
        return Picture(Markup(), name, "", figure.title, figure.width, caption)

    def described(self, picture: Picture) -> Figure:
        return self._figures[picture.path].figure

    def figures(self, parts: Sequence[ModuleType], progress: Progress = no_progress) -> list[FiledFigure]:
        """Those that the pages of these parts show."""
        for done, part in enumerate(parts):
            progress("Finding the figures", done, len(parts))
            for page in part.pages(self):
                if not isinstance(page, ReportPage):
                    page(self)
        return list(self._figures.values())

    def chosen(self, wishes: Sequence[str], progress: Progress = no_progress) -> list[FiledFigure]:
        """Each wish is a kind of figure, or the name of a file in which `*` stands for any text. No wish is all."""

        def wants(role: str) -> bool:
            return not wishes or any(may_be_of(role, wish) for wish in wishes)

        if not wants("location"):  # Their pages, and those of the cases, are most of the work.
            self._keep_pages_at(None)
        parts = [part for part in PARTS if part is not design or wants("case")]
        return _chosen(self.figures(parts, progress), wishes)


def _chosen(figures: Sequence[FiledFigure], wishes: Sequence[str]) -> list[FiledFigure]:
    def fits(filed: FiledFigure, wish: str) -> bool:
        return wish == filed.kind or fnmatchcase(filed.name, wish.lower().removesuffix(".svg"))

    if not figures:
        raise UsageError("There is no figure to export. Choose a site or a location that has records.")
    for wish in wishes:
        if not any(fits(filed, wish) for filed in figures):
            raise unknown_name("figure", wish, sorted({filed.kind for filed in figures}))
    return [filed for filed in figures if not wishes or any(fits(filed, wish) for wish in wishes)]


def _check_place(db: Database, site: str | None, location: str | None) -> None:
    sites = [name for (name,) in db.rows("SELECT site FROM sites ORDER BY 1")]
    if site is not None and site not in sites:
        raise unknown_name("site", site, sites)
    if location is not None:
        rows = db.rows("SELECT DISTINCT location FROM locations WHERE site = coalesce(?, site) ORDER BY 1", [site])
        if (location,) not in rows:
            raise unknown_name("location", location, [name for (name,) in rows], f" at '{site}'" if site else "")


def _at(location: str | None, series: PageSeries) -> PageSeries:
    return PageSeries({key: name for key, name in series.names.items() if key[1] == location}, series.total)
