"""Settings of an embankment."""

from typing import Literal, Self, TypeAlias

from pydantic import Field, model_validator

from sondage.catalogue.embankment import EMBANKMENT
from sondage.settings.base import MOST_CHOICES
from sondage.settings.finite_elements import FiniteElementCase

EmbankmentMethod: TypeAlias = Literal[EMBANKMENT.choices()]  # type: ignore[valid-type]


class Embankment(FiniteElementCase):
    """`[[embankment]]`: a symmetrical fill on the ground surface."""

    height_m: float = Field(gt=0, le=300)
    """Height of the fill."""
    unit_weight_kn_m3: float = Field(gt=0, le=35)
    """Unit weight of the fill."""
    crest_width_m: float = Field(ge=0, le=10_000)
    """Width of the crest."""
    side_slope: float = Field(ge=0, le=100)
    """Horizontal run of each side for a unit of height: 2 for a slope of 1 in 2, and 0 for walls."""
    surcharge_kpa: float = Field(0, ge=0, le=10_000)
    """Pavement, traffic or any other load on the crest; it is spread like the fill's own weight."""
    length_m: float | None = Field(None, gt=0, le=1e6)
    """Length of the fill, whose middle section is computed; endless by default."""
    methods: list[EmbankmentMethod] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    """Only these methods."""
    drained_base: bool = False
    """Whether fine soil at the bottom of the loaded zone can drain downwards, for the time of consolidation."""
    punching_safety_factor: float = Field(1.5, ge=1, le=10)
    """Safety factor that the ground must have against punching."""
    friction_angle_deg: float | None = Field(None, ge=0, le=60)
    """Friction angle of the fill. With it, or with a cohesion, the stability of the slopes is checked."""
    cohesion_kpa: float = Field(0, ge=0, le=10_000)
    """Cohesion of the fill."""
    slope_safety_factor: float = Field(1.5, ge=1, le=10)
    """Safety factor that the slopes must have, in the short and the long term."""
    young_modulus_kpa: float = Field(30_000, ge=100, le=1e8)
    """Young's modulus of the fill, for finite elements."""
    lifts: int = Field(4, ge=1, le=20)
    """Number of equal lifts in which finite elements build the fill."""
    tension_cutoff: bool = False
    """Whether the fill cracks under any tension in finite elements; that weakens a cohesive one."""

    @property
    def has_strength(self) -> bool:
        return bool(self.friction_angle_deg or self.cohesion_kpa)

    @property
    def pressure_kpa(self) -> float:
        return self.height_m * self.unit_weight_kn_m3 + self.surcharge_kpa

    @property
    def slope_width_m(self) -> float:
        """Of one side, in plan."""
        return self.height_m * self.side_slope

    @property
    def base_width_m(self) -> float:
        return self.crest_width_m + 2 * self.slope_width_m

    def uses(self, method: str) -> bool:
        return self.methods is None or method in self.methods

    def finite_element_settings(self) -> tuple[str, ...]:
        return (*super().finite_element_settings(), "lifts", "tension_cutoff")

    def idle_settings(self) -> tuple[str, ...]:
        if not self.has_strength:
            return ("cohesion_kpa", "slope_safety_factor", "young_modulus_kpa", "tension_cutoff")
        return () if self.finite_elements else ("young_modulus_kpa",)

    @model_validator(mode="after")
    def _has_a_base(self) -> Self:
        if self.base_width_m == 0:
            raise ValueError("crest_width_m and side_slope are both 0, which leaves no fill")
        if self.friction_angle_deg == 0 and not self.cohesion_kpa:
            raise ValueError("friction_angle_deg is 0 and there is no cohesion_kpa, which leaves the fill no strength")
        return self
