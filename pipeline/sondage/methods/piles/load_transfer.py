"""An elastic pile on the trilinear springs of Frank and Zhao (1982), for many piles at once.

A spring keeps its first slope up to half its limit, then a fifth of that slope up to the limit. The slopes are in
Goudjil and Mersel (2024); the shape follows the Cerema guide to NF P94-262 as github.com/ahmedksentini-bit/fondation
describes it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, flags, in_kind, positive
from sondage.numerics.ragged import Floats, Indices

SECOND_SLOPE = 0.2
BALANCE = 1e-7  # Out-of-balance force, as a share of the load, at which a pile is solved.
MAX_ITERATIONS = 200


@dataclass(frozen=True)
class AxialSprings:
    """Each row is a pile, and each column one of its elements from the head down, with one spring on its shaft."""

    axial_kn_m: Floats  # E A over the element's length.
    shaft_kn_m: Floats
    shaft_limit_kn: Floats
    tip_kn_m: Floats
    tip_limit_kn: Floats

    @property
    def limit_kn(self) -> Floats:
        return self.shaft_limit_kn.sum(axis=1) + self.tip_limit_kn


@broadcasting
def frank_zhao_shaft_slope_kpa_m(em_mpa: ArrayLike, *, diameter_m: ArrayLike, granular: ArrayLike) -> Quantity:
    """The first slope of the friction against the settlement of a shaft: 2 EM/B, or 0.8 EM/B in `granular` soil.

    `em_mpa` is the Ménard modulus, and `diameter_m` the diameter B of the pile.

    Source: Frank and Zhao (1982), in Goudjil and Mersel (2024), section II.7.

    Range: up to half of the limit friction. From there to the limit, the slope is five times less.

    >>> frank_zhao_shaft_slope_kpa_m(10, diameter_m=0.5, granular=False)
    40000.0
    """
    return _slope_kpa_m(np.where(flags("granular", granular), 0.8, 2.0), em_mpa, diameter_m)


@broadcasting
def frank_zhao_tip_slope_kpa_m(em_mpa: ArrayLike, *, diameter_m: ArrayLike, granular: ArrayLike) -> Quantity:
    """The first slope of the pressure against the settlement of a tip: 11 EM/B, or 4.8 EM/B in `granular` soil.

    `em_mpa` is the Ménard modulus, and `diameter_m` the diameter B of the pile.

    Source: Frank and Zhao (1982), in Goudjil and Mersel (2024), section II.7.

    Range: up to half of the unit tip resistance. From there to the limit, the slope is five times less.

    >>> frank_zhao_tip_slope_kpa_m(10, diameter_m=0.5, granular=True)
    96000.0
    """
    return _slope_kpa_m(np.where(flags("granular", granular), 4.8, 11.0), em_mpa, diameter_m)


def _slope_kpa_m(factor: Floats, em_mpa: ArrayLike, diameter_m: ArrayLike) -> Quantity:
    return in_kind(factor * 1000 * between("em_mpa", em_mpa, 0) / positive("diameter_m", diameter_m))


def trilinear(settlement_m: Floats, slope: Floats, limit: Floats) -> tuple[Floats, Floats]:
    """A spring's force and its tangent stiffness."""
    elastic = slope * settlement_m
    softened = SECOND_SLOPE * elastic + (1 - SECOND_SLOPE) * limit / 2
    tangent = np.where(2 * elastic < limit, slope, np.where(softened < limit, SECOND_SLOPE * slope, 0.0))
    return np.minimum(np.minimum(elastic, softened), limit), tangent


def head_settlements_m(springs: AxialSprings, loads_kn: Floats) -> Floats:
    """The settlement of each pile's head under its row of rising loads. NaN at or above the limit load."""
    carried = loads_kn < springs.limit_kn[:, None]
    piles, elements = springs.axial_kn_m.shape
    nodes_m = np.zeros((piles, elements + 1))
    heads_m = np.full(loads_kn.shape, np.nan)
    for step in range(loads_kn.shape[1]):
        _settle(springs, loads_kn[:, step], nodes_m, np.flatnonzero(carried[:, step]))
        heads_m[:, step] = np.where(carried[:, step], nodes_m[:, 0], np.nan)
    return heads_m


def _settle(springs: AxialSprings, load_kn: Floats, nodes_m: Floats, active: Indices) -> None:
    """Newton's method, in place. The springs only soften, so it rises to the answer and never overshoots it."""
    from scipy.linalg import solveh_banded  # The settings import this package, and must stay quick to load.

    for _ in range(MAX_ITERATIONS):
        residual, diagonal = _out_of_balance(springs, active, nodes_m[active], load_kn[active])
        unsolved = np.abs(residual).sum(axis=1) > BALANCE * load_kn[active]
        active = active[unsolved]
        if not active.size:
            return
        # All piles make one tridiagonal system: a zero above each head separates it from the tip before it.
        bands = np.zeros((2, active.size, nodes_m.shape[1]))
        bands[0, :, 1:] = -springs.axial_kn_m[active]
        bands[1] = diagonal[unsolved]
        step_m = solveh_banded(bands.reshape(2, -1), residual[unsolved].ravel(), check_finite=False)
        step_m = step_m.reshape(active.size, -1)
        nodes_m[active] += step_m
        # Under a very stiff pile, rounding keeps the forces out of balance after the nodes have stopped moving.
        active = active[np.abs(step_m).max(axis=1) > 1e-10 * nodes_m[active, 0]]
    raise ArithmeticError("the load-transfer iteration did not converge")


def _out_of_balance(springs: AxialSprings, rows: Indices, nodes_m: Floats, load_kn: Floats) -> tuple[Floats, Floats]:
    """The unbalanced force at each node and the diagonal of the tangent matrix. Half of a spring acts at each end."""
    axial = springs.axial_kn_m[rows]
    slope = springs.shaft_kn_m[rows] / 2
    limit = springs.shaft_limit_kn[rows] / 2
    residual = np.zeros_like(nodes_m)
    diagonal = np.zeros_like(nodes_m)
    compression_kn = axial * (nodes_m[:, :-1] - nodes_m[:, 1:])
    for end, sign in ((np.s_[:, :-1], -1), (np.s_[:, 1:], 1)):
        force, tangent = trilinear(nodes_m[end], slope, limit)
        residual[end] += sign * compression_kn - force
        diagonal[end] += axial + tangent
    force, tangent = trilinear(nodes_m[:, -1], springs.tip_kn_m[rows], springs.tip_limit_kn[rows])
    residual[:, 0] += load_kn
    residual[:, -1] -= force
    diagonal[:, -1] += tangent
    return residual, diagonal
