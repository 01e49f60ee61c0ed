"""Unit resistances in sand from the blow count of the SPT, by DTR-BC 2.33.2."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.resistance import UnitFriction, unit_friction
from sondage.numerics.arguments import Quantity, between, broadcasting, flags, in_kind, positive

WIDTHS_ABOVE_TIP = 10.0  # N is averaged from this far above the tip,
WIDTHS_BELOW_TIP = 4.0  # down to this far below it.
MOST_BLOWS = 50.0


@broadcasting
def spt_tip_kpa(
    n_spt: ArrayLike, *, sigma_v0_kpa: ArrayLike, slenderness: ArrayLike, displaces_soil: ArrayLike
) -> Quantity:
    """The unit tip resistance in sand: qb = k N min(Cn D/B, 10), with Cn = min(√(100 kPa/σ'v), 2).

    k is 40 kPa for a pile that `displaces_soil`, and 13 kPa for a bored one. `n_spt` is the mean blow count from 10 B
    above the tip to 4 B below it, `sigma_v0_kpa` the vertical effective stress at the tip, and `slenderness` D/B.

    Source: DTR-BC 2.33.2, in Goudjil and Mersel (2024), who do not give Cn. Cn is the usual form of Liao and Whitman
    (1986), which was not consulted.

    Range: sand only.

    Here Cn = 0.5, so qb = 13 × 20 × 5:

    >>> spt_tip_kpa(20, sigma_v0_kpa=400, slenderness=10, displaces_soil=False)
    1300.0
    """
    cn = np.sqrt(100 / np.maximum(between("sigma_v0_kpa", sigma_v0_kpa, 0), 25.0))
    depth_factor = np.minimum(cn * positive("slenderness", slenderness), 10.0)
    return in_kind(
        np.where(flags("displaces_soil", displaces_soil), 40.0, 13.0) * between("n_spt", n_spt, 0) * depth_factor
    )


@broadcasting
def spt_friction(n_spt: ArrayLike, *, displaces_soil: ArrayLike) -> UnitFriction:
    """The limit friction in sand: qs = 2 N kPa for a pile that `displaces_soil`, and N kPa for a bored one.

    `n_spt` is the blow count N beside the shaft. The `factor` of the result is the friction in kPa for each blow.

    Source: DTR-BC 2.33.2, in Goudjil and Mersel (2024). They omit its cap, so we count N up to 50.

    Range: sand only.

    >>> spt_friction([20, 70], displaces_soil=True).qs_kpa.tolist()
    [40.0, 100.0]
    """
    factor = np.where(flags("displaces_soil", displaces_soil), 2.0, 1.0)
    return unit_friction(factor * np.minimum(between("n_spt", n_spt, 0), MOST_BLOWS), factor, MOST_BLOWS * factor)
