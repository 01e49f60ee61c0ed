"""Turns the blocks of the document model into the data that `layout.typ` sets."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import assert_never

from markupsafe import Markup

from sondage.messages.report import design as say_of_design
from sondage.messages.report import pdf as say
from sondage.report.document import (
    Columns,
    Facts,
    Fold,
    Formulas,
    Gallery,
    GridHeading,
    Notice,
    Notices,
    PageBlock,
    PageGrid,
    PageSection,
    Paragraph,
    Picture,
    Verdicts,
)
from sondage.report.drawing import Figure
from sondage.report.language import Locale
from sondage.report.pdf import figures
from sondage.report.pdf.equations import typeset, with_subscripts
from sondage.report.pdf.fonts import Alphabet
from sondage.report.pdf.runs import Json, Run, as_data, plain, runs_of
from sondage.report.pdf.tables import TableColumn, fitted

_LONG_FACT = 60  # Characters. Longer values take the width of the page.
_LONGEST_WORD_OF_A_FACT = 17
_FACTS_ACROSS = 5
_MOST_COLUMNS_OF_A_LONE_ROW = 11
_PARTS_OF_A_VERDICT = ("word", "text", "subject", "aside", "mark")
Words = str | Sequence[Run]


class Body:
    """All that follows the contents. `figure_of` gives what each picture is drawn from."""

    def __init__(self, t: Locale, figure_of: Callable[[Picture], Figure]) -> None:
        self.alphabet = Alphabet()
        self.blocks: list[Json] = []
        self.images: dict[str, bytes] = {}
        self._t = t
        self._figure_of = figure_of
        self._landscapes: list[Json] = []
        self._section = (0, 0)

    def words(self, text: Words) -> list[Json]:
        return as_data(runs_of(text) if isinstance(text, str) else text, self.alphabet)

    def heading(self, text: Words, level: int) -> str:
        """The first two levels are numbered, and listed in the contents. Returns the last number given."""
        chapter, section = self._section
        self._section = {1: (chapter + 1, 0), 2: (chapter, section + 1)}.get(level, self._section)
        self.blocks.append({"kind": "heading", "level": level, "text": self.words(text)})
        return ".".join(str(number) for number in self._section if number)

    def paragraph(self, text: Words, *, quiet: bool = False) -> None:
        # One that opens a section stays with it, and with what it introduces.
        sticky = quiet and bool(self.blocks) and self.blocks[-1]["kind"] == "heading"
        self.blocks.append({"kind": "paragraph", "text": self.words(text), "quiet": quiet, "sticky": sticky})

    def indented(self, text: Words, depth: int, marker: str) -> None:
        self.blocks.append({"kind": "indented", "text": self.words(text), "depth": depth, "marker": marker})

    def rule(self) -> None:
        self.blocks.append({"kind": "rule"})

    def table(self, columns: Sequence[TableColumn]) -> None:
        self.blocks += fitted(columns, self.alphabet)

    def sections(self, sections: Iterable[PageSection], level: int) -> None:
        for section in sections:
            if section.content and section.title:
                self.heading(section.title, level)
            self.add(*section.content)

    def add(self, *blocks: PageBlock | None) -> None:
        for block in PageSection("", blocks).content:
            match block:
                case Paragraph():
                    self.paragraph(block.text, quiet=block.quiet)
                case Notices():
                    self._notices(block.items)
                case Verdicts():
                    self._verdicts(block)
                case Facts():
                    self._facts(block)
                case Formulas():
                    lines = [typeset(self.alphabet(line)) for line in block.lines]
                    self.blocks.append({"kind": "formulas", "lines": lines})
                case PageGrid():
                    self._grid(block)
                case Gallery():
                    self._gallery(block.items)
                case Fold():
                    self._caption(block.title)
                    self.add(*block.blocks)
                case Columns():
                    self.sections(block.sections, 3)
                case _:
                    assert_never(block)

    def finished(self) -> list[Json]:
        """The figures that need a page on its side come last, so that they leave no half-empty page in the text."""
        return [*self.blocks, *self._landscapes]

    def _caption(self, text: str) -> None:
        if text:
            self.blocks.append({"kind": "caption", "text": self.words(text)})

    def _notices(self, notices: Sequence[Notice], *, small: bool = False) -> None:
        items = []
        for one in notices:
            place = [Run(f" {one.place}", italic=True)] if one.place else []
            text = self.words([*runs_of(one.text), *place])
            items.append({"tone": one.tone, "label": self._label(one) or "•", "text": text})
        if items:
            self.blocks.append({"kind": "notices", "items": items, "small": small})

    def _verdicts(self, verdicts: Verdicts) -> None:
        items = [
            {"tone": line.tone} | {part: self.words(getattr(line, part)) for part in _PARTS_OF_A_VERDICT}
            for line in verdicts.items
        ]
        self.blocks.append({"kind": "verdicts", "items": items, "large": verdicts.large})

    def _label(self, notice: Notice) -> str:
        """Nothing rests on colour, which a copy may lose."""
        word = notice.label or self._t({"error": say.ERROR, "warning": say.WARNING}.get(notice.tone))
        return f"{word} {notice.number or ''}".strip()

    def _facts(self, facts: Facts) -> None:
        """Short ones stand side by side, and each long one takes a line."""
        short, long = [], []
        for label, value in facts.items:
            if len(plain(value)) > _LONG_FACT or (len(facts.items) <= 2 and not facts.large):
                long.append([self.words(label), self.words(value)])
            else:
                short.append([self.words(label), as_data(runs_of(value), self.alphabet, _LONGEST_WORD_OF_A_FACT)])
        across = max(len(short), _FACTS_ACROSS) if facts.large else _FACTS_ACROSS
        self.blocks.append({"kind": "facts", "short": short, "long": long, "across": across, "large": facts.large})

    def _grid(self, grid: PageGrid) -> None:
        self._caption(grid.title)
        if grid.shared:
            shared = [
                run
                for label, value in grid.shared
                for run in (Run(" · "), Run(f"{label} ", italic=True), *runs_of(value))
            ]
            self.blocks.append({"kind": "paragraph", "text": self.words(shared[1:]), "quiet": True, "sticky": True})
        pairs = list(zip(grid.headings, zip(*grid.rows, strict=True), strict=False))
        if len(grid.rows) == 1 and len(pairs) > _MOST_COLUMNS_OF_A_LONE_ROW:
            self._facts(Facts([(one.label, Markup("{}\u00a0{}").format(text, one.unit)) for one, (text,) in pairs]))
        elif pairs:
            self.table([self._column(heading, texts) for heading, texts in pairs])
        self._notices(grid.notices, small=True)
        if grid.remark:
            self.paragraph(grid.remark, quiet=True)

    def _column(self, heading: GridHeading, texts: Sequence[str]) -> TableColumn:
        as_runs = with_subscripts if heading.label == self._t(say_of_design.SYMBOL) else runs_of
        return TableColumn(_heading(heading), list(map(as_runs, texts)), heading.kind == "number")

    def _gallery(self, pictures: Sequence[Picture]) -> None:
        row: list[Json] = []
        for picture in pictures:
            figure = self._figure_of(picture)
            item = self._picture(picture, figure)
            if figures.needs_landscape(figure):
                self._landscapes.append({"kind": "landscape", "picture": item})
                self.paragraph(self._t(say.FIGURE_AT_THE_END, figure=item["number"], title=picture.title))
                row = []
            elif len(row) == 1 and figures.is_small(figure):
                row.append(item)
            else:
                items = [item]
                self.blocks.append({"kind": "pictures", "items": items})
                row = items if figures.is_small(figure) else []

    def _picture(self, picture: Picture, figure: Figure) -> Json:
        number = len(self.images) + 1
        drawn = figures.drawn(figure, self._t.number, self.alphabet)
        file = f"figure-{number}.pdf"
        self.images[file] = drawn.pdf
        return {
            "file": file,
            "width": drawn.width_pt,
            "number": self._t(say.FIGURE, number=number),
            "title": self.words(picture.title),
            "caption": self.words(picture.caption),
        }


def _heading(heading: GridHeading) -> list[Run]:
    unit = [Run("\n"), *(replace(run, small=True) for run in runs_of(heading.unit))] if heading.unit else []
    return [*runs_of(heading.label), *unit]
