"""The return to the Mohr-Coulomb envelope, in principal stresses, so that it serves a model of any shape.

Compression is positive, and σ1 ≥ σ2 ≥ σ3. The soil yields in shear at σ1 = N σ3 + σc, and flows along (1, 0, −M). It
yields in tension at σ3 = −t, with associated flow. All are planes, so every return is exact and needs no iteration.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.ragged import Floats

TINY_KPA = 1e-30  # Added to a divisor that may be zero.


class Law(NamedTuple):
    """The constants at each point."""

    lame_kpa: Floats
    shear_kpa: Floats
    passive: Floats  # N = (1 + sin φ) / (1 − sin φ)
    dilatancy: Floats  # M, the same of ψ
    unconfined_kpa: Floats  # σc = 2 c √N
    tension_kpa: Floats

    def take(self, index: ArrayLike) -> "Law":
        return Law(*(constant[np.asarray(index)] for constant in self))

    def elastic_stress(self, strain: Floats) -> Floats:
        """Of (components, points): the three normal strains, and then the engineer's shear strains γ."""
        stress = strain * self.shear_kpa
        stress[:3] *= 2
        stress[:3] += self.lame_kpa * (strain[0] + strain[1] + strain[2])
        return stress

    def elastic_strain(self, stress: Floats) -> Floats:
        three_bulk_kpa = 3 * self.lame_kpa + 2 * self.shear_kpa
        strain = stress / self.shear_kpa
        strain[:3] -= stress[:3].sum(axis=0) * self.lame_kpa / (self.shear_kpa * three_bulk_kpa)
        strain[:3] /= 2
        return strain


def outside(major: Floats, minor: Floats, law: Law) -> NDArray[np.bool_]:
    return (major - law.passive * minor > law.unconfined_kpa) | (minor < -law.tension_kpa)


def return_principal(trial: Floats, law: Law) -> Floats:
    """The stresses that elastic trial stresses relax to. Both are (3, points), from the major to the minor."""
    stress = _return_in_shear(trial, law)
    # Past the apex, a return in shear leaves σ3 below −t too.
    torn = np.flatnonzero(stress[2] < -law.tension_kpa)
    if torn.size:
        stress[:, torn] = _return_in_tension(trial[:, torn], law.take(torn))
    return stress


def _return_in_shear(trial: Floats, law: Law) -> Floats:
    major, middle, minor = trial
    n, m, twice_shear = law.passive, law.dilatancy, 2 * law.shear_kpa
    excess = np.maximum(major - n * minor - law.unconfined_kpa, 0)
    swelling = law.lame_kpa * (m - 1)
    stiffness = swelling * (n - 1) + twice_shear * (1 + n * m)
    flow = excess / stiffness
    # Where that flow would change the order of the stresses, two of them meet on a corner and share it.
    upper_gap, lower_gap = (major - middle) / twice_shear, (middle - minor) / (twice_shear * m)
    on_upper = (flow > upper_gap) & (upper_gap <= lower_gap)
    on_lower = (flow > lower_gap) & (lower_gap < upper_gap)
    gap = np.minimum(upper_gap, lower_gap)
    shared = law.shear_kpa * np.where(on_upper, 1, n * m * on_lower)
    flow = (excess - shared * gap) / (stiffness - shared)
    second = (flow - gap) / 2
    upper, lower = second * on_upper, second * on_lower
    mean_rise = swelling * flow
    return np.array(
        [
            major + mean_rise - twice_shear * (flow - upper),
            middle + mean_rise - twice_shear * (upper - m * lower),
            minor + mean_rise + twice_shear * m * (flow - lower),
        ]
    )


def _return_in_tension(trial: Floats, law: Law) -> Floats:
    """With σ3 held at −t, the other two are in plane stress, and each lies between −t and the strength in shear."""
    least = -law.tension_kpa
    most = np.maximum(law.unconfined_kpa + law.passive * least, least)
    poisson = law.lame_kpa / (2 * (law.lame_kpa + law.shear_kpa))
    free_major, free_middle = trial[:2] + poisson / (1 - poisson) * (least - trial[2])
    major = np.clip(free_major + poisson * (np.clip(free_middle, least, most) - free_middle), least, most)
    middle = np.clip(free_middle + poisson * (major - free_major), least, most)
    return np.array([major, middle, least])
