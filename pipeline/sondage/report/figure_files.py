"""Figures as files for other documents."""

import warnings
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Literal

from sondage.inputs import Progress
from sondage.messages.numbers import Notation
from sondage.report.drawing import Figure, Labels, Points, draw
from sondage.report.gathering import FiledFigure
from sondage.workers import in_workers

FileType = Literal["png", "pdf", "svg"]
MANY_FIGURES = 60  # Fewer are drawn sooner than workers can start.
MAX_WORKERS = 8


def write(
    figures: Sequence[FiledFigure], number: Notation, file_type: FileType, folder: Path, progress: Progress
) -> list[str]:
    """Returns a warning if matplotlib had any, such as for a letter that its font lacks."""
    workers = MAX_WORKERS if file_type != "svg" and len(figures) >= MANY_FIGURES else 1
    work = partial(_content, number, file_type)
    complaints: dict[str, str] = {}
    with closing(in_workers(work, (filed.figure for filed in figures), at_most=workers, queued=4)) as results:
        for done, (filed, (content, complaint)) in enumerate(zip(figures, results, strict=True)):
            progress("Drawing the figures", done, len(figures))
            file = folder / f"{filed.name}.{file_type}"
            file.write_bytes(content)
            if complaint:
                complaints[file.name] = complaint
    return [
        f"Check {name}, and any like it ({len(complaints):,} in all), or export them as svg. {complaint}"
        for name, complaint in list(complaints.items())[:1]
    ]


def _content(number: Notation, file_type: FileType, figure: Figure) -> tuple[bytes, str]:
    if file_type == "svg":
        return draw(_unlinked(figure), number).encode("utf-8", "replace"), ""
    from sondage.report.drawing.plotting import rendered

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        content = rendered(figure, number, file_type)
    return content, next((str(one.message) for one in caught if one.category is UserWarning), "")


def _unlinked(figure: Figure) -> Figure:
    """The pages that its points lead to do not go with it."""
    panels = [
        replace(panel, marks=[replace(m, links=()) if isinstance(m, Points | Labels) else m for m in panel.marks])
        for panel in figure.panels
    ]
    return replace(figure, panels=panels)
