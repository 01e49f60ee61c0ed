"""Priebe's (1995) improvement factors, as derived by Six (2006), section 1.7.3.1 and annex A1."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.columns.arguments import checked_angle_deg, checked_area_ratio
from sondage.methods.columns.cell import CellResponse, UnitCell, active_coefficient, at_rest_coefficient
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive, under
from sondage.numerics.ragged import Floats, Values


@broadcasting
def priebe_stress_ratio(
    area_ratio: ArrayLike, *, friction_angle_deg: ArrayLike, soil_poisson_ratio: ArrayLike = 1 / 3
) -> Quantity:
    """The added stress in the column over that in the soil, Δσc/Δσs = (f + 1/2) / (Ka f).

    f = (1 − ν)(1 − a) / (1 − 2ν + a) and Ka = tan²(45° − φ/2), where `friction_angle_deg` is that of the stone.

    Source: Priebe (1995), as derived by Six (2006), section 1.7.3.1 and annex A1.

    Range: an incompressible, weightless column at yield, in the middle of a wide grid.

    >>> round(priebe_stress_ratio(1 / 3, friction_angle_deg=38), 3)
    7.357
    """
    return in_kind(stress_ratio(*_checked(area_ratio, friction_angle_deg, soil_poisson_ratio)))


@broadcasting
def priebe_basic_factor(
    area_ratio: ArrayLike, *, friction_angle_deg: ArrayLike, soil_poisson_ratio: ArrayLike = 1 / 3
) -> Quantity:
    """Priebe's basic improvement factor, n0 = 1 + a (Δσc/Δσs − 1).

    Δσc/Δσs is `priebe_stress_ratio`, and `friction_angle_deg` is that of the stone.

    Source: Priebe (1995), as derived by Six (2006), section 1.7.3.1 and annex A1.

    Range: an incompressible, weightless column at yield, in the middle of a wide grid. The factor is blind to the
    stiffness of the soil.

    >>> round(priebe_basic_factor(1 / 3, friction_angle_deg=38), 3)
    3.119
    """
    return in_kind(basic_factor(*_checked(area_ratio, friction_angle_deg, soil_poisson_ratio)))


@broadcasting
def priebe_compressible_factor(
    area_ratio: ArrayLike,
    *,
    friction_angle_deg: ArrayLike,
    constrained_modulus_ratio: ArrayLike,
    soil_poisson_ratio: ArrayLike = 1 / 3,
) -> Quantity:
    """Priebe's factor n1, which allows for the compression of the column: n0 at the area ratio 1 / (1/a + 1/a1 − 1).

    a1 is the area ratio at which n0 equals `constrained_modulus_ratio`, the constrained modulus of the stone over that
    of the soil. `friction_angle_deg` is that of the stone. A column no stiffer than the soil gives 1.

    Source: Priebe (1995), as derived by Six (2006), section 1.7.3.1 and annex A1.

    Range: a weightless column at yield, in the middle of a wide grid. In stiff soil n1 can exceed the factor of a
    column that neither yields nor bulges, 1 + a (Mc/Ms − 1), and then cannot be relied on.

    >>> round(priebe_compressible_factor(1 / 3, friction_angle_deg=38, constrained_modulus_ratio=40), 3)
    3.011
    """
    ratio, ka, nu = _checked(area_ratio, friction_angle_deg, soil_poisson_ratio)
    modulus_ratio = positive("constrained_modulus_ratio", constrained_modulus_ratio)
    return in_kind(basic_factor(reduced_area_ratio(ratio, modulus_ratio, ka, nu), ka, nu))


@broadcasting
def priebe_depth_factor(
    area_ratio: ArrayLike,
    *,
    friction_angle_deg: ArrayLike,
    constrained_modulus_ratio: ArrayLike,
    added_stress_kpa: ArrayLike,
    sigma_v0_kpa: ArrayLike,
    column_sigma_v0_kpa: ArrayLike,
    soil_poisson_ratio: ArrayLike = 1 / 3,
) -> Quantity:
    """Priebe's depth factor, fd = K0c Δσc / (K0c Δσc + K0c σ'c0 − σ'v0), with K0c = 1 − sin φ.

    `added_stress_kpa` is the stress added on the whole cell, which puts Δσc in the column. `sigma_v0_kpa` and
    `column_sigma_v0_kpa` are σ'v0 and σ'c0, the effective vertical stresses at this depth before loading. The other
    arguments are those of `priebe_compressible_factor`.

    fd is kept between 1 and (Mc/Ms) / (Δσc/Δσs). Under a light load its divisor passes through 0 at some depth, and
    the upper limit holds below that.

    Source: Priebe (1995), as derived by Six (2006), annex A1. Equation 1-50 of that thesis is misprinted.

    Range: it supposes K0 = 1 in the soil after installation, which is optimistic.

    >>> ground = dict(added_stress_kpa=120, sigma_v0_kpa=80, column_sigma_v0_kpa=80)
    >>> round(priebe_depth_factor(1 / 6, friction_angle_deg=38, constrained_modulus_ratio=20, **ground), 2)
    1.47
    """
    ratio, ka, nu = _checked(area_ratio, friction_angle_deg, soil_poisson_ratio)
    factor = _depth_factor(
        ratio,
        positive("constrained_modulus_ratio", constrained_modulus_ratio),
        ka,
        nu,
        at_rest=at_rest_coefficient(checked_angle_deg(friction_angle_deg)),
        load_kpa=positive("added_stress_kpa", added_stress_kpa),
        soil_v0_kpa=between("sigma_v0_kpa", sigma_v0_kpa, 0),
        column_v0_kpa=between("column_sigma_v0_kpa", column_sigma_v0_kpa, 0),
    )
    return in_kind(factor)


@broadcasting
def priebe_final_factor(
    area_ratio: ArrayLike,
    *,
    friction_angle_deg: ArrayLike,
    constrained_modulus_ratio: ArrayLike,
    depth_factor: ArrayLike,
    soil_poisson_ratio: ArrayLike = 1 / 3,
) -> Quantity:
    """Priebe's final improvement factor at one depth, n2 = fd n1, and no more than 1 + a (Mc/Ms − 1).

    `depth_factor` is fd, from `priebe_depth_factor`. The other arguments are those of `priebe_compressible_factor`,
    which gives n1. The limit is the factor of a column that neither yields nor bulges.

    Source: Priebe (1995), as derived by Six (2006), section 1.7.3.1 and annex A1.

    Range: the middle of a wide grid. It supposes K0 = 1 in the soil after installation, which is optimistic.

    >>> round(priebe_final_factor(1 / 6, friction_angle_deg=38, constrained_modulus_ratio=20, depth_factor=1.47), 2)
    2.67
    """
    ratio, ka, nu = _checked(area_ratio, friction_angle_deg, soil_poisson_ratio)
    modulus_ratio = positive("constrained_modulus_ratio", constrained_modulus_ratio)
    return in_kind(_final_factor(ratio, modulus_ratio, ka, nu, between("depth_factor", depth_factor, 1)))


def ring_function(area_ratio: Values, poisson_ratio: Values) -> Values:
    """Priebe's function f, which grows with the ease with which the ring of soil lets the column bulge."""
    return (1 - poisson_ratio) * (1 - area_ratio) / (1 - 2 * poisson_ratio + area_ratio)


