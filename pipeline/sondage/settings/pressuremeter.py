"""Settings of the reduction of raw Ménard readings."""

from typing import Literal, Self

from pydantic import Field, model_validator

from sondage.settings.base import GREATEST_COUNT, MOST_ENTRIES, Section


class Probe(Section):
    """`[pressuremeter.probes.NAME]`: what the records leave out about one probe. The records win."""

    gauge_height_m: float | None = Field(None, ge=-5, le=50)
    """Height of the pressure gauge above the ground during the tests."""
    air_gauge_height_m: float | None = Field(None, ge=-5, le=50)
    """Height of the gauge above the probe during its calibration in air."""
    tube_diameter_mm: float | None = Field(None, gt=0)
    """Bore of the steel calibration tube."""
    cell_length_mm: float | None = Field(None, gt=0)
    """Length of the measuring cell."""
    tube_fit_from_mpa: float | None = Field(None, ge=0)
    """Pressure from which the tube calibration is straight; found from its slopes if not given."""
    cell_volume_cm3: float | None = Field(None, gt=0)
    """Volume of the cell at rest, Vc, in place of the one that the tube calibration gives."""
    volume_loss_cm3_mpa: float | None = Field(None, ge=0)
    """Volume loss of the apparatus, a, in place of the one that the tube calibration gives."""


class ElasticRange(Section):
    """`[[pressuremeter.ranges]]`: your own pseudo-elastic range for one test."""

    site: str | None = None
    """Site of the test; any site if not given."""
    location: str
    """Location of the test."""
    depth_m: float = Field(ge=0)
    """Depth of the test."""
    first_step: int = Field(ge=1, le=GREATEST_COUNT)
    """First step of the range, counted from 1 as in the table pmt_curves."""
    last_step: int = Field(ge=1, le=GREATEST_COUNT)
    """Last step of the range."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.last_step <= self.first_step:
            raise ValueError("last_step must come after first_step")
        return self


class Pressuremeter(Probe):
    """`[pressuremeter]`: how raw readings are reduced. Its probe values hold for every probe."""

    extrapolation: Literal["nf_p94_110", "iso_22476"] = "nf_p94_110"
    """For a test that stops short of the limit volume. nf_p94_110: the lower of the reciprocal and the single
    hyperbola, or only a bound if they are over 20 % apart. iso_22476: the better fitting of the reciprocal and the
    double hyperbola."""
    probes: dict[str, Probe] = Field({}, max_length=MOST_ENTRIES)
    """Values for single probes, by the name in the records."""
    ranges: list[ElasticRange] = Field([], max_length=MOST_ENTRIES)
    """Pseudo-elastic ranges of your own choice."""

    def probe(self, name: str) -> Probe:
        own = self.probes.get(name, Probe()).model_dump(exclude_none=True)
        return Probe(**self.model_dump(include=set(Probe.model_fields)) | own)
