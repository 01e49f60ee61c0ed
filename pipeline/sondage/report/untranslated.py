"""For translators: `python -m sondage.report.untranslated DATABASE` prints the catalogue lines that a report lacks."""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from sondage.report.language import Locale
from sondage.report.stage import write
from sondage.settings import Settings
from sondage.settings.report import ReportSettings
from sondage.store import Database


def untranslated(db: Database, language: str = "fr") -> list[str]:
    t = Locale(language)
    with TemporaryDirectory() as folder:
        write(db, Settings(report=ReportSettings(max_pages=100)), Path(folder), t, workers=1)
    return sorted(t.missing)


if __name__ == "__main__":
    with Database.open(Path(sys.argv[1]), read_only=True) as database:
        for text in untranslated(database, *sys.argv[2:3]):
            line = f'{json.dumps(text, ensure_ascii=False)} = ""\n'
            sys.stdout.buffer.write(line.encode())  # TOML is UTF-8, whatever the code page of a redirected output.