def stress_ratio(area_ratio: Values, ka: Values, poisson_ratio: Values) -> Values:
    """The added stress in an incompressible column at yield, over that in the soil."""
    f = ring_function(area_ratio, poisson_ratio)
    return (f + 0.5) / (ka * f)


def basic_factor(area_ratio: Values, ka: Values, poisson_ratio: Values) -> Values:
    """The basic factor n0, from the active coefficient of the stone. The area ratio may be a reduced one, or 0."""
    return 1 + area_ratio * (stress_ratio(area_ratio, ka, poisson_ratio) - 1)


def limiting_area_ratio(modulus_ratio: Values, ka: Values, poisson_ratio: Values) -> Floats:
    """The area ratio a1 at which n0 equals the ratio of the moduli; 0 for a column no stiffer than the soil.

    The usual form of this root divides by 4 Ka − 1, which vanishes at φ = 36.87°. This one divides by a sum.
    """
    gain = np.maximum(np.subtract(modulus_ratio, 1), 0)
    friction = 1 / ka - 1
    ring = 1 / (2 * ka * (1 - poisson_ratio))
    linear = friction + ring * (1 - 2 * poisson_ratio) + gain
    return 2 * gain / (linear + np.sqrt(linear**2 + 4 * (ring - friction) * gain))


