"""Unit resistances from the shear strength of the soil, drained or undrained."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.coefficients import SOIL_COLUMNS, SoilColumn, numbered, pile_category, read_table
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats, Mask, divide

DEEP_NC = 9.0
_FIRMNESS = {"very_loose": 0, "loose": 1, "soft": 1, "firm": 2}
_COLUMNS = SOIL_COLUMNS | {"topsoil": SoilColumn.PEAT}  # The table has one value for all organic soil.
_CASING_LEFT_CATEGORY = 3


@broadcasting
def k_tan_delta(soil: ArrayLike, *, category: int | str, firmness: ArrayLike) -> Quantity:
    """K tan δ, the ratio of the drained friction on a shaft to the vertical effective stress.

    It serves for downdrag too. `firmness` is "very_loose" or "loose" for sand and gravel, "soft" for clay and silt, and
    "firm" for any soil that is denser or stiffer than that. It makes no difference in peat and topsoil.

    Source: a French course on deep foundations, section 5.3, table 13.

    Range: peat, topsoil, clay, silt, intermediate soil, sand and gravel. NaN in any other soil.

    >>> k_tan_delta(["peat", "clay", "sand"], category="FB", firmness=["soft", "firm", "loose"]).tolist()
    [0.15, 0.2, 0.45]
    """
    technique = pile_category(category)
    bored = "bored_casing_left" if technique.number == _CASING_LEFT_CATEGORY else "bored"
    cells = read_table("k_tan_delta")["driven" if technique.displaces_soil else bored]
    values = np.full((len(SoilColumn), 3), np.nan)
    values[SoilColumn.PEAT] = float(cells["peat_organic"])
    values[SoilColumn.CLAY_SILT] = [float(cells[f"clay_silt_{state}"]) for state in ("soft", "soft", "firm_to_hard")]
    values[SoilColumn.SAND_GRAVEL] = [
        float(cells[f"sand_gravel_{state}"]) for state in ("very_loose", "loose", "other")
    ]
    return in_kind(values[numbered("soil", soil, _COLUMNS), numbered("firmness", firmness, _FIRMNESS)])


@broadcasting
def drained_friction_kpa(sigma_v0_kpa: ArrayLike, *, k_tan_delta: ArrayLike, cohesion_kpa: ArrayLike = 0.0) -> Quantity:
    """The limit friction on a shaft in the long term: qs = K tan δ σ'v + c'.

    `sigma_v0_kpa` is the vertical effective stress beside the shaft, and `cohesion_kpa` is c'. With no cohesion, this
    is also the negative friction of ground that settles past the pile; the stress must then include that of the fill.

    Source: a French course on deep foundations, section 5.3.

    Range: drained loading. The friction is not capped at any depth.

    >>> drained_friction_kpa(120, k_tan_delta=0.2, cohesion_kpa=5)
    29.0
    """
    friction_kpa = between("k_tan_delta", k_tan_delta, 0) * between("sigma_v0_kpa", sigma_v0_kpa, 0)
    return in_kind(friction_kpa + between("cohesion_kpa", cohesion_kpa, 0))


@broadcasting
def drained_tip_kpa(sigma_v0_kpa: ArrayLike, *, nq: ArrayLike, cohesion_kpa: ArrayLike, nc: ArrayLike) -> Quantity:
    """The unit tip resistance in the long term: qb = c' Nc + σ'v Nq.

    `sigma_v0_kpa` is the vertical effective stress at the tip, and `cohesion_kpa` is c'. The source gives no values
    for the deep bearing factors `nq` and `nc`.

    Source: a French course on deep foundations, section 5.3.

    Range: drained loading. qb includes the overburden, so the pile's weight must be counted as a load.

    >>> drained_tip_kpa(150, nq=20, cohesion_kpa=10, nc=30)
    3300.0
    """
    by_cohesion_kpa = between("cohesion_kpa", cohesion_kpa, 0) * between("nc", nc, 0)
    return in_kind(by_cohesion_kpa + between("sigma_v0_kpa", sigma_v0_kpa, 0) * between("nq", nq, 1))


def cohesion_factor(nq: Floats | float, friction_angle_deg: Floats) -> Floats:
    """The Nc that goes with an Nq: (Nq − 1)/tan φ', or the undrained 9 where φ' is 0. It is common practice."""
    tangent = np.tan(np.radians(friction_angle_deg))
    return np.where(tangent > 0, divide(nq - 1, tangent), DEEP_NC)


@broadcasting
def undrained_friction_kpa(cu_kpa: ArrayLike, *, adhesion_factor: ArrayLike) -> Quantity:
    """The limit friction on a shaft in the short term: qs = α cu.

    `cu_kpa` is the undrained shear strength. The source gives no values for the `adhesion_factor` α.

    Source: a French course on deep foundations, section 5.3.

    Range: saturated fine soil.

    >>> undrained_friction_kpa(80, adhesion_factor=0.5)
    40.0
    """
    return in_kind(positive("adhesion_factor", adhesion_factor) * between("cu_kpa", cu_kpa, 0))


@broadcasting
def undrained_tip_kpa(cu_kpa: ArrayLike, *, total_stress_kpa: ArrayLike) -> Quantity:
    """The unit tip resistance in the short term: qb = 9 cu + σv.

    `cu_kpa` is the undrained shear strength, and `total_stress_kpa` the total vertical stress at the tip.

    Source: a French course on deep foundations, section 5.3.

    Range: a circular tip in saturated fine soil. qb includes the overburden, so the pile's weight must be counted as a
    load.

    >>> undrained_tip_kpa(80, total_stress_kpa=200)
    920.0
    """
    return in_kind(DEEP_NC * between("cu_kpa", cu_kpa, 0) + between("total_stress_kpa", total_stress_kpa, 0))


def greatest_nq(friction_angle_deg: Floats, *, granular: Mask) -> Floats:
    """The most that a friction angle supports under a tip.

    It is Caquot and Kérisel's deep factor in sand and gravel, 10^(3.04 tan φ'), which is among the highest published.
    Other soil takes Reissner's factor for the surface, e^(π tan φ') tan²(45° + φ'/2).
    """
    angle = np.radians(friction_angle_deg)
    shallow = np.exp(np.pi * np.tan(angle)) * np.tan(np.pi / 4 + angle / 2) ** 2
    return np.where(granular, 10 ** (3.04 * np.tan(angle)), shallow)
