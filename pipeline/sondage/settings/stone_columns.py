"""Settings of ground treated with stone columns."""

import math
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, field_validator, model_validator

from sondage.catalogue.stone_columns import STIFFNESS_SOURCES, STONE_COLUMNS
from sondage.methods.columns.cell import Stone
from sondage.methods.columns.grid import grid_area_ratio, grid_spacing_m
from sondage.settings.base import MOST_CHOICES, MOST_ENTRIES, MOST_NUMBERS
from sondage.settings.finite_elements import FiniteElementCase

CellMethod: TypeAlias = Literal[STONE_COLUMNS.choices()]  # type: ignore[valid-type]
Modulus: TypeAlias = Literal[tuple(source.name for source in STIFFNESS_SOURCES)]  # type: ignore[valid-type]
OF_FINITE_ELEMENTS = ("soil_strength", "expansion_m", "plate_loads_kn", "plate_diameter_m", "plate_settlements_mm")


class StoneColumns(FiniteElementCase):
    """`[[stone_columns]]`: a wide grid of columns from the surface, under a uniform load or an embankment."""

    diameter_m: float = Field(ge=0.2, le=3)
    """Diameter of a column."""
    length_m: float = Field(ge=0.5, le=100)
    """Depth of the toes."""
    area_ratio: float | None = Field(None, ge=0)
    """Share of the plan that is stone, Ac/A; 0 for no columns."""
    spacing_m: float | None = Field(None, gt=0, le=100)
    """Or the distance between the axes of the columns, which needs `grid`."""
    grid: Literal["triangular", "square"] = "triangular"
    """Pattern of the columns. It must be stated with `spacing_m`; the default serves `area_ratio` only."""
    young_modulus_kpa: float = Field(60_000.0, ge=1_000, le=1e8)
    """Young's modulus of the stone."""
    friction_angle_deg: float = Field(38.0, ge=25, le=55)
    """Friction angle of the stone."""
    dilation_angle_deg: float = Field(0.0, ge=0)
    """Dilation angle of the stone, seldom above 15 to 20°; only `slices` and finite elements use it."""
    poisson_ratio: float = Field(1 / 3, ge=0, lt=0.5)
    """Poisson's ratio of the stone."""
    unit_weight_kn_m3: float = Field(20.0, gt=10, le=30)
    """Bulk unit weight of the stone."""
    k0: float = 0.5
    """Horizontal over vertical effective stress in the soil after installation, between Ka and Kp of the stone."""

    pressures_kpa: list[Annotated[float, Field(ge=0.1, le=10_000)]] | None = Field(
        None, min_length=1, max_length=MOST_NUMBERS
    )
    """Uniform loads on the surface."""
    loaded_width_m: float | None = Field(None, gt=0, le=10_000)
    """Width over which they act; without it the stress does not fade with depth."""
    loaded_length_m: float | None = Field(None, gt=0, le=1e6)
    """Length over which they act; the width by default."""
    embankment: str | None = None
    """Or the name of an embankment, which brings its load, its water table and its depth of calculation."""
    treated_area_m2: float | None = Field(None, gt=0, le=1e7)
    """Area for the quantities; by default the loaded one, or the base of an embankment of known length."""

    modulus: Modulus | None = None
    """Where the soil's stiffness comes from; by default the first of these that the records allow."""
    soil_poisson_ratio: float = Field(1 / 3, ge=0, lt=0.5)
    """Poisson's ratio of the soil, where no layer gives one."""
    ch_m2_year: float | None = Field(None, gt=0)
    """Coefficient of horizontal consolidation, where no layer or sample gives one."""

    methods: list[CellMethod] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    """Only these methods."""
    slice_variant: Literal["elastoplastic", "six"] = "elastoplastic"
    """elastoplastic: yielded stone still strains elastically. six: it does not, as in the thesis; less safe."""
    design_method: CellMethod = "slices"
    """Method behind the checks, the widest spacing, the time of consolidation and any comparison."""
    allowable_settlement_mm: float | None = Field(None, gt=0)
    """Settlement limit, for which the widest spacing is sought."""
    safety_factor: float = Field(2.0, ge=1, le=10)
    """Safety factor against bulging and punching."""
    sensitivity_k0: list[float] = Field([0.5, 0.75, 1.0, 1.5], max_length=100)
    """Other values of k0 to try."""
    control_locations: list[str] = Field([], max_length=MOST_ENTRIES)
    """Locations tested on the axis of a finished column: they are judged for acceptance, and not designed on."""

    soil_strength: Literal["given", "ground_model", "none"] = "given"
    """Where finite elements let the soil yield: in layers whose strength you gave, in all of them, or nowhere."""
    expansion_m: float | None = Field(None, ge=0.001)
    """How far the making of a column pushes the soil outwards. Finite elements then start from the stresses left."""
    plate_loads_kn: list[Annotated[float, Field(ge=1, le=100_000)]] | None = Field(None, min_length=1, max_length=30)
    """Rising loads of a plate test on one column, which finite elements then model."""
    plate_diameter_m: float | None = Field(None, ge=0.2, le=6)
    """Diameter of that plate; the column's by default."""
    plate_settlements_mm: list[Annotated[float, Field(ge=0.01, le=2_000)]] | None = Field(None, max_length=30)
    """Settlements measured on first reaching those loads, from which the soil's stiffness is back-figured."""

    @property
    def stone(self) -> Stone:
        return Stone(**{name: getattr(self, name) for name in Stone.__dataclass_fields__})

    @property
    def stone_share(self) -> float:
        """The area ratio, however it was given."""
        if self.area_ratio is not None:
            return self.area_ratio
        return grid_area_ratio(self.spacing_m or math.nan, diameter_m=self.diameter_m, grid=self.grid)

    @property
    def grid_spacing_m(self) -> float:
        """The spacing, however it was given; NaN with no columns."""
        return self.spacing_m or grid_spacing_m(self.area_ratio or math.nan, diameter_m=self.diameter_m, grid=self.grid)

    def uses(self, method: str) -> bool:
        return self.methods is None or method in self.methods

    def finite_element_settings(self) -> tuple[str, ...]:
        return (*super().finite_element_settings(), *OF_FINITE_ELEMENTS)

    def unlisted_settings(self) -> tuple[str, ...]:
        is_overruled = self.expansion_m and "soil_strength" not in self.model_fields_set
        return (*super().unlisted_settings(), *(["soil_strength"] if is_overruled else []))

    @property
    def strength_in_mesh(self) -> str:
        """Elastic soil would resist an expansion without limit, so that needs a strength in every layer."""
        return "ground_model" if self.expansion_m else self.soil_strength

    def references(self) -> dict[str, str]:
        return {self.embankment: "embankment"} if self.embankment else {}

    def _faults_of_finite_elements(self) -> dict[str, object]:
        loads_kn = self.plate_loads_kn or []
        measured_mm = self.plate_settlements_mm
        is_overruled = "soil_strength" in self.model_fields_set and self.soil_strength != self.strength_in_mesh
        return {
            "finite_elements needs columns, and area_ratio is 0": self.finite_elements and self.area_ratio == 0,
            "expansion_m cannot exceed the radius of a column": (self.expansion_m or 0) > self.diameter_m / 2,
            "expansion_m needs a strength in every layer: leave out soil_strength": is_overruled,
            "plate_diameter_m needs plate_loads_kn": self.plate_diameter_m and not loads_kn,
            "plate_loads_kn must rise: leave out the unloading and reloading": loads_kn != sorted(set(loads_kn)),
            "give one of plate_settlements_mm for each of plate_loads_kn": measured_mm is not None
            and len(measured_mm) != len(loads_kn),
            "plate_settlements_mm must not fall as the load rises": measured_mm and measured_mm != sorted(measured_mm),
        }

    @field_validator("pressures_kpa")
    @classmethod
    def _in_order(cls, pressures_kpa: list[float] | None) -> list[float] | None:
        return pressures_kpa and sorted(set(pressures_kpa))

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        stone = self.stone
        touching = grid_area_ratio(self.diameter_m, diameter_m=self.diameter_m, grid=self.grid)
        bounds = f"must lie between Ka = {stone.ka:.3f} and Kp = {stone.kp:.3f}, or the stone fails under its weight"
        faults = {
            "give area_ratio or spacing_m, and not both": (self.area_ratio is None) == (self.spacing_m is None),
            'spacing_m needs grid = "triangular" or "square"': self.spacing_m and "grid" not in self.model_fields_set,
            "spacing_m must exceed diameter_m, or the columns overlap": self.spacing_m
            and self.spacing_m <= self.diameter_m,
            f"area_ratio is Ac/A and must be under {touching:.3f}, or the columns overlap": (self.area_ratio or 0)
            >= touching,
            "give pressures_kpa or embankment, and not both": bool(self.pressures_kpa) == bool(self.embankment),
            "an embankment has its own width: leave out loaded_width_m": self.embankment and self.loaded_width_m,
            "loaded_length_m needs loaded_width_m": self.loaded_length_m and not self.loaded_width_m,
            "dilation_angle_deg cannot exceed friction_angle_deg": self.dilation_angle_deg > self.friction_angle_deg,
            f"k0 {bounds}": not stone.ka <= self.k0 <= stone.kp,
            f"each sensitivity_k0 {bounds}": any(not stone.ka <= k0 <= stone.kp for k0 in self.sensitivity_k0),
            **self._faults_of_finite_elements(),
            "locations must also list the control_locations": self.locations is not None
            and set(self.control_locations) - set(self.locations),
        }
        if found := [message for message, fault in faults.items() if fault]:
            raise ValueError("; ".join(found))
        return self