def reduced_area_ratio(area_ratio: Values, modulus_ratio: Values, ka: Values, poisson_ratio: Values) -> Floats:
    """The area ratio 1 / (1/a + 1/a1 − 1), which allows for the column's own compression."""
    limit = limiting_area_ratio(modulus_ratio, ka, poisson_ratio)
    return area_ratio * limit / (limit + area_ratio * (1 - limit))


def basic(cell: UnitCell) -> CellResponse:
    """The cell by n0, with an incompressible, weightless column."""
    return _response(cell, basic_factor(cell.area_ratio, cell.stone.ka, cell.soil_poisson_ratio))


def compressible(cell: UnitCell) -> CellResponse:
    """The cell by n1, with the column's own compression."""
    ka = cell.stone.ka
    reduced = reduced_area_ratio(cell.area_ratio, cell.modulus_ratio, ka, cell.soil_poisson_ratio)
    return _response(cell, basic_factor(reduced, ka, cell.soil_poisson_ratio))


def with_depth(cell: UnitCell) -> CellResponse:
    """The cell by n2, with the column's own compression and the support of the overburden."""
    properties = (cell.area_ratio, cell.modulus_ratio, cell.stone.ka, cell.soil_poisson_ratio)
    depth_factor = _depth_factor(
        *properties,
        at_rest=cell.stone.at_rest,
        load_kpa=cell.load_kpa,
        soil_v0_kpa=cell.soil_v0_kpa,
        column_v0_kpa=cell.column_v0_kpa,
    )
    return _response(cell, _final_factor(*properties, depth_factor))


def _checked(
    area_ratio: ArrayLike, friction_angle_deg: ArrayLike, soil_poisson_ratio: ArrayLike
) -> tuple[Floats, Values, Floats]:
    """The area ratio, the active coefficient of the stone, and the Poisson's ratio of the soil."""
    ka = active_coefficient(checked_angle_deg(friction_angle_deg))
    return checked_area_ratio(area_ratio), ka, under("soil_poisson_ratio", soil_poisson_ratio, 0.5)


def _depth_factor(
    area_ratio: Values,
    modulus_ratio: Values,
    ka: Values,
    poisson_ratio: Values,
    *,
    at_rest: Values,
    load_kpa: Floats,
    soil_v0_kpa: Floats,
    column_v0_kpa: Floats,
) -> Floats:
    """The limits are put on 1/fd, which stays finite where the divisor of fd passes through 0."""
    reduced = reduced_area_ratio(area_ratio, modulus_ratio, ka, poisson_ratio)
    ratio = stress_ratio(reduced, ka, poisson_ratio)
    thrust_kpa = at_rest * load_kpa / (reduced + (1 - reduced) / ratio)
    inverse = 1 + (at_rest * column_v0_kpa - soil_v0_kpa) / thrust_kpa
    return 1 / np.minimum(np.maximum(inverse, ratio / modulus_ratio), 1)


def _final_factor(
    area_ratio: Values, modulus_ratio: Values, ka: Values, poisson_ratio: Values, depth_factor: Floats
) -> Floats:
    n1 = basic_factor(reduced_area_ratio(area_ratio, modulus_ratio, ka, poisson_ratio), ka, poisson_ratio)
    return np.minimum(depth_factor * n1, 1 + area_ratio * (modulus_ratio - 1))


def _response(cell: UnitCell, factor: Values) -> CellResponse:
    soil_kpa = cell.load_kpa / factor
    return CellResponse(soil_kpa / cell.soil_modulus_kpa, cell.column_share_kpa(soil_kpa), soil_kpa)
