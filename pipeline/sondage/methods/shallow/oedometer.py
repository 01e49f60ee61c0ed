"""One-dimensional compression from the oedometer's indices."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats


@broadcasting
def oedometer_settlement_mm(
    thickness_m: ArrayLike,
    *,
    sigma_v0_kpa: ArrayLike,
    added_stress_kpa: ArrayLike,
    e0: ArrayLike,
    cc: ArrayLike,
    cs: ArrayLike,
    preconsolidation_kpa: ArrayLike,
) -> Quantity:
    """The compression of a slice, s = H / (1 + e0) · [Cs log10(min(σf, σc) / σ'v0) + Cc log10(max(σf, σc) / σc)].

    H is the thickness of the slice and σ'v0 the effective overburden at its middle. The load adds Δσ
    (`added_stress_kpa`) there, and σf = σ'v0 + Δσ. `e0` is the void ratio, and `cc` and `cs` are the indices of
    compression and of swelling; one may be NaN if its branch is not travelled. The settlement of a load is the sum over
    its slices.

    Source: Terzaghi and Peck (1948), as given by Rahmani (2012), chapter 2.

    Range: primary consolidation of fine soil, at small strains; creep is not included. A preconsolidation stress σc
    below σ'v0 is taken as σ'v0.

    The stress doubles on each branch, so s = 2000 / 1.8 × (0.03 + 0.24) log10 2:

    >>> clay = {"e0": 0.8, "cc": 0.24, "cs": 0.03, "preconsolidation_kpa": 100}
    >>> round(oedometer_settlement_mm(2, sigma_v0_kpa=50, added_stress_kpa=150, **clay), 1)
    90.3
    """
    strain = oedometer_strain(
        positive("sigma_v0_kpa", sigma_v0_kpa),
        between("added_stress_kpa", added_stress_kpa, 0),
        e0=positive("e0", e0),
        cc=between("cc", cc, 0),
        cs=between("cs", cs, 0),
        preconsolidation_kpa=between("preconsolidation_kpa", preconsolidation_kpa, 0),
    )
    return in_kind(1000 * between("thickness_m", thickness_m, 0) * strain)


def oedometer_strain(
    sigma_v0_kpa: Floats, added_kpa: Floats, *, e0: Floats, cc: Floats, cs: Floats, preconsolidation_kpa: Floats
) -> Floats:
    """The vertical strain: by Cs up to the preconsolidation stress, which is no less than σ'v0, and by Cc beyond it.

    An index may be NaN where its branch is not travelled.
    """
    yield_kpa = np.maximum(preconsolidation_kpa, sigma_v0_kpa)
    final_kpa = sigma_v0_kpa + added_kpa
    reloading = np.log10(np.minimum(final_kpa, yield_kpa) / sigma_v0_kpa)
    virgin = np.log10(np.maximum(final_kpa, yield_kpa) / yield_kpa)
    return (np.where(reloading == 0, 0, cs * reloading) + np.where(virgin == 0, 0, cc * virgin)) / (1 + e0)
