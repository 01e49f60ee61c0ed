"""The settlement of one pile from the stiffness of the soil at small strain, which falls as the load rises."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.settlement import randolph_wroth_factor
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats

SMALL_STRAIN_POISSON_RATIO = 0.2
SOFTENING_EXPONENT = 0.3


@broadcasting
def mayne_settlement_mm(
    load_kn: ArrayLike,
    *,
    resistance_kn: ArrayLike,
    small_strain_modulus_kpa: ArrayLike,
    pile_modulus_kpa: ArrayLike,
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    poisson_ratio: ArrayLike = SMALL_STRAIN_POISSON_RATIO,
    rho: ArrayLike = 1.0,
    xi: ArrayLike = 1.0,
) -> Quantity:
    """The settlement of a pile's head in a soil that softens with the load: s = Q Iv/(E B), E = E0 [1 − (Q/R)^0.3].

    Q is `load_kn`, and R the limit resistance. E0 is Young's modulus at small strain of the soil beside the tip. Iv is
    `randolph_wroth_factor` for the softened soil, with its `rho` and `xi`: the pile itself, a solid cylinder, does not
    soften. The result is NaN where Q is not below R.

    Source: Mayne and Schneider (2001), after Fahey and Carter (1993). Neither was consulted; the exponent is as the
    program PileResponse.jl gives it. In the example, E is 30 MPa, for which Iv is tabulated as 0.090.

    Range: a lone pile under a first, short loading, in uncemented soil. It grows without end as Q nears R.

    >>> pile = {"pile_modulus_kpa": 3e7, "diameter_m": 0.5, "length_m": 10, "poisson_ratio": 0.33}
    >>> round(mayne_settlement_mm(1000, resistance_kn=2000, small_strain_modulus_kpa=160_000, **pile), 1)
    6.0
    """
    load = between("load_kn", load_kn, 0)
    diameter = positive("diameter_m", diameter_m)
    kept = kept_stiffness(load / positive("resistance_kn", resistance_kn))
    modulus_kpa = kept * positive("small_strain_modulus_kpa", small_strain_modulus_kpa)
    factor = randolph_wroth_factor(
        positive("length_m", length_m) / diameter,
        young_modulus_ratio=positive("pile_modulus_kpa", pile_modulus_kpa) / modulus_kpa,
        poisson_ratio=poisson_ratio,
        rho=rho,
        xi=xi,
    )
    return in_kind(1000 * load * factor / (modulus_kpa * diameter))


def kept_stiffness(load_share: Floats) -> Floats:
    """The share of its modulus at small strain that the soil keeps under this share of the limit load."""
    kept = 1 - load_share**SOFTENING_EXPONENT
    return np.where(kept > 0, kept, np.nan)
