"""Settings of a pile under lateral load."""

from itertools import pairwise
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, field_validator, model_validator

from sondage.catalogue.lateral_pile import LATERAL_PILE
from sondage.settings.base import MOST_CHOICES, MOST_NUMBERS, Section
from sondage.settings.finite_elements import SolvableCase

LateralMethod: TypeAlias = Literal[LATERAL_PILE.choices()]  # type: ignore[valid-type]
Positive = Annotated[float, Field(gt=0)]


class LateralLayer(Section):
    """`[[lateral_pile.layers]]`: parameters that the records do not hold, or to use in their place."""

    top_m: float = Field(default=0, ge=0)
    """Depth from which the values apply."""
    base_m: Positive | None = None
    """Depth down to which they apply; by default the toe."""
    only_where_missing: bool = False
    """If true, the values fill the gaps of the records, with a warning, and replace nothing."""
    soil: Literal["clay", "silt", "sand", "gravel"] | None = None
    """How the soil behaves, as for fill or undescribed ground."""
    cu_kpa: Positive | None = None
    """Undrained shear strength."""
    friction_angle_deg: float | None = Field(default=None, ge=15, le=50)
    """Effective friction angle."""
    young_modulus_kpa: Positive | None = None
    """Young's modulus of the soil; by default that of the layers, else EM/α, else 2 qc."""
    eps50: float | None = Field(default=None, gt=0, le=0.1)
    """Strain at half the peak deviator stress, as a fraction; by default a typical value for the cu."""
    matlock_j: float | None = Field(default=None, ge=0.25, le=0.5)
    """Matlock's J; by default 0.5, his value for soft clay."""
    kh_kn_m3: Positive | None = None
    """Growth of the initial reaction modulus with depth, Eti = Kh z; by default each law's own table."""
    ks: Positive | None = None
    """KS in Pu = KS σ'v B, for method haouari; by default Pu is that of Matlock or of the API."""

    @model_validator(mode="after")
    def _base_is_below_top(self) -> Self:
        if self.base_m is not None and self.base_m <= self.top_m:
            raise ValueError("base_m must be deeper than top_m")
        return self


class UserCurve(Section):
    """`[[lateral_pile.curves]]`: your own P-Y curve at one depth, as points or as a hyperbola."""

    depth_m: float = Field(ge=0)
    """Depth of the curve. Curves are interpolated between depths, and held above the first and below the last."""
    deflections_mm: list[Annotated[float, Field(ge=0)]] | None = Field(
        default=None, min_length=1, max_length=MOST_NUMBERS
    )
    """Increasing deflections. The curve starts at the origin and stays level after the last."""
    reactions_kn_m: list[Annotated[float, Field(ge=0)]] | None = Field(None, max_length=MOST_NUMBERS)
    """Reaction per metre of pile at each deflection."""
    initial_modulus_kpa: float | None = Field(default=None, ge=0)
    """Or the initial slope Eti of a hyperbola."""
    limit_kn_m: float | None = Field(default=None, ge=0)
    """Asymptote Pu of the hyperbola; without it the spring is linear."""

    @model_validator(mode="after")
    def _is_one_whole_curve(self) -> Self:
        y_mm = self.deflections_mm
        p_kn_m = self.reactions_kn_m
        if self.initial_modulus_kpa is not None and y_mm is None and p_kn_m is None:
            return self
        if y_mm is None or p_kn_m is None or self.initial_modulus_kpa is not None or self.limit_kn_m is not None:
            raise ValueError("give deflections_mm with reactions_kn_m, or initial_modulus_kpa with any limit_kn_m")
        if len(y_mm) != len(p_kn_m):
            raise ValueError(f"there are {len(y_mm)} deflections_mm and {len(p_kn_m)} reactions_kn_m; give as many")
        if any(later <= earlier for earlier, later in pairwise(y_mm)) or y_mm[-1] == 0:
            raise ValueError("deflections_mm must increase")
        if y_mm[0] == 0 and p_kn_m[0] != 0:
            raise ValueError("the reaction at no deflection must be 0")
        return self


class Toe(Section):
    """`[lateral_pile.toe]`: hyperbolic springs at the toe, which is otherwise free."""

    shear_stiffness_kn_m: Positive | None = None
    """Initial shear force per metre of deflection, KT."""
    shear_limit_kn: Positive | None = None
    """Limit of the shear force, Tu; without it the spring is linear."""
    moment_stiffness_knm_rad: Positive | None = None
    """Initial moment per radian, KM."""
    moment_limit_knm: Positive | None = None
    """Limit of the moment, Mu; without it the spring is linear."""

    @model_validator(mode="after")
    def _limits_have_a_stiffness(self) -> Self:
        if self.shear_limit_kn and not self.shear_stiffness_kn_m:
            raise ValueError("shear_limit_kn needs shear_stiffness_kn_m")
        if self.moment_limit_knm and not self.moment_stiffness_knm_rad:
            raise ValueError("moment_limit_knm needs moment_stiffness_knm_rad")
        return self


