"""What a project's folder holds as a run starts, found without validating the settings or importing a stage."""

import importlib.util
import tomllib

from sondage.inputs import Progress, code_fingerprint, file_hash, fingerprint
from sondage.project.folder import Folder
from sondage.project.manifest import Manifest


class State:
    def __init__(self, folder: Folder, progress: Progress) -> None:
        self._folder = folder
        self._settings = folder.settings.read_bytes() if folder.settings.exists() else b""
        self.manifest = Manifest(folder.hashes, progress)
        self.files = self.manifest.scan(folder.raw)
        calibration = _calibration_setting(self._settings)
        is_file = calibration not in ("published", "project") and (folder.root / calibration).is_file()
        self.calibration_key = file_hash(folder.root / calibration) if is_file else calibration
        outputs = {"report": folder.reports / "index.html"}
        if calibration == "project":
            outputs["fit"] = folder.calibration
        self.lost = {stage for stage, file in outputs.items() if not file.exists()}  # Stages whose file is gone.

    def key(self) -> str:
        """Changes with anything that a result can depend on."""
        can_digitise = b"digitize" in self._settings and importlib.util.find_spec("rapidocr") is not None
        contents = [(file.name, file.sha256) for file in (*self.files, *self.manifest.scan(self._folder.digitized))]
        return fingerprint(code_fingerprint(), self._settings, self.calibration_key, can_digitise, contents)


def _calibration_setting(settings: bytes) -> str:
    try:
        return str(tomllib.loads(settings.decode("utf-8-sig")).get("calibration", "published"))
    except ValueError:  # Loading the settings reports it.
        return "published"
