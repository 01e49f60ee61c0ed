"""Methods in which the column never yields. Source: Six (2006), section 1.7.2 and equations 1-21 to 1-25."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.columns.arguments import checked_area_ratio
from sondage.methods.columns.cell import CellResponse, Stone, UnitCell
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.arguments import Quantity, broadcasting, in_kind, positive, under
from sondage.numerics.ragged import Values


@broadcasting
def homogenisation_factor(area_ratio: ArrayLike, *, young_modulus_ratio: ArrayLike) -> Quantity:
    """The improvement factor of column and soil as springs side by side, β = 1 + a (Ec/Es − 1).

    `young_modulus_ratio` is Ec/Es, the Young's modulus of the stone over that of the soil.

    Source: Six (2006), section 1.7.2.

    Range: a wide rigid load, on columns 5 to 10 times as stiff as the soil. The stone never yields, so the factor is
    an upper bound.

    >>> round(homogenisation_factor(1 / 6, young_modulus_ratio=20), 3)
    4.167
    """
    return in_kind(1 + checked_area_ratio(area_ratio) * (positive("young_modulus_ratio", young_modulus_ratio) - 1))


@broadcasting
def balaam_booker_factor(
    area_ratio: ArrayLike,
    *,
    young_modulus_ratio: ArrayLike,
    column_poisson_ratio: ArrayLike = 1 / 3,
    soil_poisson_ratio: ArrayLike = 1 / 3,
) -> Quantity:
    """The improvement factor of an elastic unit cell, β = 1 + a [(Mc − 2 (λc − λs) F) / Ms − 1].

    F = (λc − λs)(1 − a) / (2 [a (λs + μs − λc − μc) + λc + μc + μs]), where λ and μ are Lamé's constants and M the
    constrained modulus of the column (c) and the soil (s). `young_modulus_ratio` is Ec/Es, the ratio of their Young's
    moduli.

    Source: Balaam and Booker (1981), as given by Six (2006), equations 1-21 to 1-25.

    Range: columns up to 10 times as stiff as the soil. The stone never yields, so even there the factor is 25 % above
    that of finite elements.

    >>> round(balaam_booker_factor(1 / 6, young_modulus_ratio=20), 2)
    3.19
    """
    soil_nu = under("soil_poisson_ratio", soil_poisson_ratio, 0.5)
    stone = Stone(
        young_modulus_kpa=positive("young_modulus_ratio", young_modulus_ratio),
        friction_angle_deg=np.nan,  # An elastic cell has no use for a strength, nor for the stresses at rest.
        poisson_ratio=under("column_poisson_ratio", column_poisson_ratio, 0.5),
    )
    cell = UnitCell(
        stone=stone,
        area_ratio=checked_area_ratio(area_ratio),
        k0=np.nan,
        load_kpa=np.ones(()),
        thickness_m=np.ones(()),
        soil_modulus_kpa=np.asarray(constrained_over_young(soil_nu)),
        soil_poisson_ratio=soil_nu,
        soil_v0_kpa=np.zeros(()),
        column_v0_kpa=np.zeros(()),
    )
    return in_kind(cell.untreated_strain / balaam_booker(cell).strain)


def homogenisation(cell: UnitCell) -> CellResponse:
    """Column and soil as springs side by side, which share the load as their Young's moduli."""
    ratio = cell.stone.young_modulus_kpa / cell.soil_young_kpa
    soil_kpa = cell.load_kpa / homogenisation_factor(cell.area_ratio, young_modulus_ratio=ratio)
    return CellResponse(soil_kpa / cell.soil_modulus_kpa, ratio * soil_kpa, soil_kpa)


def balaam_booker(cell: UnitCell) -> CellResponse:
    """The exact solution of the elastic cell (Balaam and Booker, 1981)."""
    stone = cell.stone
    ratio = cell.area_ratio
    lame_c, shear_c = _lame(stone.young_modulus_kpa, stone.poisson_ratio)
    lame_s, shear_s = _lame(cell.soil_young_kpa, cell.soil_poisson_ratio)
    stiffness = ratio * (lame_s + shear_s - lame_c - shear_c) + lame_c + shear_c + shear_s
    bulging = (lame_c - lame_s) * (1 - ratio) / (2 * stiffness)
    column = stone.constrained_modulus_kpa - 2 * lame_c * bulging
    soil = cell.soil_modulus_kpa + 2 * lame_s * bulging * ratio / (1 - ratio)
    strain = cell.load_kpa / (ratio * column + (1 - ratio) * soil)
    confinement = lame_c - 2 * (lame_c + shear_c) * bulging
    return CellResponse(strain, column * strain, soil * strain, confinement * strain, bulging * strain)


def _lame(young_kpa: Values, nu: Values) -> tuple[Values, Values]:
    return nu * young_kpa / ((1 + nu) * (1 - 2 * nu)), young_kpa / (2 * (1 + nu))