class LoadTest(Section):
    """`[lateral_pile.load_test]`: the free-head test pile behind the records of an instrumented test."""

    load_height_m: float | None = Field(default=None, ge=0, le=100)
    """Height of the test load above the ground; by default that of the case."""
    deflection_height_m: float | None = Field(default=None, ge=0, le=100)
    """Height at which the deflection and any rotation were measured; by default that of the load."""
    diameter_m: Positive | None = None
    """Diameter of the test pile; by default that of the case."""
    length_m: Positive | None = None
    """Its embedded length; by default that of the case."""
    bending_stiffness_knm2: Positive | None = None
    """Its EI; by default that of the case."""
    sand: bool | None = None
    """Whether the ground gives no reaction at the surface; by default true if the top soil is sand or gravel."""
    free_toe: bool = True
    """Whether to take the shear and the moment at the toe as zero. If false, they are derived from the gauges."""


class LateralPile(SolvableCase):
    """`[[lateral_pile]]`: one vertical pile under static horizontal loads."""

    diameter_m: float = Field(ge=0.01, le=20)
    """Diameter or frontal width B."""
    length_m: float = Field(ge=0.1, le=200)
    """Embedded length D."""
    bending_stiffness_knm2: Positive
    """Bending stiffness EI, constant along the pile."""
    loads_kn: list[Positive] = Field(min_length=1, max_length=MOST_NUMBERS)
    """Horizontal loads at the head, each computed on its own."""
    head: Literal["free", "fixed"] = "free"
    """A fixed head moves but cannot turn."""
    moment_knm: float = 0
    """Moment on a free head, the same with every load; positive if it adds to the deflection."""
    load_height_m: float = Field(default=0, ge=0, le=100)
    """Height of the head, where the load acts, above the ground."""
    yield_moment_knm: Positive | None = None
    """Moment at which the section yields; without it only the soil limits the capacity."""
    safety_factor: float = Field(default=1, ge=1, le=10)
    """Factor on the lateral capacity in its check. By default there is none, as suits factored loads."""
    allowable_deflection_mm: Positive | None = None
    """Deflection of the head that the structure can take."""
    methods: list[LateralMethod] | None = Field(default=None, min_length=1, max_length=MOST_CHOICES)
    """Methods to run; by default each one that has its data and suits the soil."""
    creep_pressure_ratio: float = Field(default=0.5, gt=0, le=1)
    """pf*/pl* where a pressuremeter test gives no creep pressure."""
    poisson_ratio: float | None = Field(default=None, ge=0, le=0.5)
    """Poisson's ratio in the elastic solutions; by default that of the layers, else 0.3."""
    k_over_k0: float = Field(default=0.9, gt=0, le=3)
    """Earth pressure on the shaft over that at rest, for method zhang: 0.5 to 0.7 jacked, 1 to 2 driven."""
    delta_over_phi: float = Field(default=0.8, ge=0, le=1)
    """Friction angle of the shaft over that of the sand, for method zhang: 0.5 smooth steel, 1 rough concrete."""
    reese_clay_as: list[tuple[float, Annotated[float, Field(gt=0, le=1)]]] = Field([], max_length=MOST_NUMBERS)
    """Your reading of Reese's chart for stiff clay, as pairs [z/B, As]; by default an unverified fit to it."""
    layers: list[LateralLayer] = Field([], max_length=10_000)
    """Soil parameters by depth; where two entries give the same one, the later holds."""
    curves: list[UserCurve] = Field([], max_length=10_000)
    """Your own P-Y curves, for method user."""
    toe: Toe = Toe()
    """Springs at the toe."""
    load_test: LoadTest | None = None
    """The pile of an instrumented test, where it differs from that of the case."""
    finite_element_domain: Literal["wide", "thesis"] = "wide"
    """The soil that finite elements mesh: wide enough for design, or the 12 diameters of Haouari, to compare."""
    max_unknowns: int = Field(300_000, ge=100, le=2_000_000)
    """A mesh with more unknowns than this is not solved, which bounds the time and the memory."""

    def finite_element_settings(self) -> tuple[str, ...]:
        return (*super().finite_element_settings(), "finite_element_domain")

    @field_validator("loads_kn")
    @classmethod
    def _in_order(cls, loads_kn: list[float]) -> list[float]:
        return sorted(set(loads_kn))

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.head == "fixed" and self.moment_knm:
            raise ValueError('a fixed head takes no moment_knm; remove it, or set head = "free"')
        if any(later.depth_m <= earlier.depth_m for earlier, later in pairwise(self.curves)):
            raise ValueError("list the curves by increasing depth_m")
        if any(later[0] <= earlier[0] for earlier, later in pairwise(self.reese_clay_as)):
            raise ValueError("list the pairs of reese_clay_as by increasing z/B")
        if len({(c.deflections_mm is None, c.limit_kn_m is None) for c in self.curves}) > 1:
            raise ValueError("give all the curves in one form: points, hyperbolas or linear springs")
        if "user" in (self.methods or ()) and not self.curves:
            raise ValueError("method 'user' needs curves")
        return self
