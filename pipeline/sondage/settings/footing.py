"""Settings of a shallow footing."""

import math
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from sondage.catalogue.footing import FOOTING
from sondage.settings.base import MOST_CHOICES, MOST_NUMBERS
from sondage.settings.finite_elements import FiniteElementCase
from sondage.settings.schedule import ScheduledCase

SettlementMethod: TypeAlias = Literal[FOOTING.choices("settlement")]  # type: ignore[valid-type]
BearingMethod: TypeAlias = Literal[FOOTING.choices("bearing")]  # type: ignore[valid-type]

Size = Annotated[float, Field(gt=0, le=1000)]
Signed = Annotated[float, Field(ge=-1e9, le=1e9)]

HEAVIEST_BACKFILL_KN_M3 = 25.0
_ACROSS = ("permanent_horizontal_kn", "variable_horizontal_kn", "permanent_moment_knm", "variable_moment_knm")
_ALONG = (
    "permanent_horizontal_along_kn",
    "variable_horizontal_along_kn",
    "permanent_moment_along_knm",
    "variable_moment_along_knm",
)
_OF_THE_BASE = ("thickness_m", "concrete_kn_m3", "base_friction_deg")


class Footing(ScheduledCase, FiniteElementCase):
    """`[[footing]]`: a shallow footing. Give its width to check it, or its load to size it."""

    shape: Literal["rectangle", "strip", "circle"] = "rectangle"
    """Shape in plan."""
    width_m: Size | None = None
    """Width, or diameter of a circle. Leave it out to find the smallest one."""
    length_m: Size | None = None
    """Length of a rectangle, no less than its width; a square by default."""
    length_over_width: float | None = Field(None, ge=1, le=1000)
    """Or its proportions, which also serve when the width is to be found."""
    depth_m: float = Field(ge=0, le=100)
    """Depth of the base below ground."""
    pressures_kpa: list[Annotated[float, Field(ge=0, le=100_000)]] = Field([], max_length=MOST_NUMBERS)
    """Gross service pressures under the base."""
    load_kn: float | None = Field(None, gt=0, le=1e9)
    """Vertical service load at the base, with the weight of the footing and its backfill; per metre for a strip."""
    permanent_horizontal_kn: Signed = 0.0
    """Characteristic permanent horizontal load at the top of the footing, across the width."""
    variable_horizontal_kn: Signed = 0.0
    """Characteristic variable horizontal load at the top of the footing, across the width."""
    permanent_moment_knm: Signed = 0.0
    """Permanent moment that tips the footing across its width, the way a horizontal load of the same sign does."""
    variable_moment_knm: Signed = 0.0
    """Variable moment that tips the footing across its width, the way a horizontal load of the same sign does."""
    permanent_horizontal_along_kn: Signed = 0.0
    """Permanent horizontal load along the length."""
    variable_horizontal_along_kn: Signed = 0.0
    """Variable horizontal load along the length."""
    permanent_moment_along_knm: Signed = 0.0
    """Permanent moment that tips the footing along its length."""
    variable_moment_along_knm: Signed = 0.0
    """Variable moment that tips the footing along its length."""
    thickness_m: float | None = Field(None, ge=0, le=100)
    """Thickness of a footing under permanent_kn, by default its depth. Backfill covers a thinner one."""
    concrete_kn_m3: float = Field(25.0, ge=10, le=80)
    """Unit weight of a footing under permanent_kn."""
    base_friction_deg: float | None = Field(None, gt=0, le=45)
    """Characteristic friction angle of the base against sliding; by default φ' of the ground, up to 30°."""
    allowable_settlement_mm: float | None = Field(None, gt=0, le=10_000)
    """Settlement that the structure can take. Without it, the width is found on bearing alone."""
    methods: list[SettlementMethod | BearingMethod] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    """Only these settlement and bearing methods."""
    pmt_rules: Literal["nf_p94_261", "fascicule_62"] = "nf_p94_261"
    """Rules for the Ménard settlement, and for the pressuremeter bearing that sizes the footing."""
    pore_pressure_a: float | None = Field(None, ge=0, le=1.5)
    """Skempton's coefficient A. With it, the oedometer settlement takes the correction of Skempton and Bjerrum."""
    time_years: float | None = Field(None, ge=0.1, le=1000)
    """Time since loading, for the creep of sand in burland_burbidge and schmertmann; by default there is none."""
    schmertmann_c3: bool = False
    """Divide the settlement of schmertmann by the shape factor C3, as EN 1997-2 and NF P94-261 do."""
    drained_base: bool = False
    """Whether fine soil at the bottom of the loaded zone can drain downwards, for the time of consolidation."""
    eccentricity_m: float = Field(0, ge=0)
    """Offset of the load from the centre, across the width."""
    eccentricity_along_m: float = Field(0, ge=0)
    """Offset of the load from the centre, along the length of a rectangle."""
    inclination_deg: float = Field(0, ge=0, lt=45)
    """Angle of the load from the vertical; towards the slope if there is one."""
    slope_deg: float = Field(0, ge=0, lt=45)
    """Angle of a slope that falls away beside the footing."""
    slope_distance_m: float = Field(0, ge=0)
    """Horizontal distance from the edge of the base to the face of that slope."""
    soil_behaviour: Literal["cohesive", "frictional"] | None = None
    """For the pressuremeter's inclination and slope factors; by default clay, silt and marl are cohesive."""
    local_shear: bool = False
    """Take two thirds of c and of tan φ, for soft or loose ground."""
    accept_unsuitable_ground: bool = False
    """Size the footing even on made ground or topsoil, or over peat, as for a fill that is known to be engineered."""
    sizing_method: SettlementMethod | None = None
    """Settlement method for sizing, even outside its range. By default the best founded that is in range."""
    sizing_bearing_method: BearingMethod | None = None
    """Bearing method for sizing, even outside its range. By default the best founded that is in range."""
    confidence: float | None = Field(None, ge=0.5, le=0.999)
    """Probability of staying within the allowable settlement, for a method with a band; by default its own result."""
    min_width_m: float = Field(0.6, ge=0.1, le=100)
    """Narrowest width tried."""
    max_width_m: float = Field(10, ge=0.1, le=100)
    """Widest width tried."""
    width_step_m: float = Field(0.05, ge=0.01, le=10)
    """Step between the widths tried."""
    table_depths_m: list[Annotated[float, Field(ge=0, le=100)]] = Field([], max_length=20)
    """Also tabulate the allowable pressure at these depths; 1 to 3 m if only the widths are given."""
    table_widths_m: list[Annotated[float, Field(ge=0.1, le=100)]] = Field([], max_length=20)
    """The widths of that table; 0.6 to 3 m if only the depths are given."""

    @property
    def aspect(self) -> float:
        """L/B: 1 for a circle and infinite for a strip."""
        if self.shape == "strip":
            return float("inf")
        return self.length_m / self.width_m if self.length_m and self.width_m else self.length_over_width or 1.0

    @property
    def height_m(self) -> float:
        """From the base to the top of the footing, where the loads act."""
        return self.depth_m if self.thickness_m is None else self.thickness_m

    @property
    def has_loads(self) -> bool:
        """Whether the loads are given as permanent and variable, with the footing's weight still to be added."""
        return self.permanent_kn is not None or self.schedule is not None

    def idle_settings(self) -> tuple[str, ...]:
        of_one_footing = (
            "pressures_kpa",
            "eccentricity_m",
            "eccentricity_along_m",
            "inclination_deg",
            *_ACROSS,
            *_ALONG,
        )
        return (
            *super().idle_settings(),
            *((*of_one_footing, "table_depths_m", "table_widths_m") if self.schedule else ()),
        )

    def uses(self, method: str) -> bool:
        return self.methods is None or method in (*self.methods, self.sizing_method, self.sizing_bearing_method)

    @model_validator(mode="after")
    def _asks_a_question(self) -> Self:
        if self.has_loads and (self.load_kn is not None or self.pressures_kpa):
            other = "pressures_kpa" if self.pressures_kpa else "load_kn"
            raise ValueError(
                f"give permanent_kn or {other}, not both: the footing's weight is added to the first, and is already "
                "in the second"
            )
        defaults = type(self).model_fields
        needing = ("design_approach", "variable_kn", *_ACROSS, *_ALONG, *_OF_THE_BASE)
        if not self.has_loads and (
            given := [name for name in needing if getattr(self, name) != defaults[name].default]
        ):
            raise ValueError(f"{given[0]} needs permanent_kn, the permanent load at the top of the footing")
        if self.width_m is None and self.load_kn is None and not self.has_loads:
            raise ValueError(
                "give width_m, or load_kn (and usually allowable_settlement_mm) to have the width found. permanent_kn "
                "may stand for load_kn"
            )
        if self.pressures_kpa and self.load_kn is not None:
            raise ValueError("give pressures_kpa or load_kn, not both")
        if self.confidence is not None and self.allowable_settlement_mm is None:
            raise ValueError("confidence needs allowable_settlement_mm")
        if self.min_width_m > self.max_width_m:
            raise ValueError("min_width_m is above max_width_m")
        return self

    @model_validator(mode="after")
    def _has_a_shape(self) -> Self:
        if self.shape != "rectangle" and (self.length_m or self.length_over_width or self.eccentricity_along_m):
            raise ValueError(f"a {self.shape} takes no length_m, length_over_width or eccentricity_along_m")
        if self.length_m and (self.length_over_width or self.width_m is None):
            raise ValueError("length_m goes with width_m alone; use length_over_width when the width is to be found")
        if self.aspect < 1:
            raise ValueError("length_m is less than width_m; the width is the shorter side, so swap them")
        if self.width_m and max(self.eccentricity_m, self.eccentricity_along_m / self.aspect) >= self.width_m / 2:
            raise ValueError("the eccentricity puts the load outside the base; it must be under half the side")
        if self.slope_distance_m and not self.slope_deg:
            raise ValueError("slope_distance_m needs slope_deg")
        if self.shape == "strip" and self.schedule:
            raise ValueError("a schedule gives the loads of columns, so its footings are rectangles or circles")
        if self.shape == "strip" and (along := [name for name in _ALONG if getattr(self, name)]):
            raise ValueError(f"a strip takes no {along[0]}; its loads act across the width")
        return self

    @model_validator(mode="after")
    def _resultant_within_base(self) -> Self:
        """Only what no ground could mend is refused here. A nearer miss fails the check of eccentricity."""
        if self.width_m is None or self.permanent_kn is None:
            return self
        length_m = 1.0 if self.shape == "strip" else self.width_m * self.aspect
        area_m2 = self.width_m * length_m * (math.pi / 4 if self.shape == "circle" else 1)
        backfill_kpa = HEAVIEST_BACKFILL_KN_M3 * max(self.depth_m - self.height_m, 0)
        permanent_kn = self.permanent_kn + area_m2 * (self.concrete_kn_m3 * self.height_m + backfill_kpa)
        for names, side, side_m, stated_m in (
            (_ACROSS, "width", self.width_m, self.eccentricity_m),
            (_ALONG, "length", length_m, self.eccentricity_along_m),
        ):
            horizontal_kn, variable_kn, moment_knm, variable_knm = (getattr(self, name) for name in names)
            moment_knm += horizontal_kn * self.height_m
            whole_knm = moment_knm + variable_knm + variable_kn * self.height_m
            offset_m = stated_m + max(
                abs(moment_knm) / permanent_kn, abs(whole_knm) / (permanent_kn + self.variable_kn)
            )
            if offset_m >= side_m / 2:
                raise ValueError(
                    f"the resultant lies outside the base, {offset_m:.3g} m from the centre of a {side} of "
                    f"{side_m:g} m, so the footing would overturn. Check the units of the moments, enlarge the "
                    "footing, or leave width_m out to have it found"
                )
        return self
