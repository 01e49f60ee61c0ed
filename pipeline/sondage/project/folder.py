"""Where things lie in a project."""

from dataclasses import dataclass
from pathlib import Path

from sondage.errors import UsageError


@dataclass(frozen=True)
class Folder:
    root: Path

    @classmethod
    def existing(cls, root: str | Path) -> "Folder":
        folder = cls(Path(root))
        if not folder.root.is_dir():
            raise UsageError(f"{root}: there is no such folder. Start a project there with 'sondage init {root}'.")
        if not (folder.raw.is_dir() or folder.settings.exists() or folder.database.exists()):
            raise UsageError(
                f"{root}: this is no sondage project, as it has neither data/raw nor sondage.toml. Put the records "
                f"under data/raw, or start one with 'sondage init {root}'."
            )
        return folder

    @property
    def settings(self) -> Path:
        return self.root / "sondage.toml"

    @property
    def raw(self) -> Path:
        return self.root / "data" / "raw"

    @property
    def digitized(self) -> Path:
        return self.root / "data" / "digitized"

    @property
    def processed(self) -> Path:
        return self.root / "data" / "processed"

    @property
    def database(self) -> Path:
        return self.processed / "sondage.duckdb"

    @property
    def calibration(self) -> Path:
        return self.processed / "calibration.json"

    @property
    def soil_models(self) -> Path:
        return self.processed / "soil-models.json"

    @property
    def hashes(self) -> Path:
        return self.processed / "file-hashes.json"

    @property
    def reports(self) -> Path:
        return self.root / "reports"
