"""Settings of a pile under axial load."""

import math
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, field_validator, model_validator

from sondage.catalogue.pile import PILE
from sondage.methods.codes.eurocode7 import LoadCombination, eurocode_7_combinations
from sondage.methods.piles import PileCategory, pile_category
from sondage.methods.piles.nf262 import VIBRATED_CATEGORIES
from sondage.settings.base import MOST_CHOICES, MOST_NUMBERS, Section
from sondage.settings.finite_elements import FiniteElementCase
from sondage.settings.schedule import ScheduledCase

CapacityMethod: TypeAlias = Literal[PILE.choices()]  # type: ignore[valid-type]
PileSoil = Literal["clay", "silt", "intermediate", "sand", "gravel", "chalk", "marl", "rock"]
Efficiency = Annotated[float, Field(gt=0, le=1)]
F62Type = Literal["bored_dry", "bored_slurry", "bored_dry_grooved", "bored_casing_recovered_dry", "hand_dug_shaft"]

CLOSED_AND_DRIVEN_CATEGORIES = range(9, 13)
IRREGULAR_CATEGORIES = (14, 15, 16)  # H sections and sheet piles.
SPACING_RULES = ("cohesive", "dense_sand")
MICROPILES = ("17", "18", "M1", "M2", "MIGU", "MIRS")


class Driving(Section):
    """`[pile.driving]`: the last blows on a driven pile, for the driving formulas."""

    hammer_kg: float = Field(gt=0)
    """Mass of the hammer."""
    drop_m: float = Field(gt=0, le=10)
    """Its drop."""
    driven_kg: float = Field(gt=0)
    """Mass of the pile with its helmet."""
    set_mm: float = Field(gt=0)
    """Permanent set for one blow: the mean of three runs of ten blows."""
    length_m: float | None = Field(None, gt=0)
    """Length at which the set was measured; needed if the case has several."""
    elastic_set_mm: float | None = Field(None, ge=0)
    """Elastic rebound for one blow; Crandall's formula needs it."""
    efficiency: float | None = Field(None, gt=0, le=1)
    """Efficiency of the hammer, usually 0.7 to 0.9; the ENR formula needs it."""
    restitution: float | None = Field(None, ge=0, le=1)
    """Coefficient of restitution, usually 0.3 to 0.5; the ENR formula needs it."""


