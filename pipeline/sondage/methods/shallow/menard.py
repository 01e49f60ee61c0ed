"""Ménard's settlement of a footing, s = sc + sd, in the forms of NF P94-261 and of Fascicule 62 titre V."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, choice, flag, floats, in_kind, positive
from sondage.numerics.ragged import Floats

Rules = Literal["nf_p94_261", "fascicule_62"]

REFERENCE_WIDTH_M = 0.6
# The ground is cut into 16 slices of B/2, grouped as 1, 2, 3-5, 6-8 and 9-16. These are the groups' ends, in widths.
GROUP_EDGES_IN_WIDTHS = np.array([0, 0.5, 1, 2.5, 4, 8])

_ASPECTS = (1, 2, 3, 5, 20)
_LAMBDA_C = (1.10, 1.20, 1.30, 1.40, 1.50)
_LAMBDA_D = (1.12, 1.53, 1.78, 2.14, 2.65)

_F62 = np.array([1, 1 / 0.85, 1, 1 / 2.5, 1 / 2.5])
# The weight of each group in 1/Ed when three, four or all five groups are known.
_WEIGHTS = {
    "nf_p94_261": np.array([[0.25, 0.3, 0.45, 0, 0], [0.25, 0.3, 0.25, 0.2, 0], [0.25, 0.3, 0.25, 0.1, 0.1]]),
    "fascicule_62": np.array([_F62 * [1, 1, 1, 0, 0] / 3.2, _F62 * [1, 1, 1, 1, 0] / 3.6, _F62 / 4]),
}


@dataclass(frozen=True)
class MenardShapeFactors:
    """`lambda_c` is the shape factor of the spherical settlement, and `lambda_d` that of the deviatoric one."""

    lambda_c: Quantity
    lambda_d: Quantity


def menard_shape_factors(length_over_width: ArrayLike = 1.0, *, circle: bool = False) -> MenardShapeFactors:
    """Ménard's shape factors λc and λd, linear between the tabulated shapes.

    For L/B of 1, 2, 3, 5 and 20, λc is 1.1, 1.2, 1.3, 1.4 and 1.5, and λd is 1.12, 1.53, 1.78, 2.14 and 2.65. Both
    are 1 for a `circle`.

    Source: Ménard, as given by Goudjil and Mersel (2024), chapter IV.

    Range: L/B of 1 or more. A longer footing than the table's, or a strip of infinite L/B, takes the factors of 20.

    >>> menard_shape_factors(2)
    MenardShapeFactors(lambda_c=1.2, lambda_d=1.53)
    """
    aspect = between("length_over_width", length_over_width, 1)
    rows = np.ones((2, len(_ASPECTS))) if flag("circle", circle) else (_LAMBDA_C, _LAMBDA_D)
    factors = (np.interp(aspect, _ASPECTS, row) for row in rows)
    return MenardShapeFactors(*map(in_kind, factors))


def menard_deviatoric_modulus_mpa(group_moduli_mpa: ArrayLike, *, code: Rules = "nf_p94_261") -> Quantity:
    """Ed, the modulus of the deviatoric settlement, from the Ménard moduli under the base.

    The ground is cut into 16 slices, each B/2 thick. The last axis of `group_moduli_mpa` holds the harmonic means of
    EM over the slices 1, 2, 3 to 5, 6 to 8 and 9 to 16. `code` is "nf_p94_261" or "fascicule_62", in that order:

        1/Ed = 0.25/E1 + 0.3/E2 + 0.25/E3,5 + 0.1/E6,8 + 0.1/E9,16

        4/Ed = 1/E1 + 1/(0.85 E2) + 1/E3,5 + 1/(2.5 E6,8) + 1/(2.5 E9,16)

    NaN in the fifth group, or in the fourth, selects the short form for a log that ends there. Without all of the
    first three groups, Ed is NaN.

    Source: Goudjil and Mersel (2024), chapter IV, and open transcriptions of the two standards, which were not
    consulted. The example is Goudjil and Mersel's, who print 99.78 bar.

    Range: a short form takes the ground below the log to be no softer than that above.

    >>> round(menard_deviatoric_modulus_mpa([12.982, 8.665, 8.462, 10.072, 13.253], code="fascicule_62"), 2)
    9.98
    """
    moduli = positive("group_moduli_mpa", group_moduli_mpa)
    if moduli.shape[-1:] != _F62.shape:
        raise ValueError("group_moduli_mpa must hold five moduli on its last axis; give NaN for those not known.")
    choice("code", code, _WEIGHTS)
    weights = group_weights(moduli, code)
    with np.errstate(divide="ignore"):  # Ground that is rigid throughout has an infinite Ed.
        return in_kind(1 / np.where(weights > 0, weights / moduli, 0).sum(axis=-1))


@broadcasting
def menard_spherical_settlement_mm(
    net_pressure_kpa: ArrayLike, *, width_m: ArrayLike, alpha: ArrayLike, lambda_c: ArrayLike, ec_mpa: ArrayLike
) -> Quantity:
    """The spherical part of Ménard's settlement of a footing, sc = α Δq λc B / (9 Ec).

    `net_pressure_kpa` is Δq, the pressure less the effective overburden at the base. `alpha` is the rheological
    factor, and `ec_mpa` the harmonic mean of EM over B/2 under the base. Add the deviatoric part for the settlement.

    Source: Ménard, after Goudjil and Mersel (2024), chapter IV, who omit the divisor 9, and open transcriptions of
    NF P94-261.

    Range: the long-term settlement of an isolated, embedded footing, at least 0.6 m wide.

    >>> round(menard_spherical_settlement_mm(200, width_m=2, alpha=0.5, lambda_c=1.1, ec_mpa=10), 3)  # 220 / 90
    2.444
    """
    pressure = between("net_pressure_kpa", net_pressure_kpa, 0)
    rheological = _rheological_factor(alpha)
    shape = positive("lambda_c", lambda_c)
    return in_kind(pressure * rheological * shape * positive("width_m", width_m) / (9 * positive("ec_mpa", ec_mpa)))


@broadcasting
def menard_deviatoric_settlement_mm(
    net_pressure_kpa: ArrayLike, *, width_m: ArrayLike, alpha: ArrayLike, lambda_d: ArrayLike, ed_mpa: ArrayLike
) -> Quantity:
    """The deviatoric part of Ménard's settlement of a footing, sd = 2 Δq B0 (λd B / B0)^α / (9 Ed), with B0 = 0.6 m.

    `net_pressure_kpa` is Δq, the pressure less the effective overburden at the base. `alpha` is the rheological
    factor, and `ed_mpa` the deviatoric modulus. Add the spherical part for the settlement.

    Source: Ménard, after Goudjil and Mersel (2024), chapter IV, and open transcriptions of NF P94-261.

    Range: the long-term settlement of an isolated, embedded footing, at least 0.6 m wide.

    Here sd = 2 × 200 × 0.6 × √3.733 / 90:

    >>> round(menard_deviatoric_settlement_mm(200, width_m=2, alpha=0.5, lambda_d=1.12, ed_mpa=10), 3)
    5.152
    """
    pressure = between("net_pressure_kpa", net_pressure_kpa, 0)
    rheological = _rheological_factor(alpha)
    relative_width = positive("lambda_d", lambda_d) * positive("width_m", width_m) / REFERENCE_WIDTH_M
    size_m = REFERENCE_WIDTH_M * relative_width**rheological
    return in_kind(2 * pressure * size_m / (9 * positive("ed_mpa", ed_mpa)))


def group_weights(group_moduli_mpa: ArrayLike, rules: Rules) -> Floats:
    """The weight in 1/Ed of each of the five groups on the last axis; 0 for those that a short form leaves out."""
    known = ~np.isnan(floats(group_moduli_mpa))
    return _WEIGHTS[rules][known[..., 3] * (1 + known[..., 4])]


def _rheological_factor(alpha: ArrayLike) -> Floats:
    """The mean of factors that are all 1 may exceed it by rounding."""
    return between("alpha", positive("alpha", alpha), 0, 1 + 1e-6)
