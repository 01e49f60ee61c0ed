"""Exports a project's report as one PDF."""

from pathlib import Path

from sondage import export
from sondage.inputs import Progress
from sondage.project import runner
from sondage.project.folder import Folder
from sondage.project.summary import RunSummary
from sondage.report import pdf
from sondage.settings import load_settings
from sondage.store import Database


def export_pdf(folder: Folder, output: Path, progress: Progress) -> tuple[RunSummary, list[str]]:
    """The run's summary, and the warnings of the PDF. The logo and the text are checked first, as a run may be long."""
    warnings: list[str] = []
    with runner.disk_errors():
        settings = load_settings(folder.settings)
        own = pdf.read_own_files(settings.report, folder.root, output)
        summary = runner.run(folder.root, "design", progress)
        with Database.open(folder.database, read_only=True) as db:

            def write(draft: Path) -> None:
                warnings.extend(pdf.write(db, settings, own, draft, progress))

            export.deliver(db, write, output, folder=False)
    return summary, warnings
