"""The user's own strata and design profiles."""

from typing import Self

from pydantic import Field, model_validator

from sondage.settings.base import MOST_ENTRIES, Section
from sondage.settings.fit import SoilClass


class StratumValues(Section):
    """Your own values for a stratum. They are characteristic as they stand."""

    unit_weight_kn_m3: float | None = Field(None, ge=5, le=35)
    """Bulk unit weight."""
    cu_kpa: float | None = Field(None, gt=0, le=50_000)
    """Undrained shear strength."""
    cohesion_kpa: float | None = Field(None, ge=0, le=50_000)
    """Effective cohesion c', which goes with `friction_angle_deg`."""
    friction_angle_deg: float | None = Field(None, gt=0, le=55)
    """Effective friction angle φ'."""
    young_modulus_kpa: float | None = Field(None, ge=100)
    """Drained Young's modulus."""
    poisson_ratio: float | None = Field(None, ge=0, lt=0.5)
    """Drained Poisson's ratio."""
    mv_m2_mn: float | None = Field(None, gt=0, le=50)
    """Coefficient of volume compressibility."""

    @model_validator(mode="after")
    def _cohesion_has_its_angle(self) -> Self:
        if self.cohesion_kpa is not None and self.friction_angle_deg is None:
            raise ValueError("cohesion_kpa is c', and needs friction_angle_deg. For an undrained strength, give cu_kpa")
        return self


class Stratum(StratumValues):
    """`[[ground.strata]]`: renames, merges or splits strata, or gives one your own values."""

    name: str = Field(min_length=1)
    """Its name. Without `takes`, that of a stratum that exists already."""
    takes: list[str] | None = Field(None, min_length=1, max_length=MOST_ENTRIES)
    """The strata that it is made of. A name without its "(area 2)" stands for that stratum in each area."""
    sites: list[str] | None = Field(None, min_length=1, max_length=MOST_ENTRIES)
    """Only at these sites."""
    locations: list[str] | None = Field(None, min_length=1, max_length=MOST_ENTRIES)
    """It takes only what lies at these locations."""
    top_m: float | None = Field(None, ge=0)
    """It takes only what lies below this depth."""
    base_m: float | None = Field(None, gt=0)
    """It takes only what lies above this depth."""
    top_level_m: float | None = None
    """It takes only what lies below this level, and nothing where the ground level is unknown."""
    base_level_m: float | None = None
    """It takes only what lies above this level, and nothing where the ground level is unknown."""
    soil_class: SoilClass | None = None
    """Its class of soil; by default, that of most of its thickness."""

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        limits = ("locations", "top_m", "base_m", "top_level_m", "base_level_m")
        if self.takes is None and (given := [name for name in limits if getattr(self, name) is not None]):
            raise ValueError(
                f"{given[0]} splits a stratum, so it needs takes. "
                f'Write takes = ["{self.name}"], and give the part a name of its own'
            )
        if self.top_m is not None and self.base_m is not None and self.base_m <= self.top_m:
            raise ValueError("base_m must be deeper than top_m")
        if self.top_level_m is not None and self.base_level_m is not None and self.base_level_m >= self.top_level_m:
            raise ValueError("base_level_m must be lower than top_level_m")
        return self


class ProfileLayer(StratumValues):
    """`[[ground.profiles.layers]]`: a layer, which starts at the base of the one before, or at the surface."""

    name: str = Field(min_length=1)
    """Name of its stratum."""
    soil_class: SoilClass
    """Its class of soil."""
    base_m: float = Field(gt=0, le=1000)
    """Depth of its base."""
    soil: str = ""
    """Its description, such as "Stiff CLAY", for the values that you leave out and that no test gives."""


class DesignProfile(Section):
    """`[[ground.profiles]]`: layers that replace the strata. Nothing is known below the last."""

    sites: list[str] | None = Field(None, min_length=1, max_length=MOST_ENTRIES)
    """Only at these sites."""
    locations: list[str] | None = Field(None, min_length=1, max_length=MOST_ENTRIES)
    """Only at these locations. Such a profile holds over one of the whole site."""
    layers: list[ProfileLayer] = Field(min_length=1, max_length=1_000)
    """The layers, from the top down."""

    @model_validator(mode="after")
    def _goes_down(self) -> Self:
        for above, layer in zip(self.layers, self.layers[1:], strict=False):
            if layer.base_m <= above.base_m:
                raise ValueError(
                    f"the base of '{layer.name}' is no deeper than that of '{above.name}'. "
                    "List the layers from the top down, each with the depth of its base"
                )
        if clash := _two_classes(self.layers):
            raise ValueError(f"the layers {clash}")
        return self

    def clash_with(self, other: "DesignProfile") -> str:
        """Why the two cannot both be given; "" if they can."""
        if not _overlap(self.sites, other.sites):
            return ""
        if (self.locations is None) == (other.locations is None) and _overlap(self.locations, other.locations):
            return "are for the same place. Give each its own sites or locations"
        return _two_classes([*other.layers, *self.layers])


def _overlap(names: list[str] | None, others: list[str] | None) -> bool:
    return names is None or others is None or not set(names).isdisjoint(others)


def _two_classes(layers: list[ProfileLayer]) -> str:
    classes: dict[str, str] = {}
    for layer in layers:
        if (first := classes.setdefault(layer.name, layer.soil_class)) != layer.soil_class:
            return f"make '{layer.name}' both {first} and {layer.soil_class}. A stratum has one class, so use two names"
    return ""
