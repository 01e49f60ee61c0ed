"""The soil law in plane strain and axisymmetry. Stresses and strains are (4, points): xx, zz, yy and xz."""

import numpy as np
from numpy.typing import NDArray

from sondage.fem.mohr_coulomb import TINY_KPA, Law, outside, return_principal
from sondage.numerics.ragged import Floats

NORMAL = np.array([1.0, 1.0, 1.0, 0.0])


def elastic_moduli(law: Law) -> Floats:
    """(points, 4, 4)"""
    volumetric = law.lame_kpa[:, None, None] * np.outer(NORMAL, NORMAL)
    return volumetric + law.shear_kpa[:, None, None] * np.diag(1 + NORMAL)


def return_stress(trial: Floats, law: Law) -> tuple[Floats, NDArray[np.intp]]:
    """The stresses that elastic trial stresses relax to, and the points that yield."""
    centre, radius = _circle(trial)
    yielding = np.flatnonzero(
        outside(np.maximum(centre + radius, trial[2]), np.minimum(centre - radius, trial[2]), law)
    )
    stress = trial.copy()
    if yielding.size:
        stress[:, yielding] = _returned(trial[:, yielding], law.take(yielding))
    return stress, yielding


def tangent_moduli(trial: Floats, law: Law) -> Floats:
    """The derivative of the returned stress by the strain, as (points, 4, 4).

    The return is linear in the principal stresses between its corners, so differences give it to six digits.
    """
    points = trial.shape[1]
    nudge = 1e-7 * (np.abs(trial).max(axis=0) + 1e-3)
    nudged = trial[:, None, :] + np.eye(4, 5)[:, :, None] * nudge
    returned = _returned(nudged.reshape(4, -1), law.take(np.tile(np.arange(points), 5))).reshape(4, 5, points)
    by_trial = (returned[:, :4] - returned[:, 4:]) / nudge
    return by_trial.transpose(2, 0, 1) @ elastic_moduli(law)


def rotated(stress: Floats, angle: Floats) -> Floats:
    """The stresses of soil that has turned by `angle` radians, from x towards z."""
    centre, half = (stress[0] + stress[1]) / 2, (stress[0] - stress[1]) / 2
    cos, sin = np.cos(2 * angle), np.sin(2 * angle)
    turned_half = half * cos - stress[3] * sin
    return np.array([centre + turned_half, centre - turned_half, stress[2], half * sin + stress[3] * cos])


def _circle(stress: Floats) -> tuple[Floats, Floats]:
    """The centre and the radius of Mohr's circle in the plane."""
    half = (stress[0] - stress[1]) / 2
    return stress[1] + half, np.sqrt(half * half + stress[3] * stress[3])


def _returned(trial: Floats, law: Law) -> Floats:
    centre, radius = _circle(trial)
    high, low, across = centre + radius, centre - radius, trial[2]
    ordered = np.array([np.maximum(high, across), np.minimum(np.maximum(across, low), high), np.minimum(low, across)])
    major, middle, minor = return_principal(ordered, law)
    across_is_major, across_is_minor = across > high, across < low
    new_high = np.where(across_is_major, middle, major)
    new_low = np.where(across_is_minor, middle, minor)
    new_centre = (new_high + new_low) / 2
    shrink = (new_high - new_low) / (2 * radius + TINY_KPA) * (radius > 0)
    half = (trial[0] - centre) * shrink
    new_across = major + middle + minor - new_high - new_low
    return np.array([new_centre + half, new_centre - half, new_across, trial[3] * shrink])