class PileCase(ScheduledCase, FiniteElementCase):
    """`[[pile]]`: one pile under axial load, alone or in a group, at one or more lengths."""

    category: int | str
    """Installation technique: a category of NF P94-262 from 1 to 20, or its abbreviation such as "FB"."""
    diameter_m: float = Field(ge=0.05, le=10)
    """Diameter, or the side of a square pile."""
    lengths_m: list[Annotated[float, Field(gt=0, le=200)]] = Field([], max_length=MOST_NUMBERS)
    """Depths of the tip below ground. Without them, a case with a load gives the shortest pile."""
    shape: Literal["circle", "square"] = "circle"
    """Shape of the section."""
    tip_area_m2: float | None = Field(None, gt=0)
    """Area of the tip, in place of the shape's; needed for H sections and sheet piles."""
    perimeter_m: float | None = Field(None, gt=0)
    """Perimeter of the shaft, in place of the shape's; needed for H sections and sheet piles."""
    young_modulus_kpa: float = Field(3e7, ge=1e5, le=1e15)
    """Young's modulus of the pile, spread over the tip area: for a steel section, scale it by the share of steel."""
    unit_weight_kn_m3: float = Field(25.0, ge=0, le=80)
    """Unit weight of the pile over the tip area; its weight is a load in the drained and undrained methods only."""
    vibrated: bool = False
    """Vibrated rather than driven (categories 13, 14 and 16): half the tip factor and 70 % of the friction."""
    f62_type: F62Type | None = None
    """A finer Fascicule 62 type than the category implies."""
    methods: list[CapacityMethod] | None = Field(None, min_length=1, max_length=MOST_CHOICES)
    """Only these methods of resistance; by default, all."""

    friction_from_m: float = Field(0.0, ge=0)
    """No friction is counted above this depth: a cut-off level, scour, peat or liquefiable ground."""
    assumed_soil: PileSoil | None = None
    """Soil to assume where the records name none."""
    fill_soil: PileSoil | None = None
    """Soil that fill counts as; by default it gives no friction and cannot bear a tip."""
    weak_cone_friction: bool = False
    """Count friction in nf262_cpt where qc is below 1 MPa."""
    nq: float | None = Field(None, ge=1)
    """Deep bearing factor Nq at the tip; the drained method needs it, and mixed_ground takes it in sand."""
    nc: float | None = Field(None, ge=0)
    """Deep bearing factor Nc at the tip; by default (Nq − 1)/tan φ'."""
    adhesion_factor: float | None = Field(None, gt=0, le=1.5)
    """Shaft friction over cu; the undrained method needs it, and mixed_ground takes it in place of its own."""
    k_tan_delta: float | None = Field(None, gt=0, le=3)
    """K tan δ for drained friction and for downdrag, in place of the table's or of β in sand."""
    driving: Driving | None = None
    """A driving record."""

    load_kn: float | None = Field(None, gt=0)
    """Permanent load on one pile, unfactored."""
    variable_load_kn: float = Field(0.0, ge=0)
    """Variable load on one pile, unfactored."""
    accidental_load_kn: float = Field(0.0, ge=0)
    """Accidental load on one pile."""
    quasi_permanent_share: float = Field(0.77, ge=0, le=1)
    """Share of the variable load in the quasi-permanent combination."""
    creep_rule: Literal["f62", "dtr"] = "f62"
    """f62: 0.5 Rb + 0.7 Rs, or 0.7 R for a displacement pile. dtr: the same with 1/1.5 for 0.7."""
    partial_factors: Literal["method", "dtr"] = "method"
    """method: each French method's own factors. dtr: those of DTR-BC 2.33.2 for them too."""
    serviceability_verified: bool = False
    """Load tests or a reliable prediction verify the settlement, which lowers the British factors of DA1-2."""
    maintained_load_test: bool = False
    """A maintained load test reaches the calculated resistance, which lowers the model factor of a design approach."""
    allowable_settlement_mm: float | None = Field(None, gt=0, le=1000)
    """Greatest settlement of the head: it is checked, and the shortest pile keeps to it."""
    site_area_m2: float = Field(2500.0, gt=0)
    """Area that holds the piles and the soundings, for the model-pile route; the default is the least favourable."""

    embankment: str | None = None
    """Name of an embankment that the piles carry through a slab. It needs spacing_m, and brings downdrag."""
    surcharge_kpa: float | None = Field(None, gt=0)
    """Or a wide load on the ground around the pile, which brings downdrag but does not bear on its head."""
    neutral_depth_m: float | None = Field(None, ge=0)
    """Depth down to which the ground drags the pile; computed if an embankment or a surcharge is given."""

    spacing_m: float | None = Field(None, gt=0)
    """Distance between the axes of a square grid of piles."""
    rows: int | None = Field(None, ge=1, le=10_000)
    """Rows of the group; under an embankment the grid covers it by default."""
    columns: int | None = Field(None, ge=1, le=10_000)
    """Piles in each row."""
    group_efficiency: Literal["converse_labarre", "cohesive", "dense_sand"] | Efficiency = "converse_labarre"
    """Rule for the efficiency that reduces each pile's design resistance in a group, or your own value up to 1."""
    raft_depth_ratio: float = Field(2 / 3, gt=0, le=1)
    """Where the group's equivalent raft lies along the resisting shaft: 2/3 for friction piles, 1 for end bearing."""
    max_piles: int = Field(9, ge=1, le=25)
    """Most piles under one column of a schedule."""
    settlement: bool = True
    """Whether to compute settlements."""

    @property
    def creep_code(self) -> Literal["fascicule_62", "dtr"]:
        """The `creep_rule`, as `sondage.methods` spells it."""
        return "dtr" if self.creep_rule == "dtr" else "fascicule_62"

    @property
    def technique(self) -> PileCategory:
        return pile_category(self.category)

    @property
    def is_closed_and_driven(self) -> bool:
        return self.technique.number in CLOSED_AND_DRIVEN_CATEGORIES

    @property
    def combinations(self) -> tuple[LoadCombination, ...]:
        """Those of the design approach; none without one."""
        if not self.design_approach:
            return ()
        return eurocode_7_combinations(
            self.design_approach,
            foundation="pile",
            annex=self.annex,
            serviceability_verified=self.serviceability_verified,
            factors=self.factors,
        )

    @property
    def has_loads(self) -> bool:
        return bool(self.load_kn or self.permanent_kn or self.embankment or self.schedule)

    @property
    def area_m2(self) -> float:
        return self.tip_area_m2 or self.diameter_m**2 * (1.0 if self.shape == "square" else math.pi / 4)

    @property
    def girth_m(self) -> float:
        return self.perimeter_m or self.diameter_m * (4.0 if self.shape == "square" else math.pi)

    @property
    def axial_stiffness_kn(self) -> float:
        """Young's modulus times the area."""
        return self.young_modulus_kpa * self.area_m2

    @property
    def is_micropile(self) -> bool:
        """Whether its category names a micropile, or it is grouted and narrower than 0.3 m."""
        narrow = self.technique.number >= 19 and self.diameter_m < 0.3
        return narrow or str(self.category).strip().upper() in MICROPILES

    def idle_settings(self) -> tuple[str, ...]:
        of_one_pile = ("variable_load_kn", "accidental_load_kn", "rows", "columns", "embankment", "driving")
        return (*super().idle_settings(), *(of_one_pile if self.schedule else ("max_piles",)))

    def uses(self, method: str) -> bool:
        return self.methods is None or method in self.methods

    def references(self) -> dict[str, str]:
        return {self.embankment: "embankment"} if self.embankment else {}

    @field_validator("category", mode="before")
    @classmethod
    def _known_category(cls, category: int | str) -> int | str:
        pile_category(category)
        return category

    @field_validator("lengths_m")
    @classmethod
    def _in_order(cls, lengths_m: list[float]) -> list[float]:
        return sorted(set(lengths_m))

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        number = self.technique.number
        grid = bool(self.rows or self.columns)
        record = self.driving
        approach = self.design_approach
        mixed = (self.permanent_kn or self.variable_kn) and (self.load_kn or self.variable_load_kn)
        faults = {
            "only categories 13, 14 and 16 can be vibrated": self.vibrated and number not in VIBRATED_CATEGORIES,
            "an H section or a sheet pile needs tip_area_m2 and perimeter_m": number in IRREGULAR_CATEGORIES
            and not (self.tip_area_m2 and self.perimeter_m),
            "f62_type is for bored piles, categories 1 to 6": self.f62_type and number > 6,
            "give embankment or surcharge_kpa, not both": self.embankment and self.surcharge_kpa,
            "piles under an embankment need spacing_m": self.embankment and not self.spacing_m,
            "finite_elements needs an embankment, and one length in lengths_m": self.finite_elements
            and not (self.embankment and len(self.lengths_m) == 1),
            "a group needs spacing_m, rows and columns": (
                grid or (self.spacing_m and not (self.embankment or self.schedule))
            )
            and not (self.spacing_m and self.rows and self.columns),
            "spacing_m must exceed diameter_m, or the piles overlap": self.spacing_m
            and (self.spacing_m <= self.diameter_m or self.spacing_m**2 <= self.area_m2),
            "this group_efficiency needs a spacing of 3 diameters or more": self.group_efficiency in SPACING_RULES
            and (self.spacing_m or not self.schedule)
            and round((self.spacing_m or 0) / self.diameter_m, 9) < 3,
            "give lengths_m, or a load for which to find the shortest pile": not (self.lengths_m or self.has_loads),
            "give permanent_kn and variable_kn, or load_kn and variable_load_kn, but do not mix the two": mixed,
            "a variable or accidental load needs load_kn or permanent_kn": not self.has_loads
            and (self.variable_load_kn or self.variable_kn or self.accidental_load_kn),
            "design_approach takes permanent_kn and variable_kn, in place of load_kn and variable_load_kn": approach
            and (self.load_kn or self.variable_load_kn)
            and not mixed,
            "design_approach has no accidental combination; check accidental_load_kn in a case without it": approach
            and self.accidental_load_kn,
            'give design_approach or partial_factors = "dtr", not both': approach and self.partial_factors == "dtr",
            "serviceability_verified and maintained_load_test need design_approach": not approach
            and (self.serviceability_verified or self.maintained_load_test),
            "allowable_settlement_mm needs a load, and settlement = true": self.allowable_settlement_mm
            and not (self.has_loads and self.settlement),
            "a driving record needs lengths_m": record and not self.lengths_m,
            "a driving record is for driven piles, categories 9 to 16": record
            and (self.technique.installation != "driven" or self.vibrated),
            "driving.length_m must be one of lengths_m": record
            and self.lengths_m
            and record.length_m not in (self.lengths_m if len(self.lengths_m) > 1 else [None, *self.lengths_m]),
        }
        if found := [message for message, fault in faults.items() if fault]:
            raise ValueError("; ".join(found))
        return self
