"""The report as one PDF that can be signed. Its chapters take their blocks from the pages' own builders."""

from pathlib import Path

from sondage.inputs import Progress, no_progress
from sondage.report.pdf.assembly import assembled
from sondage.report.pdf.own_files import OwnFiles, read_own_files
from sondage.report.pdf.typesetting import compiled
from sondage.settings import Settings
from sondage.store import Database

__all__ = ["read_own_files", "write"]


def write(db: Database, settings: Settings, own: OwnFiles, file: Path, progress: Progress = no_progress) -> list[str]:
    """Returns what the document's author should be warned of."""
    document = assembled(db, settings, own, progress)
    file.write_bytes(compiled(document.data, document.images))
    return document.warnings
