"""The soil law in three dimensions. Stresses and strains are (6, points): 11, 22, 33, 12, 13 and 23."""

import numpy as np
from numpy.typing import NDArray

from sondage.fem.mohr_coulomb import TINY_KPA, Law, outside, return_principal
from sondage.numerics.ragged import Floats

_THIRDS = 2 * np.pi / 3 * np.array([0, -1, 1])[:, None]


def return_stress(trial: Floats, law: Law) -> tuple[Floats, NDArray[np.intp]]:
    """The stresses that elastic trial stresses relax to, and the points that yield."""
    mean = (trial[0] + trial[1] + trial[2]) / 3
    normal = trial[:3] - mean
    radius = np.sqrt((normal * normal).sum(axis=0) / 2 + (trial[3:] * trial[3:]).sum(axis=0))
    # No principal stress is further than this from the mean, which spares most points the search for them.
    furthest = 2 / np.sqrt(3) * radius
    near = np.flatnonzero(outside(mean + furthest, mean - furthest, law))
    principal = mean[near] + furthest[near] * _cosines(normal[:, near], trial[3:, near], radius[near])
    yields = outside(principal[0], principal[2], law.take(near))
    yielding = near[yields]
    principal = principal[:, yields]
    stress = trial.copy()
    stress[:, yielding] = _on_same_axes(trial[:, yielding], principal, return_principal(principal, law.take(yielding)))
    return stress, yielding


def _cosines(normal: Floats, shear: Floats, radius: Floats) -> Floats:
    """Of Lode's angle and the two that are a third of a turn from it, from the greatest to the least."""
    (a, b, c), (ab, ac, bc) = normal, shear
    determinant = a * b * c + 2 * ab * ac * bc - a * bc * bc - b * ac * ac - c * ab * ab
    cosine = 1.5 * np.sqrt(3) * determinant / (radius * radius * radius + TINY_KPA)
    return np.cos(np.arccos(np.clip(cosine, -1, 1)) / 3 + _THIRDS)


def _on_same_axes(trial: Floats, principal: Floats, returned: Floats) -> Floats:
    """The tensor with the axes of `trial` and the principal values `returned`.

    It is the quadratic in `trial` that takes each principal value to its new one, so no axis need be found.
    """
    least_gap = 1e-7 * (principal[0] - principal[2]) + 1e-9
    upper, lower = (returned[:2] - returned[1:]) / np.maximum(principal[:2] - principal[1:], least_gap)
    bend = (upper - lower) / np.maximum(principal[0] - principal[2], least_gap)
    shifted = trial.copy()
    shifted[:3] -= principal[0]
    a, b, c, ab, ac, bc = shifted
    squared = np.array(
        [
            a * a + ab * ab + ac * ac,
            b * b + ab * ab + bc * bc,
            c * c + ac * ac + bc * bc,
            (a + b) * ab + ac * bc,
            (a + c) * ac + ab * bc,
            (b + c) * bc + ab * ac,
        ]
    )
    stress = (upper + bend * (principal[0] - principal[1])) * shifted + bend * squared
    stress[:3] += returned[0]
    return stress
