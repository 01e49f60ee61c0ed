"""Fits the shipped soil models again from the public records, and writes their file: `make soil-models`."""

from pathlib import Path
from tempfile import TemporaryDirectory

import sondage
from benchmarks import public_data
from sondage.fit.indirect import own_conversion
from sondage.fit.mixed_model import fit_mixed_model
from sondage.fit.soil_models import stage
from sondage.fit.soil_models.fitting import fit_models
from sondage.ground import soil_models
from sondage.ground.soil_models import ModelSource, SoilModels
from sondage.ground.soil_models.model import SHIPPED
from sondage.messages.fit.predictions import ARCHIVE_CREDIT, ARCHIVE_REGION, CLAY_CREDIT
from sondage.settings.fit import Pairing
from sondage.store import Database

FILE = Path(soil_models.__file__).with_name("shipped.json")


def refit(db: Database) -> SoilModels:
    """`db` has the observations of the archive."""
    archive = stage.observations(db)
    sources = {
        "archive": stage.source_of(archive, str(ARCHIVE_CREDIT), str(ARCHIVE_REGION)),
        "CLAY/10/7490": ModelSource(str(CLAY_CREDIT), "", None, None, synthetic=False),
    }
    models = [model for data in archive.values() for model in fit_models(data, "archive", fit_mixed_model).models]
    for data in public_data.cone_observations().values():
        models += [model for model in fit_models(data, "CLAY/10/7490", fit_mixed_model).models if model.needs]
    return SoilModels(SHIPPED, f"sondage {sondage.__version__}", sources, tuple(models))


def write_shipped() -> None:
    if not public_data.is_present():
        raise SystemExit(public_data.ABSENT)
    with TemporaryDirectory() as folder:
        root = public_data.write_project(Path(folder))
        sondage.run(root, stage="fit")
        with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
            FILE.write_text(refit(db).to_json(), encoding="utf-8", newline="\n")
            conversion = own_conversion(db, Pairing())
    print(f"Wrote {FILE.name}. SHIPPED_QD_PER_BLOW in methods/insitu/penetration.py should be {conversion}.")


if __name__ == "__main__":
    write_shipped()
