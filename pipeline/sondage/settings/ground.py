"""Settings of the ground, for where the records say nothing."""

from typing import Self

from pydantic import Field, model_validator

from sondage.settings.base import MOST_ENTRIES, Section
from sondage.settings.crs import GridName
from sondage.settings.strata import DesignProfile, Stratum

OF_THE_MODEL = {"derive", "area_m", "log_reach_m", "strata", "profiles"}  # Only design reads these.


class SiteGround(Section):
    """`[ground.sites.NAME]`: the same, for one site."""

    unit_weight_kn_m3: float | None = Field(None, gt=0, le=35)
    """Bulk unit weight where no layer or sample gives one."""
    water_depth_m: float | None = Field(None, ge=0)
    """Depth of the water table where no location gives one."""
    crs: GridName | None = None
    """The map grid of the site's coordinates, such as "EPSG:27700", or "local". It overrules what the files state."""


class GroundSettings(Section):
    """`[ground]`: what to take where the records say nothing."""

    unit_weight_kn_m3: float = Field(19.0, gt=0, le=35)
    """Bulk unit weight where no layer or sample gives one. If you state it, it also replaces the ground model's."""
    water_depth_m: float | None = Field(None, ge=0)
    """Depth of the water table where no location gives one. With none, the ground model takes a cautious level, and a
    method that runs on measurements takes dry ground."""
    use_recorded_weights: bool = True
    """If false, the unit weight above holds at every depth, whatever the records say."""
    k0: float = Field(0.5, gt=0, le=4)
    """Coefficient of earth pressure at rest, which turns a limit pressure into a net one."""
    sites: dict[str, SiteGround] = Field({}, max_length=MOST_ENTRIES)
    """Values for single sites."""
    derive: bool = True
    """Fill what was not measured from the ground model. If false, design keeps to measurements and your own values."""
    area_m: float = Field(400.0, ge=1)
    """A site that is wider than this is cut into areas, each with its own strata."""
    log_reach_m: float = Field(100.0, ge=0)
    """A sounding with no soil log takes the strata of the nearest logs within this distance."""
    strata: list[Stratum] = Field([], max_length=10_000)
    """Your own strata, made from those that were found. They apply in this order."""
    profiles: list[DesignProfile] = Field([], max_length=1_000)
    """Design profiles, in place of the strata that were found."""

    @model_validator(mode="after")
    def _profiles_agree(self) -> Self:
        for number, profile in enumerate(self.profiles):
            for earlier, other in enumerate(self.profiles[:number]):
                if clash := profile.clash_with(other):
                    raise ValueError(f"profiles {earlier + 1} and {number + 1} {clash}")
        return self
