"""A set of soil models, and its file.

    ln y = intercept + Σ coefficient · term + site effect + error

A parameter has one model for each useful set of predictors, so a missing predictor is never made up.
"""

import re
from dataclasses import asdict, dataclass, field
from functools import cache
from importlib.resources import files
from pathlib import Path

import numpy as np

from sondage import documents
from sondage.documents import DocumentError, Range
from sondage.errors import UsageError
from sondage.ground.soil_models.terms import FLOORS, STRESS, TERMS
from sondage.messages import Text, verbatim
from sondage.messages.fit import predictions as say
from sondage.numerics.ragged import Floats, Mask

FORMAT = "sondage-soil-models"
FORMAT_VERSION = 1
SHIPPED = "shipped"
PROJECT = "project"
PARAMETERS = {"constrained_modulus_kpa": "M", "cu_kpa": "cu", "cc": "Cc", "preconsolidation_kpa": "σc"}
_NUMBER_LIST = re.compile(r"\[\s+([-+.\deE,\s]+?)\s+\]")


class SoilModelsFormatError(ValueError):
    """A text is not a usable set of models. The message gives the cause and the remedy; the caller adds the file."""


@dataclass(frozen=True)
class Span:
    x_m: Range
    y_m: Range


@dataclass(frozen=True)
class ModelSource:
    """The records that some of the models were fitted to. A file holds their credit and their region in English."""

    credit: str
    region: str  # Empty for a compilation from all over the world.
    x_m: Range | None  # Where its sites lie, in their own grid.
    y_m: Range | None
    synthetic: bool
    # For each grid that some of its sites are known to be on, where those lie that may be on it.
    grids: dict[str, Span] = field(default_factory=dict, metadata=documents.ADDED_LATER)

    @property
    def credit_text(self) -> Text:
        return _ours_or_verbatim(self.credit, say.ARCHIVE_CREDIT, say.CLAY_CREDIT, say.OWN_RECORDS)

    @property
    def region_text(self) -> Text:
        """The region of a project's models is named after its title, which is their credit too if it has one."""
        of_project = (say.PROJECT_REGION(title=title) for title in (self.credit, PROJECT))
        return _ours_or_verbatim(self.region, say.ARCHIVE_REGION, *of_project)


def _ours_or_verbatim(stored: str, *ours: Text) -> Text:
    """The text of ours that was written as these words. Any others are the author's, and stay as they are."""
    return next((text for text in ours if str(text) == stored), verbatim(stored))


@dataclass(frozen=True)
class SoilModel:
    parameter: str
    source: str
    terms: tuple[str, ...]
    coefficients: tuple[float, ...]  # The intercept, then one for each term.
    covariance: tuple[tuple[float, ...], ...]
    between: float  # Standard deviation of the site effect.
    within: float  # That of one test about its site's mean.
    dof: float  # Of Student's t for the band.
    values: int
    sites: int
    soils: tuple[str, ...]
    ranges: dict[str, Range]  # Of each measured predictor, in its own unit.
    stress_mean: float  # Of ln σ'v0, for a depth whose stress is not known.
    stress_spread: float

    @property
    def needs(self) -> list[str]:
        """The predictors that must be known for the model to apply."""
        return [term for term in self.terms if term in FLOORS and term != STRESS]

    def is_outside(self, term: str, values: Floats) -> Mask:
        """Whether a predictor lies beyond the range that it was fitted on, by more than that range was rounded."""
        least, most = self.ranges[term]
        return (values < least * 0.999) | (values > most * 1.001)


@dataclass(frozen=True)
class SoilModels:
    name: str
    software: str
    sources: dict[str, ModelSource]
    models: tuple[SoilModel, ...]

    def of(self, parameter: str) -> list[SoilModel]:
        return [model for model in self.models if model.parameter == parameter]

    def to_json(self) -> str:
        text = documents.to_text(FORMAT, FORMAT_VERSION, asdict(self))
        return _NUMBER_LIST.sub(lambda found: f"[{' '.join(found[1].split())}]", text)

    @classmethod
    def from_json(cls, text: str | bytes) -> "SoilModels":
        """Read what `to_json` wrote, or raise SoilModelsFormatError."""
        try:
            models: SoilModels = documents.parse(cls, documents.entries_of(text, FORMAT, [FORMAT_VERSION])[1])
            for model in models.models:
                _check(model, models)
        except documents.VersionError as stated:
            raise SoilModelsFormatError(
                f"The soil models have format version {stated}, and this sondage reads version {FORMAT_VERSION}. "
                "Upgrade sondage, or write the file again with this version."
            ) from stated
        except DocumentError as error:
            raise SoilModelsFormatError(
                f"These are not usable soil models: {error}. Use the file data/processed/soil-models.json that "
                '`sondage fit` writes under soil_models = "project".'
            ) from error
        return models

    @classmethod
    def load(cls, setting: str, root: Path | None = None) -> "SoilModels":
        """The shipped models, or those of a file; a UsageError if that cannot be used."""
        if setting == SHIPPED:
            return _shipped()
        path = (root or Path()) / Path(setting).expanduser()
        try:
            return cls.from_json(path.read_bytes())
        except OSError as error:
            raise UsageError(
                f"{path}: the soil models cannot be read ({error.strerror}). "
                'Give "shipped", "project" or the path of a file of soil models.'
            ) from error
        except SoilModelsFormatError as error:
            raise UsageError(f"{path}: {error}") from error


@cache
def _shipped() -> SoilModels:
    return SoilModels.from_json(files(__package__).joinpath("shipped.json").read_bytes())


def _check(model: SoilModel, among: SoilModels) -> None:
    size = len(model.terms) + 1
    faults = {
        f"the parameter '{model.parameter}' is unknown": model.parameter not in PARAMETERS,
        f"the source '{model.source}' is not listed": model.source not in among.sources,
        "a model has an unknown term": not (set(model.ranges) <= set(model.terms) <= set(TERMS)),
        "a model's coefficients do not match its terms": len(model.coefficients) != size,
        "a model's covariance does not match its terms": [len(row) for row in model.covariance] != [size] * size,
        "a model's spreads are impossible": not (0 <= model.between < 10 and 0 < model.within < 10 and model.dof >= 1),
    }
    if fault := next((fault for fault, found in faults.items() if found), None):
        raise DocumentError(fault)
    covariance = np.array(model.covariance)
    if np.abs(model.coefficients).max() > 100 or np.linalg.eigvalsh(covariance)[0] < -1e-4 * np.abs(covariance).max():
        raise DocumentError("a model's coefficients or their covariance are impossible")
