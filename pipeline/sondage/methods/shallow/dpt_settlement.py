"""The modulus of Rahmani's method for the settlement of a footing from dynamic probing."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats


@broadcasting
def rahmani_modulus_kpa(
    qd_mpa: ArrayLike,
    *,
    sigma_v0_kpa: ArrayLike,
    added_stress_kpa: ArrayLike,
    modulus_ratio: ArrayLike = 0.59,
    preconsolidation_ratio: ArrayLike = 0.08,
    k_below: ArrayLike = 0.018,
    k_above: ArrayLike = 0.035,
) -> Quantity:
    """The secant modulus of a slice from dynamic probing, E = (E0/qd) qd (1 + k Δσ/σ'v0).

    σ'v0 is the effective overburden and Δσ (`added_stress_kpa`) the stress that the load adds. k is `k_below` while
    σ'v0 + Δσ stays under σc = (σc/qd) qd, and `k_above` from there on, so E jumps at σc. E0/qd is the `modulus_ratio`,
    and σc/qd the `preconsolidation_ratio`. The defaults are the published constants. They were fitted together with the
    factor F = 1.86 of the settlement s = F Σ H Δσ / E, and E must not be used without it.

    Source: Rahmani (2012), chapter 2. Its equations 2.8 to 2.14 swap the two values of k; its tables use them as here.

    Range: clay above the water table. The author calls the method provisional, and a 90 % band runs from about a
    fifth of the settlement to five times it.

    Here σc = 320 kPa is not reached, so E = 2360 (1 + 0.018 × 2):

    >>> round(rahmani_modulus_kpa(4, sigma_v0_kpa=50, added_stress_kpa=100))
    2445
    """
    qd_kpa = 1000 * positive("qd_mpa", qd_mpa)
    preconsolidation_kpa = positive("preconsolidation_ratio", preconsolidation_ratio) * qd_kpa
    modulus_kpa = stiffened_modulus_kpa(
        positive("modulus_ratio", modulus_ratio) * qd_kpa,
        preconsolidation_kpa,
        sigma_v0_kpa=positive("sigma_v0_kpa", sigma_v0_kpa),
        added_kpa=between("added_stress_kpa", added_stress_kpa, 0),
        k_below=between("k_below", k_below, 0),
        k_above=between("k_above", k_above, 0),
    )
    return in_kind(np.where(np.isnan(preconsolidation_kpa), np.nan, modulus_kpa))


def stiffened_modulus_kpa(
    initial_modulus_kpa: Floats,
    preconsolidation_kpa: Floats,
    *,
    sigma_v0_kpa: Floats,
    added_kpa: Floats,
    k_below: Floats | float,
    k_above: Floats | float,
) -> Floats:
    """E = E0 (1 + k Δσ/σ'v0), whichever penetration test gave E0 and σc."""
    k = np.where(sigma_v0_kpa + added_kpa < preconsolidation_kpa, k_below, k_above)
    return initial_modulus_kpa * (1 + k * added_kpa / sigma_v0_kpa)
