"""What every kind of design case shares."""

from typing import Literal, Self

from pydantic import Field, model_validator

from sondage.settings.base import GREATEST_LIMIT, MOST_ENTRIES, Section


class Case(Section):
    """A structure to design, wherever there is data."""

    name: str = Field(min_length=1)
    """Name of the case, unique among all cases."""
    note: str = ""
    """Your own words on the case, such as what was assumed; shown in its calculation note."""
    sites: list[str] | None = Field(None, max_length=MOST_ENTRIES)
    """Only these sites."""
    locations: list[str] | None = Field(None, max_length=MOST_ENTRIES)
    """Only these locations."""
    water_depth_m: float | None = Field(None, ge=0)
    """Design depth of the water table, in place of the recorded one."""
    detailed_locations: int = Field(200, ge=0, le=GREATEST_LIMIT)
    """How many locations of each site, in order of name, also get slices, curves and intermediate values."""

    def references(self) -> dict[str, str]:
        """The other cases that this one builds on: each one's name, with the kind that it must be."""
        return {}

    def idle_settings(self) -> tuple[str, ...]:
        """The settings that have no bearing on this case, and are left out of its note."""
        return ()

    def unlisted_settings(self) -> tuple[str, ...]:
        """Those, and any that the case allows but has switched off."""
        return self.idle_settings()


class SettlingCase(Case):
    """A case whose settlement is summed over slices of ground."""

    slice_m: float = Field(0.5, ge=0.05, le=10)
    """Thickness of the slices."""
    stress_cutoff: float = Field(0.1, ge=0, lt=1)
    """A slice counts while its added stress is at least this share of the net pressure; 0 counts the whole log."""
    calculation_depth_m: float | None = Field(None, gt=0, le=1000)
    """Depth below ground at which the sum stops, in place of the cut-off."""
    untested_ground: Literal["last_reading", "rigid"] | None = None
    """What to assume where the log says nothing: the reading above, or a rigid base where the log ends."""
    untested_modulus_kpa: float | None = Field(None, gt=0)
    """Or a constrained modulus to assume for all untested ground."""

    @model_validator(mode="after")
    def _one_assumption(self) -> Self:
        if self.untested_ground and self.untested_modulus_kpa:
            raise ValueError("give untested_ground or untested_modulus_kpa, not both")
        return self
