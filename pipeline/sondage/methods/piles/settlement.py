"""The settlement of one pile in closed form, and the moduli of the soil that go with it."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, flags, in_kind, positive
from sondage.numerics.ragged import Floats

FRANK_LOAD_SHARE = 0.7  # Of the creep load.
GRANULAR_POISSON_RATIO = 0.33
COHESIVE_POISSON_RATIO = 0.5


@broadcasting
def frank_settlement_mm(diameter_m: ArrayLike, *, displaces_soil: ArrayLike) -> Quantity:
    """The settlement of a pile's head by Frank's rule: 0.006 B if it is bored, and 0.009 B if it `displaces_soil`.

    `diameter_m` is the diameter B.

    Source: Frank (1995), in Goudjil and Mersel (2024), section II.7, who print the example.

    Range: an order of magnitude for a lone pile, under 0.7 of its creep load.

    >>> round(frank_settlement_mm(1.2, displaces_soil=False), 1)
    7.2
    """
    return in_kind(np.where(flags("displaces_soil", displaces_soil), 9.0, 6.0) * positive("diameter_m", diameter_m))


@broadcasting
def frank_christoulas_modulus_kpa(em_mpa: ArrayLike, *, floating: ArrayLike) -> Quantity:
    """Young's modulus of the soil around a pile: 5 EM up to 50 MPa if the pile floats, else 4 EM up to 60 MPa.

    `em_mpa` is the Ménard modulus. A `floating` pile carries its load mainly by friction.

    Source: Frank and Christoulas (1991), in Goudjil and Mersel (2024), section II.7.

    Range: the elastic settlement of bored piles.

    >>> frank_christoulas_modulus_kpa([8, 20], floating=True).tolist()
    [40000.0, 50000.0]
    """
    em = between("em_mpa", em_mpa, 0)
    return in_kind(1000 * np.where(flags("floating", floating), np.minimum(5 * em, 50.0), np.minimum(4 * em, 60.0)))


def lunne_christoffersen_modulus_kpa(qc_mpa: ArrayLike) -> Quantity:
    """Young's modulus of the sand around a pile: E = 5 qc, up to 250 MPa.

    `qc_mpa` is the cone resistance.

    Source: Lunne and Christoffersen (1985), in Goudjil and Mersel (2024), section II.7.

    Range: overconsolidated sand.

    >>> lunne_christoffersen_modulus_kpa(12)
    60000.0
    """
    return in_kind(1000 * np.minimum(5 * between("qc_mpa", qc_mpa, 0), 250.0))


@broadcasting
def randolph_wroth_factor(
    slenderness: ArrayLike,
    *,
    young_modulus_ratio: ArrayLike,
    poisson_ratio: ArrayLike,
    rho: ArrayLike = 1.0,
    xi: ArrayLike = 1.0,
) -> Quantity:
    """The factor Iv in the elastic settlement of a pile's head, s = Q Iv/(E B).

        Iv = 4 (1 + ν) [1 + 8 T (D/B)/(π λ (1 − ν) ξ)] / [4/((1 − ν) ξ) + 4 π ρ T (D/B)/ζ]
        λ = 2 (1 + ν) Ep/E,  ζ = ln{(2 D/B) [0.25 + (2.5 ρ (1 − ν) − 0.25) ξ]}
        T = tanh(μD)/μD,  μD = 2 (D/B) √(2/(ζ λ))

    E is Young's modulus of the soil beside the tip, and `poisson_ratio` its ν. `slenderness` is D/B, and
    `young_modulus_ratio` is Ep/E for a solid pile. `rho` is the soil's modulus at mid-length over E, and `xi` is E over
    the modulus under the tip.

    Source: Randolph and Wroth (1978), in Goudjil and Mersel (2024), section II.7. Their misprints are mended so as to
    reproduce their tables II.14 and II.15; the example is from the first.

    Range: a lone pile, well below its creep load. It must be long enough for ζ to be above 0.

    >>> round(randolph_wroth_factor(20, young_modulus_ratio=1000, poisson_ratio=0.33), 3)
    0.09
    """
    length = positive("slenderness", slenderness)
    nu = between("poisson_ratio", poisson_ratio, 0, 0.5)
    rho = positive("rho", rho)
    xi = positive("xi", xi)
    reach = influence_radii(length, nu, rho, xi)
    if (reach <= 1).any():
        raise ValueError("slenderness is too small: the pile's radius of influence does not reach beyond its wall.")
    zeta = np.log(reach)
    lam = 2 * (1 + nu) * positive("young_modulus_ratio", young_modulus_ratio)
    mu_d = 2 * length * np.sqrt(2 / (zeta * lam))
    active = length * np.tanh(mu_d) / mu_d
    base = 4 / ((1 - nu) * xi)
    return in_kind(4 * (1 + nu) * (1 + 2 * base * active / (np.pi * lam)) / (base + 4 * np.pi * rho * active / zeta))


def influence_radii(slenderness: Floats, poisson_ratio: Floats, rho: Floats | float, xi: Floats) -> Floats:
    """Randolph and Wroth's radius of influence, in radii of the pile. Their solution needs it to be above 1."""
    return 2 * slenderness * (0.25 + (2.5 * rho * (1 - poisson_ratio) - 0.25) * xi)
